<script setup lang="ts">
import { mdiClose } from '@mdi/js'
import { computed } from 'vue'
import type { PackageView } from '#shared/rest/session-views'
import IconButton from '../common/IconButton.vue'
import { folderOf, lastName } from '../common/text'
import TextButton from '../common/TextButton.vue'
import { designCluster } from '../designer/actions'
import { useApplication } from '../state/application'
import { useEditor } from '../state/editor'
import { choosePackage } from './sdk'

const { kind } = defineProps<{ kind: PackageView['kind'] }>()
const { host } = useApplication()
const editor = useEditor()
const addPackage = (path: string) => choosePackage(editor, path, kind === 'dataModel')
const { view, generation } = editor

const { title, action, suffixes } = {
  dataModel: { title: 'Data model', action: 'Choose a data model', suffixes: ['.json', '.properties'] },
  templates: { title: 'Templates', action: 'Choose templates', suffixes: ['.json'] },
  customXml: { title: 'Custom XML', action: 'Add custom XML', suffixes: ['.xml'] },
}[kind]
const STATES = { used: '', missing: 'Missing', untrusted: 'Not trusted', replaced: 'Replaced at launch' }

const packages = computed(() => view.value.packages.filter((it) => it.kind === kind))
const isBuiltIn = ({ location }: PackageView) => lastName(location) === location

const builtIns = computed(() => {
  const { protocol } = view.value
  const all = {
    dataModel: protocol === null ? ['matter', 'zigbee'] : [protocol],
    templates: view.value.builtInTemplates,
    customXml: [],
  }
  return all[kind].filter((name) => !packages.value.some(({ location }) => location === name))
})

async function pick(): Promise<void> {
  const file = await host.pickPath({ purpose: 'open', title: action, suffixes, folder: editor.files.folder })
  if (file !== undefined) await addPackage(file)
}
</script>

<template>
  <section :aria-labelledby="kind">
    <div class="bar wraps section-title">
      <h2 :id="kind" class="grow">{{ title }}</h2>
      <TextButton
        v-for="name in builtIns"
        :key="name"
        :label="`Use built-in ${name}`"
        @click="addPackage(name)"
      />
      <TextButton
        v-if="kind === 'customXml'"
        label="Design a cluster…"
        :disable="!view.hasModel"
        @click="designCluster(editor)"
      />
      <TextButton :label="kind === 'customXml' ? 'Add…' : 'Choose…'" :aria-label="action" @click="pick" />
    </div>
    <div v-for="it in packages" :key="it.location" class="bar line">
      <span class="file">{{ lastName(it.location) }}</span>
      <span v-if="isBuiltIn(it)" class="muted clip grow">Built in. {{ it.description }}</span>
      <span v-else class="path grow" :title="[it.location, it.description].join('\n')"
        ><bdi>{{ folderOf(it.location) }}</bdi></span
      >
      <span
        v-if="it.state !== 'used' || it.entry === null"
        class="file"
        :class="it.state === 'missing' ? 'is-error' : 'muted'"
        >{{ STATES[it.state] || it.description }}</span
      >
      <template v-if="kind === 'templates' && !isBuiltIn(it) && it.entry !== null">
        <TextButton
          v-if="it.state === 'untrusted'"
          label="Trust"
          title="Templates can run code on this machine"
          @click="generation.setTrust(it.location, true)"
        />
        <TextButton
          v-else-if="it.state === 'used'"
          label="Stop trusting"
          @click="generation.setTrust(it.location, false)"
        />
      </template>
      <TextButton
        v-if="kind === 'customXml' && it.state === 'used'"
        label="Edit…"
        :aria-label="`Edit ${lastName(it.location)}`"
        @click="designCluster(editor, it.location)"
      />
      <IconButton
        v-if="it.entry !== null && kind !== 'dataModel'"
        :icon="mdiClose"
        :label="`Remove ${lastName(it.location)}`"
        @click="editor.apply({ op: 'removePackage', path: it.entry })"
      />
    </div>
    <p v-if="packages.length === 0" class="bar line muted">
      {{ kind === 'customXml' ? "None. Add a file to use a vendor's clusters." : 'None.' }}
    </p>
  </section>
</template>

<style scoped>
.file {
  flex: none;
}
</style>
