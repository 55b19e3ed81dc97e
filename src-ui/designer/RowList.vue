<script setup lang="ts">
import { mdiClose } from '@mdi/js'
import { nextTick, toRaw, useTemplateRef } from 'vue'
import type { DesignPath } from '#shared/design/parts'
import { getOrCreate } from '#shared/util/memo'
import IconButton from '../common/IconButton.vue'
import { controlId } from './checking'
import type { Section } from './columns'
import { useDesigner } from './context'
import { membersOf, type DesignRow } from './draft'
import PartRow from './PartRow.vue'
import ProblemLines from './ProblemLines.vue'

const {
  section,
  path,
  parent = undefined,
  owner = undefined,
} = defineProps<{ section: Section; path: DesignPath; canAdd: boolean; parent?: DesignRow; owner?: string }>()
const rows = defineModel<DesignRow[]>({ required: true })
const { onRemoved } = useDesigner()
const adder = useTemplateRef<HTMLElement>('adder')

const keys = new Map<DesignRow, number>()
const keyOf = (row: DesignRow) => getOrCreate(keys, toRaw(row), () => keys.size)
const titleOf = (index: number) => `${section.noun} ${index + 1}${owner ? ` of ${owner}` : ''}`

async function add(): Promise<void> {
  const index = rows.value.length
  rows.value = [...rows.value, {}]
  await nextTick()
  document.getElementById(controlId([...path, index, 'name']))?.focus()
}

function remove(index: number): void {
  rows.value = rows.value.toSpliced(index, 1)
  onRemoved()
  adder.value?.focus({ preventScroll: true })
}
</script>

<template>
  <div class="rows">
    <div
      v-for="(row, index) in rows"
      :key="keyOf(row)"
      class="entry"
      role="group"
      :aria-label="titleOf(index)"
    >
      <div class="bar settings">
        <PartRow
          :model-value="row"
          :section="section"
          :title="titleOf(index)"
          :path="[...path, index]"
          :parent="parent"
        />
        <IconButton :icon="mdiClose" :label="`Remove ${titleOf(index)}`" @click="remove(index)" />
      </div>
      <ProblemLines :path="[...path, index]" />
      <RowList
        v-if="section.members"
        class="inner"
        can-add
        :section="section.members"
        :path="[...path, index, 'members']"
        :parent="row"
        :owner="titleOf(index)"
        :model-value="membersOf(row)"
        @update:model-value="row.members = $event"
      />
    </div>
    <button
      v-if="canAdd"
      ref="adder"
      type="button"
      class="link"
      :aria-label="`Add ${section.noun}${owner ? ` to ${owner}` : ''}`"
      @click="add"
    >
      Add {{ section.noun }}
    </button>
  </div>
</template>

<style scoped>
.rows,
.entry {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 6px;
}
.rows > .link {
  justify-self: start;
}
.rows:not(.inner) > .entry {
  padding-bottom: 10px;
  border-bottom: 1px solid var(--line);
}
.inner {
  margin-left: 4px;
  padding-left: 14px;
  border-left: 2px solid var(--line);
}
.settings {
  align-items: flex-start;
}
.settings > .icon-button {
  margin-top: 20px;
}
</style>
