<script setup lang="ts">
import { QLinearProgress } from 'quasar'
import { computed, ref } from 'vue'
import type { RendererApi } from '#shared/renderer-api'
import { count } from '#shared/util/words'
import DialogFrame from '../common/DialogFrame.vue'
import { useDialog } from '../common/dialogs'
import type { Editor } from '../state/editor'
import DiagnosticList from './DiagnosticList.vue'
import FolderField from './FolderField.vue'
import TrustQuestion from './TrustQuestion.vue'
import { besideFile, useWriting } from './writing'
import WrittenFiles from './WrittenFiles.vue'

const { editor } = defineProps<{ editor: Editor; host: RendererApi }>()
defineEmits<{ ok: []; hide: [] }>()
const { dialog } = useDialog()
const { generation, files } = editor
const { choices, progress } = generation

const location = ref(choices.value[0]?.location)
const folder = ref(generation.folder.value ?? besideFile(files, 'zap-generated'))
const templates = computed(() => choices.value.find((it) => it.location === location.value))
const { isRunning, result, diagnostics, write } = useWriting(() =>
  generation.generate(location.value ?? '', folder.value.trim()),
)
</script>

<template>
  <DialogFrame
    :dialog="dialog"
    title="Generate"
    action="Generate"
    dismissal="Close"
    :can-finish="!isRunning && folder.trim() !== '' && templates?.isTrusted === true"
    @finish="write"
  >
    <label class="field">
      Templates
      <select v-model="location" class="box">
        <option v-for="it in choices" :key="it.location" :value="it.location">{{ it.label }}</option>
      </select>
    </label>
    <TrustQuestion
      v-if="templates && !templates.isTrusted"
      :location="templates.location"
      @trust="generation.setTrust(templates.location, true)"
    />
    <FolderField
      v-model="folder"
      :host="host"
      :start="files.folder"
      label="Folder"
      picker-title="Generate into"
      autofocus
    />

    <div v-if="isRunning" class="field">
      {{ progress?.file ?? 'Starting' }}
      <QLinearProgress
        :value="progress ? progress.done / progress.total : 0"
        instant-feedback
        aria-label="Progress"
      />
    </div>
    <WrittenFiles
      v-if="result"
      class="list"
      :summary="`Generated ${count(result.files.length, 'file')} in ${result.folder}`"
      label="Generated files"
      :files="result.files"
    />
    <DiagnosticList v-if="diagnostics.length > 0" class="list" :diagnostics="diagnostics" />
  </DialogFrame>
</template>

<style scoped>
.list {
  --list-height: 190px;
}
</style>
