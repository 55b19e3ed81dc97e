<script setup lang="ts">
import { ref, shallowRef } from 'vue'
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
import PicsQuestions from './PicsQuestions.vue'

const { editor, host } = defineProps<{ editor: Editor; host: RendererApi }>()
defineEmits<{ ok: []; hide: [] }>()
const { dialog } = useDialog()
const { pics, files } = editor

const chosen = ref({
  folder: pics.folder.value ?? (files.folder === undefined ? 'pics' : `${files.folder}/pics`),
  templates: pics.templates.value,
})
const isRunning = ref(false)
const result = shallowRef<Output<'exportPics'>>()
const diagnostics = shallowRef<readonly Diagnostic[]>([])

async function pick(which: 'folder' | 'templates', title: string): Promise<void> {
  const picked = await host.pickPath({ purpose: 'folder', title, suffixes: [], folder: files.folder })
  chosen.value[which] = picked ?? chosen.value[which]
}

async function write(): Promise<void> {
  ;[isRunning.value, result.value, diagnostics.value] = [true, undefined, []]
  try {
    result.value = await pics.write(chosen.value.folder.trim(), chosen.value.templates.trim())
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
    title="Export PICS"
    action="Export"
    dismissal="Close"
    :can-finish="!isRunning && chosen.folder.trim() !== ''"
    @finish="write"
  >
    <div class="bar folder">
      <label class="field grow"
        >Folder <input v-model="chosen.folder" class="box" autofocus spellcheck="false"
      /></label>
      <TextButton
        label="Choose…"
        aria-label="Choose the folder"
        @click="pick('folder', 'Export PICS into')"
      />
    </div>
    <div class="bar folder">
      <label class="field grow">
        Folder of the Alliance's XML templates (optional)
        <input v-model="chosen.templates" class="box" spellcheck="false" />
      </label>
      <TextButton
        label="Choose…"
        aria-label="Choose the templates"
        @click="pick('templates', 'PICS XML templates')"
      />
    </div>

    <template v-if="result">
      <div class="field" role="status">
        {{ count(result.files.length, 'file') }} in {{ result.folder }}
        <div class="choices written" role="group" aria-label="PICS files" tabindex="0">
          <div v-for="{ name, state, changes } in result.files" :key="name" class="file">
            <div class="bar">
              <span class="clip grow">{{ name }}</span>
              <span class="muted">{{ state }}</span>
            </div>
            <div v-for="({ key, value }, index) in changes" :key="index" class="muted">
              {{ key }} becomes {{ Number(value) }}
            </div>
          </div>
        </div>
      </div>
      <PicsQuestions :endpoints="result.endpoints" />
    </template>
    <DiagnosticList v-if="diagnostics.length > 0" class="written" :diagnostics="diagnostics" />
  </DialogFrame>
</template>

<style scoped>
.folder {
  align-items: flex-end;
}
.written {
  height: auto;
  max-height: 104px;
}
.file {
  padding: 3px 8px;
  color: var(--text);
}
</style>
