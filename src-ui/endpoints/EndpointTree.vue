<script setup lang="ts">
import { computed, ref } from 'vue'
import { deviceTypesText } from '#shared/picture/cards'
import type { EndpointView } from '#shared/rest/session-views'
import { moveFocus } from '../common/keyboard'
import ProblemCount from '../common/ProblemCount.vue'
import { useEditor } from '../state/editor'
import { treeRows, type TreeRow } from './tree'

const editor = useEditor()
const { view, endpoint: shown, selection } = editor
const rows = computed(() => treeRows(view.value.endpoints))
const selected = computed(() => new Set(selection.endpoints.value))
const idsOf = (listed: readonly TreeRow[]) => listed.map(({ endpoint }) => endpoint.id)

/** Shift extends the selection from the endpoint on show, and Ctrl adds or drops one. */
async function select(
  { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent,
  index: number,
): Promise<void> {
  const from = rows.value.findIndex(({ endpoint }) => endpoint === shown.value)
  const endpoint = rows.value[index]?.endpoint
  if (!endpoint) return
  if (from !== -1 && shiftKey) {
    selection.choose(idsOf(rows.value.slice(Math.min(from, index), Math.max(from, index) + 1)))
  } else if (from !== -1 && (ctrlKey || metaKey)) {
    const others = selection.endpoints.value.filter((it) => it !== endpoint)
    selection.choose([...others, ...(selected.value.has(endpoint) ? [] : [endpoint])].map(({ id }) => id))
    if (index === from && others[0]) await editor.showEndpoint(others[0])
  } else {
    // A second click leads from a cluster's page to the endpoint's.
    const isAgain = index === from && selected.value.size === 1
    selection.choose([])
    await (isAgain ? editor.show({ endpoint: endpoint.id }) : editor.showEndpoint(endpoint))
  }
}

function onKey(event: KeyboardEvent): void {
  const items = [...(event.currentTarget as HTMLElement).children]
  moveFocus(event, '[role=treeitem]')
  if (event.shiftKey && event.defaultPrevented)
    void select(
      event,
      items.findIndex((it) => it === document.activeElement),
    )
  if (event.key === 'Escape') selection.choose([])
  if (event.key === 'a' && (event.ctrlKey || event.metaKey)) {
    event.preventDefault()
    selection.choose(idsOf(rows.value))
  }
}

/** A row outside the selection is worked on alone. */
const withSelection = ({ id }: EndpointView) => (selection.ids.includes(id) ? selection.ids : [id])

const dragged = ref<readonly number[]>([])
const hovered = ref<number>()

function dragOver(event: DragEvent, index: number): void {
  const { endpoint, ancestors } = rows.value[index] as TreeRow
  if (dragged.value.length === 0 || [endpoint.id, ...ancestors].some((id) => dragged.value.includes(id)))
    return
  event.preventDefault()
  hovered.value = endpoint.id
}

async function drop(parent: number): Promise<void> {
  await editor.apply(...dragged.value.map((endpoint) => ({ op: 'setEndpoint', endpoint, parent }) as const))
}

const remove = (row: EndpointView) =>
  editor.apply(...withSelection(row).map((endpoint) => ({ op: 'deleteEndpoint', endpoint }) as const))
</script>

<template>
  <div v-if="rows.length > 0" role="tree" aria-label="Endpoints" aria-multiselectable="true" @keydown="onKey">
    <div
      v-for="(row, index) in rows"
      :key="index"
      v-memo="[
        row.endpoint,
        row.ancestors.length,
        selected.has(row.endpoint),
        shown?.id,
        hovered === row.endpoint.id,
      ]"
      class="item"
      :class="{ 'is-hovered': hovered === row.endpoint.id }"
      role="treeitem"
      draggable="true"
      :aria-level="row.ancestors.length + 1"
      :aria-selected="selected.has(row.endpoint)"
      :tabindex="row.endpoint === shown || (!shown && index === 0) ? 0 : -1"
      :style="{ paddingLeft: `${8 + 16 * row.ancestors.length}px` }"
      :title="deviceTypesText(row.endpoint)"
      @click="select($event, index)"
      @keydown.enter.space.prevent="select($event, index)"
      @keydown.delete="remove(row.endpoint)"
      @dragstart="dragged = withSelection(row.endpoint)"
      @dragover="dragOver($event, index)"
      @dragleave="hovered = undefined"
      @dragend="[dragged, hovered] = [[], undefined]"
      @drop.prevent="drop(row.endpoint.id)"
    >
      <span class="id">{{ row.endpoint.id }}</span>
      <span class="clip grow">{{ deviceTypesText(row.endpoint) }}</span>
      <ProblemCount :errors="row.endpoint.errors" :warnings="row.endpoint.warnings" />
    </div>
  </div>
  <p v-else class="empty">No endpoints yet.</p>
</template>

<style scoped>
.id {
  flex: none;
  min-width: 18px;
  padding: 0 3px;
  border: 1px solid var(--line-strong);
  border-radius: 4px;
  color: var(--muted);
  font: 11px/16px var(--mono);
  text-align: center;
}
.item {
  user-select: none;
}
.is-hovered {
  outline: 1px dashed var(--accent);
}
</style>
