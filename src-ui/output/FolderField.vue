<script setup lang="ts">
import type { RendererApi } from '#shared/renderer-api'
import TextButton from '../common/TextButton.vue'

const {
  host,
  start,
  pickerTitle,
  buttonName = undefined,
} = defineProps<{
  host: RendererApi
  /** Where the picker opens. */
  start: string | undefined
  label: string
  pickerTitle: string
  /** Tells the buttons of several fields apart. */
  buttonName?: string
  autofocus?: boolean
}>()
const folder = defineModel<string>({ required: true })

async function pick(): Promise<void> {
  const picked = await host.pickPath({ purpose: 'folder', title: pickerTitle, suffixes: [], folder: start })
  folder.value = picked ?? folder.value
}
</script>

<template>
  <div class="bar folder">
    <label class="field grow"
      >{{ label }} <input v-model="folder" class="box" :autofocus="autofocus" spellcheck="false"
    /></label>
    <TextButton label="Choose…" :aria-label="buttonName" @click="pick" />
  </div>
</template>

<style scoped>
.folder {
  align-items: flex-end;
}
</style>
