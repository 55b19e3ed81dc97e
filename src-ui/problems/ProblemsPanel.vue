<script setup lang="ts">
import { mdiClose } from '@mdi/js'
import { QVirtualScroll } from 'quasar'
import { computed, reactive, ref, useTemplateRef, watch, watchEffect } from 'vue'
import { derived } from '#shared/util/memo'
import { count } from '#shared/util/words'
import IconButton from '../common/IconButton.vue'
import { moveFocus } from '../common/keyboard'
import { matches } from '../common/text'
import TextButton from '../common/TextButton.vue'
import { reviewFixes } from '../review/actions'
import { useEditor } from '../state/editor'
import GroupRow from './GroupRow.vue'
import IgnoredRow from './IgnoredRow.vue'
import ProblemRow from './ProblemRow.vue'
import { groupedRows, groupingOf, type PanelLine } from './rows'

const emit = defineEmits<{ measured: [height: number] }>()
const editor = useEditor()
const { view, showsProblems, isValidated } = editor

const [TITLE_HEIGHT, ROW_HEIGHT, MARGIN] = [36, 26, 6]
const SEVERITIES = ['error', 'warning', 'note'] as const
const isShown = reactive({ error: true, warning: true, note: false, ignored: false })
const query = ref('')
const grouping = groupingOf(editor)
const opened = reactive(new Set<string>())

const rows = computed((): readonly PanelLine[] => {
  const isWanted = (...texts: string[]) => query.value === '' || matches(query.value, ...texts)
  const { problems, ignores } = view.value
  const shown = problems.filter(({ severity, message, code }) => isShown[severity] && isWanted(message, code))
  const ignored = isShown.ignored
    ? ignores.filter((it) => isWanted(it.reason, it.place.code, ...it.messages))
    : []
  return [...ignored, ...groupedRows(shown, grouping.value, opened)]
})
const hasFixes = computed(() => view.value.problems.some(({ fix }) => fix))
const amountOf = (severity: string) => view.value.problems.filter((it) => it.severity === severity).length
// Rows keep their elements when one above them comes or goes.
const keyOf = derived<PanelLine, [], symbol>(() => Symbol())

// A long message takes more than one line, which only the browser can tell.
const list = useTemplateRef<{ $el: HTMLElement }>('list')
const drawnHeight = ref(0)
watch(list, (now, _, onCleanup) => {
  drawnHeight.value = 0
  const content = now?.$el.querySelector('.q-virtual-scroll__content')
  if (!content) return
  // The panel's new height would otherwise be a resize inside a resize, which browsers report as an error.
  const observer = new ResizeObserver(([entry]) =>
    requestAnimationFrame(() => (drawnHeight.value = entry?.contentRect.height ?? 0)),
  )
  observer.observe(content)
  onCleanup(() => {
    observer.disconnect()
  })
})
watchEffect(() => {
  const { length } = rows.value
  emit(
    'measured',
    TITLE_HEIGHT + (length > 0 ? Math.max(length * ROW_HEIGHT, drawnHeight.value) + MARGIN : 0),
  )
})
</script>

<template>
  <section class="panel" aria-labelledby="problems">
    <div class="bar panel-title">
      <h2 id="problems">Problems</h2>
      <button
        v-for="severity in isValidated ? SEVERITIES : []"
        :key="severity"
        type="button"
        class="chip"
        :aria-pressed="isShown[severity]"
        @click="isShown[severity] = !isShown[severity]"
      >
        {{ count(amountOf(severity), severity) }}
      </button>
      <button
        v-if="view.ignores.length > 0"
        type="button"
        class="chip"
        :aria-pressed="isShown.ignored"
        @click="isShown.ignored = !isShown.ignored"
      >
        {{ view.ignores.length }} ignored
      </button>
      <span class="grow" />
      <input
        v-if="view.problems.length > 5 || query !== ''"
        v-model="query"
        type="search"
        class="box filter not-narrow"
        aria-label="Filter problems"
        placeholder="Filter"
      />
      <select
        v-if="view.problems.length > 1 || grouping !== 'none'"
        v-model="grouping"
        class="box"
        aria-label="Group the problems"
      >
        <option value="none">Ungrouped</option>
        <option value="cause">By cause</option>
        <option value="place">By place</option>
      </select>
      <TextButton
        v-if="hasFixes"
        label="Fix…"
        title="Review the fixes, and apply them as one step"
        @click="reviewFixes(editor)"
      />
      <IconButton :icon="mdiClose" label="Hide the problems" @click="showsProblems = false" />
    </div>
    <QVirtualScroll
      v-if="rows.length > 0"
      ref="list"
      v-slot="{ item }: { item: PanelLine }"
      class="list"
      role="group"
      aria-label="Findings"
      :items="rows"
      :virtual-scroll-item-size="ROW_HEIGHT"
      :virtual-scroll-slice-ratio-before="0.3"
      :virtual-scroll-slice-ratio-after="0.3"
      @keydown="moveFocus($event, '.item')"
    >
      <GroupRow
        v-if="'isOpen' in item"
        :key="item.key"
        :group="item"
        :can-ignore="view.hasModel"
        @toggle="opened.delete(item.key) || opened.add(item.key)"
      />
      <IgnoredRow v-else-if="'reason' in item" :key="keyOf(item)" :entry="item" />
      <ProblemRow
        v-else
        :key="keyOf(item)"
        :class="{ 'is-grouped': grouping !== 'none' }"
        :problem="item"
        :can-ignore="view.hasModel"
      />
    </QVirtualScroll>
  </section>
</template>

<style scoped>
.list {
  flex: 1;
  padding: 0 6px;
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

/* Rows wrap, since the reason is at the end of a message. */
.list :deep(.problem-row) {
  display: flex;
  align-items: flex-start;
}
.list :deep(.is-grouped) {
  padding-left: 21px;
}
.list :deep(.item) {
  flex: 1;
  align-items: flex-start;
  min-width: 0;
  height: auto;
  padding: 3px 8px 4px;
}
.list :deep(.item > svg) {
  margin-top: 2px;
}
.list :deep(.message) {
  min-width: 0;
  overflow-wrap: anywhere;
}
.list :deep(.message code) {
  margin-left: 4px;
  line-height: 1;
  white-space: nowrap;
}
.list :deep(.link) {
  flex: none;
  max-width: 30%;
  padding: 3px 8px 4px;
  text-align: right;
  overflow-wrap: anywhere;
}
</style>
