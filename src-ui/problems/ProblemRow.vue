<script setup lang="ts">
import { mdiEyeOffOutline, mdiHelpCircleOutline } from '@mdi/js'
import type { Problem } from '#shared/rest/session-views'
import { effectsInBrief, markedTitle } from '#shared/validation/fix-wording'
import SeverityIcon from '../common/SeverityIcon.vue'
import { capitalized, lastName } from '../common/text'
import { useEditor } from '../state/editor'
import { explain, ignore } from './actions'
import RowButton from './RowButton.vue'

defineProps<{ problem: Problem; canIgnore: boolean }>()
const editor = useEditor()

const sourceOf = ({ file = '', line }: Problem) => `${lastName(file)}${line === undefined ? '' : `:${line}`}`

/** A problem that is about no endpoint is about a package or the whole file. */
function reveal({ target, code }: Problem): Promise<boolean> {
  const { endpoints } = editor.view.value
  const strayed = code === 'unknown-cluster' ? endpoints.find(({ strays }) => strays.length > 0) : undefined
  return editor.show(target ?? (strayed ? { endpoint: strayed.id } : 'project'))
}
</script>

<template>
  <div class="problem-row">
    <button type="button" class="item" :title="problem.hint" @click="reveal(problem)">
      <SeverityIcon :severity="problem.severity" />
      <span class="message"
        >{{ capitalized(problem.message) }}
        <code v-if="problem.file" class="muted not-narrow">{{ sourceOf(problem) }}</code></span
      >
    </button>
    <button
      v-if="problem.fix"
      type="button"
      class="link"
      :title="effectsInBrief(problem.fix).join('\n')"
      @click="editor.apply(...problem.fix.operations)"
    >
      {{ capitalized(markedTitle(problem.fix)) }}
    </button>
    <RowButton :icon="mdiHelpCircleOutline" label="Explain" @click="explain(editor, [problem])" />
    <RowButton v-if="canIgnore" :icon="mdiEyeOffOutline" label="Ignore…" @click="ignore(editor, [problem])" />
  </div>
</template>
