<script setup lang="ts">
import { QLinearProgress } from 'quasar'
import { computed, ref, shallowRef } from 'vue'
import type { Diagnostic } from '../../src-shared/diagnostics/diagnostic'
import type { RendererApi } from '../../src-shared/renderer-api'
import { Rejection } from '../../src-shared/rest/client'
import type { Output } from '../../src-shared/rest/contract'
import { count } from '../../src-shared/util/words'
import DialogFrame from '../common/DialogFrame.vue'
import { useDialog } from '../common/dialogs'
import TextButton from '../common/TextButton.vue'
import type { Editor } from '../state/editor'
import DiagnosticList from './DiagnosticList.vue'
import TrustQuestion from './TrustQuestion.vue'

const { editor, host } = defineProps<{ editor: Editor; host: RendererApi }>()
defineEmits<{ ok: []; hide: [] }>()
const { dialog } = useDialog()
const { generation, files } = editor
const { choices, progress } = generation

const location = ref(choices.value[0]?.location)
const folder = ref(
  generation.folder.value ?? (files.folder === undefined ? 'zap-generated' : `${files.folder}/zap-generated`),
)
const templates = computed(() => choices.value.find((it) => it.location === location.value))
const isRunning = ref(false)
const result = shallowRef<Output<'generate'>>()
const diagnostics = shallowRef<readonly Diagnostic[]>([])

async function pickFolder(): Promise<void> {
  folder.value =
    (await host.pickPath({
      purpose: 'folder',
      title: 'Generate into',
      suffixes: [],
      folder: files.folder,
    })) ?? folder.value
}

async function generate(): Promise<void> {
  ;[isRunning.value, result.value, diagnostics.value] = [true, undefined, []]
  try {
    result.value = await generation.generate(location.value ?? '', folder.value.trim())
    diagnostics.value = result.value.diagnostics
  } catch (error) {
    if (!(error instanceof Rejection)) throw error
    diagnostics.value = error.diagnostics
  } finally {
    isRunning.value = false
  }
}
</script>

<template>
  <DialogFrame
    :dialog="dialog"
    title="Generate"
    action="Generate"
    dismissal="Close"
    :can-finish="!isRunning && folder.trim() !== '' && templates?.isTrusted === true"
    @finish="generate"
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
    <div class="bar folder">
      <label class="field grow"
        >Folder <input v-model="folder" class="box" autofocus spellcheck="false"
      /></label>
      <TextButton label="Choose…" @click="pickFolder" />
    </div>

    <div v-if="isRunning" class="field">
      {{ progress?.file ?? 'Starting' }}
      <QLinearProgress
        :value="progress ? progress.done / progress.total : 0"
        instant-feedback
        aria-label="Progress"
      />
    </div>
    <div v-if="result" class="field" role="status">
      Generated {{ count(result.files.length, 'file') }} in {{ result.folder }}
      <div class="choices written" role="group" aria-label="Generated files" tabindex="0">
        <div v-for="{ name, state } in result.files" :key="name" class="bar file">
          <span class="clip grow">{{ name }}</span>
          <span class="muted">{{ state }}</span>
        </div>
      </div>
    </div>
    <DiagnosticList v-if="diagnostics.length > 0" class="said" :diagnostics="diagnostics" />
  </DialogFrame>
</template>

<style scoped>
.folder {
  align-items: flex-end;
}
.written,
.said {
  height: auto;
  max-height: 190px;
}
.file {
  padding: 3px 8px;
  color: var(--text);
}
</style>
