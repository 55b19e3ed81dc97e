<script setup lang="ts">
import { computed, ref } from 'vue'
import { moveFocus } from '../common/keyboard'
import ProblemCount from '../common/ProblemCount.vue'
import { useEditor } from '../state/editor'
import { titleOf, treeRows, type TreeRow } from './tree'

const editor = useEditor()
const { view, endpoint: shown } = editor
const rows = computed(() => treeRows(view.value.endpoints))

const dragged = ref<number>()
const hovered = ref<number>()

function dragOver(event: DragEvent, { endpoint, ancestors }: TreeRow): void {
  if (dragged.value === undefined || [endpoint.id, ...ancestors].includes(dragged.value)) return
  event.preventDefault()
  hovered.value = endpoint.id
}

async function drop(parent: number): Promise<void> {
  if (dragged.value !== undefined) await editor.apply({ op: 'setEndpoint', endpoint: dragged.value, parent })
}
</script>

<template>
  <div
    v-if="rows.length > 0"
    role="tree"
    aria-label="Endpoints"
    @keydown="moveFocus($event, '[role=treeitem]')"
  >
    <div
      v-for="(row, index) in rows"
      :key="index"
      class="item"
      :class="{ 'is-hovered': hovered === row.endpoint.id }"
      role="treeitem"
      draggable="true"
      :aria-level="row.ancestors.length + 1"
      :aria-selected="row.endpoint === shown"
      :tabindex="row.endpoint === shown || (!shown && index === 0) ? 0 : -1"
      :style="{ paddingLeft: `${8 + 16 * row.ancestors.length}px` }"
      :title="titleOf(row.endpoint)"
      @click="editor.show({ endpoint: row.endpoint.id })"
      @keydown.enter.space.prevent="editor.show({ endpoint: row.endpoint.id })"
      @keydown.delete="editor.apply({ op: 'deleteEndpoint', endpoint: row.endpoint.id })"
      @dragstart="dragged = row.endpoint.id"
      @dragover="dragOver($event, row)"
      @dragleave="hovered = undefined"
      @dragend="dragged = hovered = undefined"
      @drop.prevent="drop(row.endpoint.id)"
    >
      <span class="id">{{ row.endpoint.id }}</span>
      <span class="clip grow">{{ titleOf(row.endpoint) }}</span>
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
.is-hovered {
  outline: 1px dashed var(--accent);
}
</style>
