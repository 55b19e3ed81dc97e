<script setup lang="ts">
import { mdiChevronDown, mdiChevronUp, mdiClose } from '@mdi/js'
import { ref, useTemplateRef } from 'vue'
import { count } from '#shared/util/words'
import IconButton from '../common/IconButton.vue'
import { useEditor } from '../state/editor'
import CodeView from './CodeView.vue'
import DiagnosticList from './DiagnosticList.vue'
import TrustQuestion from './TrustQuestion.vue'

const { generation, showsPreview } = useEditor()
const { preview, choices, previewed, previewedTemplates, previewedFile, subject } = generation
const changes = ref(0)
const code = useTemplateRef('code')

const valueOf = ({ target }: Event) => (target as HTMLSelectElement).value

function chooseTemplates(event: Event): void {
  previewedTemplates.value = valueOf(event)
  previewedFile.value = undefined
}
</script>

<template>
  <section class="panel" aria-label="Preview">
    <div class="bar panel-title head">
      <select class="box" aria-label="Templates" :value="previewed?.location" @change="chooseTemplates">
        <option v-for="{ location, label } in choices" :key="location" :value="location">{{ label }}</option>
      </select>
      <select
        v-if="preview && preview.files.length > 1"
        class="box"
        aria-label="Generated file"
        :value="preview.file"
        @change="previewedFile = valueOf($event)"
      >
        <option v-for="file in preview.files" :key="file">{{ file }}</option>
      </select>
      <span class="grow" />
      <template v-if="preview?.savedContent">
        <span class="muted unsaved">{{ count(changes, 'unsaved change') }}</span>
        <IconButton :icon="mdiChevronUp" label="Previous change" @click="code?.goToChange(-1)" />
        <IconButton :icon="mdiChevronDown" label="Next change" @click="code?.goToChange(1)" />
      </template>
      <IconButton :icon="mdiClose" label="Hide the preview" @click="showsPreview = false" />
    </div>
    <div v-if="previewed && !previewed.isTrusted" class="message">
      <TrustQuestion :location="previewed.location" @trust="generation.setTrust(previewed.location, true)" />
    </div>
    <CodeView
      v-else-if="preview?.file && preview.content !== null"
      ref="code"
      :file="preview.file"
      :content="preview.content"
      :subject="subject"
      :saved-content="preview.savedContent"
      @compared="changes = $event"
    />
    <div v-else-if="preview" class="message"><DiagnosticList :diagnostics="preview.diagnostics" /></div>
  </section>
</template>

<style scoped>
.head {
  gap: 4px;
  padding-left: 8px;
  border-bottom: 1px solid var(--line);
}
.head select {
  min-width: 70px;
}
.unsaved {
  flex: none;
}
.message {
  min-height: 0;
  padding: 12px;
}
</style>
