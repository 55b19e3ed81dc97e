<script setup lang="ts">
import { mdiClose } from '@mdi/js'
import { QVirtualScroll } from 'quasar'
import { computed, reactive, ref, watchEffect } from 'vue'
import type { Problem } from '../../src-shared/rest/session-views'
import { derived } from '../../src-shared/util/memo'
import { count } from '../../src-shared/util/words'
import IconButton from '../common/IconButton.vue'
import { moveFocus } from '../common/keyboard'
import { matches } from '../common/text'
import TextButton from '../common/TextButton.vue'
import { useEditor } from '../state/editor'
import ProblemRow from './ProblemRow.vue'

const emit = defineEmits<{ measured: [height: number] }>()
const editor = useEditor()
const { view, showsProblems } = editor

const [TITLE_HEIGHT, ROW_HEIGHT, MARGIN] = [36, 26, 6]
const SEVERITIES = ['error', 'warning', 'note'] as const
const isShown = reactive({ error: true, warning: true, note: false })
const query = ref('')

const shown = computed(() =>
  view.value.problems.filter(
    ({ severity, message, code }) =>
      isShown[severity] && (query.value === '' || matches(query.value, message, code)),
  ),
)
watchEffect(() => {
  emit('measured', TITLE_HEIGHT + (shown.value.length > 0 ? shown.value.length * ROW_HEIGHT + MARGIN : 0))
})
const fixable = computed(() => view.value.problems.filter(({ fix }) => fix?.isAutomatic).length)
const amountOf = (severity: string) => view.value.problems.filter((it) => it.severity === severity).length
// Rows keep their elements when one above them comes or goes.
const keyOf = derived<Problem, symbol>(() => Symbol())
</script>

<template>
  <section class="panel" aria-labelledby="problems">
    <div class="bar panel-title">
      <h2 id="problems">Problems</h2>
      <button
        v-for="severity in SEVERITIES"
        :key="severity"
        type="button"
        class="chip"
        :aria-pressed="isShown[severity]"
        @click="isShown[severity] = !isShown[severity]"
      >
        {{ count(amountOf(severity), severity) }}
      </button>
      <span class="grow" />
      <input
        v-if="view.problems.length > 5"
        v-model="query"
        type="search"
        class="box filter not-narrow"
        aria-label="Filter problems"
        placeholder="Filter"
      />
      <TextButton
        v-if="fixable > 0"
        :label="`Fix ${fixable}`"
        title="Apply every fix that needs no decision, as one step"
        @click="editor.edit(() => editor.client.fix({ session: editor.id }))"
      />
      <IconButton :icon="mdiClose" label="Hide the problems" @click="showsProblems = false" />
    </div>
    <QVirtualScroll
      v-if="shown.length > 0"
      v-slot="{ item }: { item: Problem }"
      class="list"
      role="group"
      aria-label="Findings"
      :items="shown"
      :virtual-scroll-item-size="ROW_HEIGHT"
      :virtual-scroll-slice-ratio-before="0.3"
      :virtual-scroll-slice-ratio-after="0.3"
      @keydown="moveFocus($event, '.item')"
    >
      <ProblemRow :key="keyOf(item)" :problem="item" />
    </QVirtualScroll>
  </section>
</template>

<style scoped>
.list {
  flex: 1;
  padding: 0 12px 0 6px;
}
.chip {
  flex: none;
  height: 22px;
  padding: 0 8px;
  border-radius: 11px;
  color: var(--muted);
  font-size: 12px;
}
.chip[aria-pressed='true'] {
  background: var(--hover);
  color: var(--text);
}
</style>
