<script setup lang="ts">
import type { Problem } from '../../src-shared/rest/session-views'
import { effectsInBrief, markedTitle } from '../../src-shared/validation/fix-wording'
import SeverityIcon from '../common/SeverityIcon.vue'
import { capitalized, lastName } from '../common/text'
import { useEditor } from '../state/editor'

defineProps<{ problem: Problem }>()
const editor = useEditor()

const sourceOf = ({ file, line, code }: Problem) =>
  file === undefined ? code : `${lastName(file)}${line === undefined ? '' : `:${line}`}`

/** A problem that is about no endpoint is about a package or the whole file. */
function reveal({ target, code }: Problem): Promise<boolean> {
  const { endpoints } = editor.view.value
  const strayed = code === 'unknown-cluster' ? endpoints.find(({ strays }) => strays.length > 0) : undefined
  return editor.show(target ?? (strayed ? { endpoint: strayed.id } : 'project'))
}
</script>

<template>
  <div class="bar problem">
    <button
      type="button"
      class="item"
      :title="[problem.message, problem.hint, problem.explanation].filter(Boolean).join('\n')"
      @click="reveal(problem)"
    >
      <SeverityIcon :severity="problem.severity" />
      <span class="clip">{{ capitalized(problem.message) }}</span>
      <code class="muted not-narrow source">{{ sourceOf(problem) }}</code>
    </button>
    <button
      v-if="problem.fix"
      type="button"
      class="link clip fix"
      :title="effectsInBrief(problem.fix).join('\n')"
      @click="editor.apply(...problem.fix.operations)"
    >
      {{ capitalized(markedTitle(problem.fix)) }}
    </button>
  </div>
</template>

<style scoped>
.problem .item {
  flex: 1;
  min-width: 0;
}
.source {
  flex: none;
}
.fix {
  flex: none;
  max-width: 30%;
  min-height: 24px;
}
</style>
