<script setup lang="ts">
import { QDialog } from 'quasar'
import { nextTick, ref, shallowRef, watch } from 'vue'
import { sortBy } from '#shared/util/collections'
import { looseName } from '#shared/util/suggest'
import type { Found } from '../clusters/elements'
import { useDialog } from '../common/dialogs'
import { useHighlight } from '../common/keyboard'
import { matches } from '../common/text'
import type { Editor } from '../state/editor'
import { shortcutOf, type Command } from './command'

const { editor, commands } = defineProps<{ editor: Editor; commands: readonly Command[] }>()
defineEmits<{ ok: [run: () => unknown]; hide: [] }>()
const { dialog, finish } = useDialog<() => unknown>()

interface Entry {
  readonly kind: string
  readonly name: string
  readonly detail: string
  readonly run: () => unknown
}

const query = ref('')
const entries = shallowRef<readonly Entry[]>([])
const { position, optionId, boxAttributes, highlighted } = useHighlight(entries, 'go-to')
let searching = Promise.resolve()

const show = (found: Found) => editor.show(found)

function giveUp(error: unknown): [] {
  editor.feedback.fail(error)
  return []
}

async function search(text: string): Promise<void> {
  const hits = text.trim() === '' ? [] : await editor.search(text).catch(giveUp)
  if (text !== query.value) return
  const actions = commands
    .filter(({ title }) => matches(text, title))
    .map((it) => ({ kind: 'action', name: it.title, detail: shortcutOf(it), run: it.run, isOn: true }))
  const places = hits.map(({ kind, name, place, isOn, target }) => ({
    kind,
    name,
    detail: isOn ? place : `${place} (off)`,
    run: () => show({ ...target, kind }),
    isOn,
  }))
  // "Endpoint 1" means that endpoint, and not an action that mentions it.
  entries.value = sortBy([...actions, ...places], ({ name, isOn }) =>
    Number(!isOn || looseName(name) !== looseName(text)),
  )
}

/** The dialog would focus it a moment later, and lose the first letters of a fast typist. */
function focus(box: unknown): void {
  if (box instanceof HTMLElement)
    void nextTick(() => {
      box.focus()
    })
}

/** Enter can come before the results of the last key. */
async function submit(): Promise<void> {
  await searching
  if (highlighted.value) finish(highlighted.value.run)
}

watch(query, (text) => (searching = search(text)), { immediate: true, flush: 'sync' })
</script>

<template>
  <QDialog
    :ref="dialog.attach"
    aria-label="Go to anything"
    position="top"
    :transition-duration="0"
    @hide="dialog.onHide"
  >
    <form class="dialog go-to" @submit.prevent="submit">
      <input
        :ref="focus"
        v-model="query"
        v-bind="boxAttributes"
        class="box"
        autofocus
        spellcheck="false"
        aria-label="Search"
        placeholder="An endpoint, cluster, feature, attribute, command, event or action"
      />
      <div v-show="entries.length > 0" id="go-to" class="results" role="listbox" aria-label="Results">
        <div
          v-for="(entry, index) in entries"
          :id="optionId(index)"
          :key="index"
          class="item"
          role="option"
          :aria-selected="index === position"
          @click="finish(entry.run)"
        >
          <span class="kind muted">{{ entry.kind }}</span>
          <span class="clip">{{ entry.name }}</span>
          <span class="clip grow muted detail">{{ entry.detail }}</span>
        </div>
      </div>
      <p v-if="entries.length === 0" class="muted">Nothing has that name.</p>
    </form>
  </QDialog>
</template>

<style scoped>
.go-to {
  gap: 6px;
  margin-top: 44px;
  padding: 8px;
  border-radius: 8px !important;
}
.results {
  max-height: 420px;
  overflow-y: auto;
}
.kind {
  flex: none;
  width: 66px;
}
.detail {
  text-align: right;
}
</style>
