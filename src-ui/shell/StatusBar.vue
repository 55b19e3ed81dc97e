<script setup lang="ts">
import { computed } from 'vue'
import { count } from '#shared/util/words'
import SeverityIcon from '../common/SeverityIcon.vue'
import { bytesText, capitalized } from '../common/text'
import { useEditor } from '../state/editor'

const editor = useEditor()
const { view, lastChange, showsProblems, isValidated } = editor
const counted = (severity: string) =>
  computed(() => view.value.problems.filter((it) => it.severity === severity).length)
const [errors, warnings] = [counted('error'), counted('warning')]
</script>

<template>
  <footer class="bar status">
    <span v-if="!isValidated" class="validating">Validating…</span>
    <button v-else type="button" :aria-expanded="showsProblems" @click="showsProblems = !showsProblems">
      <SeverityIcon
        v-if="errors + warnings > 0"
        :severity="errors > 0 ? 'error' : 'warning'"
        aria-hidden="true"
      />
      {{ count(errors, 'error') }}, {{ count(warnings, 'warning') }}
    </button>
    <span class="clip grow" role="status">{{ lastChange }}</span>
    <button v-if="view.hasModel" type="button" @click="editor.show('footprint')">
      RAM {{ bytesText(view.footprint.ram) }} · persistent {{ bytesText(view.footprint.persistent) }}
    </button>
    <button type="button" @click="editor.show('project')">
      {{ view.hasModel ? capitalized(view.protocol ?? 'ZCL') : 'No data model' }}
    </button>
  </footer>
</template>

<style scoped>
.status {
  flex: none;
  height: 26px;
  padding: 0 6px;
  border-top: 1px solid var(--line);
  background: var(--chrome);
  color: var(--muted);
  font-size: 12px;
}
.validating,
button {
  display: flex;
  flex: none;
  align-items: center;
  gap: 4px;
  height: 100%;
  padding: 0 8px;
  font-variant-numeric: tabular-nums;
}
button:hover {
  background: var(--hover);
}
</style>
