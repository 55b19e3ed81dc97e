<script setup lang="ts">
import { mdiClose } from '@mdi/js'
import { nextTick, useTemplateRef } from 'vue'
import IconButton from '../common/IconButton.vue'
import type { Row, Section } from './columns'

const { section, owner = undefined } = defineProps<{ section: Section; owner?: string }>()
const rows = defineModel<Row[]>({ required: true })
const list = useTemplateRef<HTMLElement>('list')

const titleOf = (index: number) => `${section.noun} ${index + 1}${owner ? ` of ${owner}` : ''}`
const membersOf = (row: Row) => (row.members ?? []) as Row[]

async function add(): Promise<void> {
  rows.value = [...rows.value, {}]
  await nextTick()
  list.value?.querySelector<HTMLElement>(':scope > .entry:last-of-type input')?.focus()
}
</script>

<template>
  <div ref="list" class="rows">
    <div v-for="(row, index) in rows" :key="index" class="entry" role="group" :aria-label="titleOf(index)">
      <div class="bar cells">
        <div class="bar wraps grow cells">
          <label
            v-for="{ key, title, kind, hint } in section.columns"
            :key="key"
            class="field"
            :class="`is-${kind}`"
          >
            <span :class="{ unseen: index > 0 && !section.members }">{{ title }}</span>
            <input
              v-if="kind === 'flag'"
              v-model="row[key]"
              type="checkbox"
              :aria-label="`${title} of ${titleOf(index)}`"
            />
            <input
              v-else
              v-model.trim="row[key]"
              class="box"
              autocomplete="off"
              spellcheck="false"
              :list="kind === 'type' ? 'design-types' : undefined"
              :placeholder="hint"
              :required="key === 'name' || (kind === 'type' && !hint)"
              :aria-label="`${title} of ${titleOf(index)}`"
            />
          </label>
        </div>
        <IconButton
          :icon="mdiClose"
          :label="`Remove ${titleOf(index)}`"
          @click="rows = rows.toSpliced(index, 1)"
        />
      </div>
      <RowList
        v-if="section.members"
        class="inner"
        :section="section.members"
        :owner="titleOf(index)"
        :model-value="membersOf(row)"
        @update:model-value="row.members = $event"
      />
    </div>
    <button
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
  gap: 6px;
}
.rows > .link {
  justify-self: start;
}
.entry:has(.inner) {
  padding-bottom: 10px;
  border-bottom: 1px solid var(--line);
}
.inner {
  margin-left: 4px;
  padding-left: 14px;
  border-left: 2px solid var(--line);
}
.cells {
  align-items: flex-end;
}
.field {
  gap: 2px;
  font-size: 12px;
}
.field .box {
  width: 100%;
  font-size: 13px;
}
.unseen {
  height: 0;
  overflow: hidden;
}
.is-name,
.is-type {
  width: 148px;
}
.is-short {
  width: 84px;
}
.is-flag {
  align-items: center;
}
.is-flag input {
  margin: 6px 0;
}
</style>
