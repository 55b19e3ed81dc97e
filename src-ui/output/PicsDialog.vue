<script setup lang="ts">
import { ref } from 'vue'
import type { RendererApi } from '#shared/renderer-api'
import { count } from '#shared/util/words'
import DialogFrame from '../common/DialogFrame.vue'
import { useDialog } from '../common/dialogs'
import type { Editor } from '../state/editor'
import DiagnosticList from './DiagnosticList.vue'
import FolderField from './FolderField.vue'
import PicsQuestions from './PicsQuestions.vue'
import { besideFile, useWriting } from './writing'
import WrittenFiles from './WrittenFiles.vue'

const { editor } = defineProps<{ editor: Editor; host: RendererApi }>()
defineEmits<{ ok: []; hide: [] }>()
const { dialog } = useDialog()
const { pics, files } = editor

const folder = ref(pics.folder.value ?? besideFile(files, 'pics'))
const templates = ref(pics.templates.value)
const { isRunning, result, diagnostics, write } = useWriting(() =>
  pics.write(folder.value.trim(), templates.value.trim()),
)
</script>

<template>
  <DialogFrame
    :dialog="dialog"
    title="Export PICS"
    action="Export"
    dismissal="Close"
    :can-finish="!isRunning && folder.trim() !== ''"
    @finish="write"
  >
    <FolderField
      v-model="folder"
      :host="host"
      :start="files.folder"
      label="Folder"
      picker-title="Export PICS into"
      button-name="Choose the folder"
      autofocus
    />
    <FolderField
      v-model="templates"
      :host="host"
      :start="files.folder"
      label="Folder of the Alliance's XML templates (optional)"
      picker-title="PICS XML templates"
      button-name="Choose the templates"
    />

    <template v-if="result">
      <WrittenFiles
        v-slot="{ file }"
        class="list"
        :summary="`${count(result.files.length, 'file')} in ${result.folder}`"
        label="PICS files"
        :files="result.files"
      >
        <div v-for="({ key, value }, index) in file.changes" :key="index" class="muted">
          {{ key }} becomes {{ Number(value) }}
        </div>
      </WrittenFiles>
      <PicsQuestions :endpoints="result.endpoints" />
    </template>
    <DiagnosticList v-if="diagnostics.length > 0" class="list" :diagnostics="diagnostics" />
  </DialogFrame>
</template>

<style scoped>
.list {
  --list-height: 104px;
}
</style>
