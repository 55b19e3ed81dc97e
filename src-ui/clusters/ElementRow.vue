<script setup lang="ts">
import { computed } from 'vue'
import type { ElementRow } from '../../src-shared/rest/cluster-views'
import CheckBox from '../common/CheckBox.vue'
import type { Commit } from '../common/commit'
import { useCluster } from './context'
import RowReason from './RowReason.vue'

const { row, facts } = defineProps<{
  row: ElementRow
  kind: string
  facts: readonly string[]
  commit: Commit<boolean>
}>()
const { problems, details } = useCluster()
const problem = computed(() => problems.value.get(row.name))

function describe(): void {
  details.value = { name: row.name, facts: [row.code, ...facts], description: row.description }
}
</script>

<template>
  <tr :data-element="row.name" :class="{ 'is-off': !row.isOn }" @focusin="describe" @mouseenter="describe">
    <td class="switch"><CheckBox :is-on="row.isOn" :label="`${kind} ${row.name}`" :commit="commit" /></td>
    <td class="name">
      <template v-for="(word, index) in row.name.split(/(?<=[a-z])(?=[A-Z])/)" :key="index"
        >{{ word }}<wbr
      /></template>
      <RowReason class="narrow-only" :row="row" :problem="problem" />
    </td>
    <td class="code wide-only">{{ row.code }}</td>
    <slot />
    <td class="wide-only"><RowReason :row="row" :problem="problem" /></td>
  </tr>
</template>
