<script setup lang="ts">
import { mdiArrowUp, mdiFileOutline, mdiFolderOutline } from '@mdi/js'
import { QIcon } from 'quasar'
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import type { PathRequest } from '#shared/renderer-api'
import type { Client } from '#shared/rest/client'
import type { Output } from '#shared/rest/contract'
import { messageOf } from '#shared/util/words'
import { useDialog } from '../../common/dialogs'
import { ask } from '../../common/ask'
import DialogFrame from '../../common/DialogFrame.vue'
import IconButton from '../../common/IconButton.vue'
import { moveFocus } from '../../common/keyboard'

const { request, listFolder } = defineProps<{ request: PathRequest; listFolder: Client['listFolder'] }>()
defineEmits<{ ok: [file: string]; hide: [] }>()
const { dialog, finish } = useDialog<string>()

const listing = shallowRef<Output<'listFolder'>>()
const name = ref(request.name ?? '')
const problem = ref('')
const nameBox = useTemplateRef<HTMLElement>('nameBox')
const action = { open: 'Open', save: 'Save', folder: 'Choose' }[request.purpose]
const suffixes = request.suffixes.join()

const isAbsolute = (text: string) => /^([/\\]|[a-z]:)/i.test(text)
const inFolder = (text: string) => {
  const { path = '', separator = '/' } = listing.value ?? {}
  return isAbsolute(text) ? text : path.replace(/[/\\]$/, '') + separator + text
}
const canFinish = computed(() => listing.value && (request.purpose === 'folder' || name.value.trim() !== ''))

async function go(path: string | undefined): Promise<boolean> {
  try {
    listing.value = await listFolder({ path, suffixes })
    problem.value = ''
    return true
  } catch (error) {
    problem.value = messageOf(error)
    return false
  }
}

async function choose(entry: { name: string; isFolder: boolean }): Promise<void> {
  if (entry.isFolder) await go(inFolder(entry.name))
  else name.value = entry.name
  if (!entry.isFolder && request.purpose === 'open') await submit()
  else nameBox.value?.focus()
}

async function submit(): Promise<void> {
  const [, folder = '', last = ''] = /^(.*[/\\])?(.*)$/.exec(name.value.trim()) ?? []
  if (request.purpose === 'folder') {
    finish(name.value.trim() ? inFolder(name.value.trim()) : (listing.value?.path ?? ''))
    return
  }
  if (folder && !(await go(inFolder(folder)))) return
  const needsSuffix = request.purpose === 'save' && last !== '' && !last.includes('.')
  const entries = listing.value?.entries ?? []
  if (last === '' || last === '..' || entries.some((it) => it.isFolder && it.name === last)) {
    name.value = ''
    await go(inFolder(last))
    return
  }
  name.value = needsSuffix ? last + (request.suffixes[0] ?? '') : last
  const isTaken = request.purpose === 'save' && entries.some((it) => it.name === name.value)
  if (!isTaken || (await ask(`Replace ${name.value}?`, 'A file of this name exists.', ['Replace'])))
    finish(inFolder(name.value))
}

void go(request.folder)
</script>

<template>
  <DialogFrame
    :dialog="dialog"
    :title="request.title"
    :action="action"
    :can-finish="Boolean(canFinish)"
    @finish="submit"
  >
    <div class="bar">
      <IconButton
        :icon="mdiArrowUp"
        label="Up one folder"
        :disable="!listing?.parent"
        @click="go(listing?.parent ?? undefined)"
      />
      <span class="path grow"
        ><bdi>{{ listing?.path }}</bdi></span
      >
    </div>
    <div
      class="choices"
      role="group"
      aria-label="Folders and files"
      tabindex="0"
      @keydown="moveFocus($event, 'button')"
    >
      <button
        v-for="entry in listing?.entries"
        :key="entry.name"
        type="button"
        class="item"
        tabindex="-1"
        @click="choose(entry)"
      >
        <QIcon :name="entry.isFolder ? mdiFolderOutline : mdiFileOutline" class="muted" />
        <span class="clip">{{ entry.name }}</span>
      </button>
      <p v-if="listing?.entries.length === 0" class="empty">Nothing to choose here.</p>
    </div>
    <label class="field">
      {{ request.purpose === 'folder' ? 'Folder name, or a path' : 'File name, or a path' }}
      <input ref="nameBox" v-model="name" class="box" autofocus spellcheck="false" />
    </label>
    <p v-if="problem" class="is-error" role="alert">{{ problem }}</p>
  </DialogFrame>
</template>
