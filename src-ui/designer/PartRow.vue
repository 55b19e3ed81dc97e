<script setup lang="ts">
import { computed } from 'vue'
import type { DesignPath } from '#shared/design/parts'
import BitmapBox from './BitmapBox.vue'
import { controlAttributes } from './checking'
import { chosenIn } from './choice-lists'
import ChoiceList from './ChoiceList.vue'
import { shownColumns, type Column, type Section } from './columns'
import ConformanceBox from './ConformanceBox.vue'
import { useDesigner } from './context'
import { membersOf, textOf, typeOf, type DesignRow } from './draft'

const {
  section,
  title,
  path,
  parent = undefined,
} = defineProps<{ section: Section; title: string; path: DesignPath; parent?: DesignRow }>()
const row = defineModel<DesignRow>({ required: true })
const { scope, problems, onRenamed } = useDesigner()

const controls = computed(() =>
  shownColumns(section, row.value, scope.value, parent).map((column) => {
    const type = column.key === 'default' ? typeOf(row.value, scope.value) : undefined
    const bits = type?.kind === 'bitmap' && type.members.length > 0 ? type.members : undefined
    return { column, key: column.key, choices: column.choices?.(row.value, scope.value), bits }
  }),
)

const tied = ({ key }: Column) => controlAttributes(problems.value, [...path, key])
const labelled = (column: Column) => ({ ...tied(column), 'aria-label': `${column.title} of ${title}` })
const set = (settings: DesignRow) => Object.assign(row.value, settings)

/** What a flag takes away, such as the write privilege of what is no longer writable, is cleared. */
function toggle({ key }: Column, { target }: Event): void {
  const cells = [
    ...section.columns.map((column) => ({ column, own: row.value, owner: parent })),
    ...membersOf(row.value).flatMap(
      (own) => section.members?.columns.map((column) => ({ column, own, owner: row.value })) ?? [],
    ),
  ]
  const applying = () => cells.filter(({ column, own, owner }) => column.applies?.(own, scope.value, owner))
  const before = applying()
  set({ [key]: (target as HTMLInputElement).checked })
  const after = applying()
  for (const { column, own } of before.filter((it) => !after.includes(it)))
    own[column.key] = column.size === 'flag' ? false : ''
}

let earlier: DesignRow = {}
const remember = () => (earlier = { ...row.value })

function finishTyping({ key }: Column): void {
  if (key !== 'default') set({ [key]: textOf(row.value, key).trim() })
  onRenamed(row.value, earlier)
  remember()
}
</script>

<template>
  <div class="bar wraps grow cells">
    <template v-for="{ column, key, choices, bits } in controls" :key="key">
      <div v-if="column.startsLine" class="line-break" />
      <ConformanceBox
        v-if="key === 'conformance'"
        v-bind="tied(column)"
        :row="row"
        :owner="title"
        :is-feature="path[0] === 'features'"
        @set="set"
      />
      <BitmapBox
        v-else-if="bits"
        v-bind="{ ...labelled(column), 'aria-invalid': undefined }"
        :title="column.title"
        :fields="bits"
        :model-value="textOf(row, key)"
        @update:model-value="set({ [key]: $event })"
      />
      <label v-else-if="column.size === 'flag'" class="flag">
        <input
          v-bind="labelled(column)"
          type="checkbox"
          :checked="row[key] === true"
          @change="toggle(column, $event)"
        />
        {{ column.title }}
      </label>
      <label v-else class="field" :class="`is-${column.size}`">
        {{ column.title }}
        <ChoiceList
          v-if="choices"
          v-bind="labelled(column)"
          :choices="choices"
          :model-value="chosenIn(choices, row, key)"
          @update:model-value="set({ [key]: $event })"
        />
        <input
          v-else
          v-bind="labelled(column)"
          class="box"
          autocomplete="off"
          spellcheck="false"
          :placeholder="column.hint"
          :value="textOf(row, key)"
          @focus="remember"
          @input="set({ [key]: ($event.target as HTMLInputElement).value })"
          @change="finishTyping(column)"
        />
      </label>
    </template>
  </div>
</template>

<style scoped>
.cells {
  align-items: flex-end;
  gap: 6px 8px;
}
.cells :deep(.field) {
  gap: 2px;
  font-size: 12px;
}
.cells :deep(.box) {
  width: 100%;
  font-size: 13px;
}
.cells :deep(.is-long) {
  width: 176px;
}
.is-medium {
  width: 108px;
}
.is-short {
  width: 88px;
}
.cells :deep(.is-rule) {
  width: 224px;
}
.line-break {
  width: 100%;
  margin-top: -6px;
}
.cells :deep(.flag) {
  display: flex;
  align-items: center;
  gap: 5px;
  height: 26px;
  margin: 0 4px;
  color: var(--text);
  font-size: 13px;
}
</style>
