<script setup lang="ts">
import { computed } from 'vue'
import type { ElementRow } from '#shared/rest/cluster-views'
import CheckBox from '../common/CheckBox.vue'
import type { Commit } from '../common/commit'
import { useCluster } from './context'
import RowReason from './RowReason.vue'

const { row, kind, facts } = defineProps<{
  row: ElementRow
  kind: string
  facts: readonly string[]
  commit: Commit<boolean>
}>()
const { problems, details, sought } = useCluster()
const problem = computed(() => problems.value.get(row.name))
const isSought = computed(() => sought.value?.kind === kind && sought.value.row.name === row.name)

function describe(): void {
  details.value = { name: row.name, facts: [row.code, ...facts], description: row.description }
}
</script>

<template>
  <tr
    :data-element="row.name"
    :data-kind="kind"
    :class="{ 'is-off': !row.isOn, 'is-sought': isSought }"
    @focusin="describe"
    @mouseenter="describe"
  >
    <td class="switch"><CheckBox :is-on="row.isOn" :label="`${kind} ${row.name}`" :commit="commit" /></td>
    <td class="name">
      <template v-for="(word, index) in row.name.split(/(?<=[a-z])(?=[A-Z])/)" :key="index"
        >{{ word }}<wbr
      /></template>
      <slot name="aside" />
      <RowReason class="narrow-only" :row="row" :problem="problem" />
    </td>
    <td class="code wide-only">{{ row.code.replace(':', ': ') }}</td>
    <slot />
    <td class="wide-only"><RowReason :row="row" :problem="problem" /></td>
  </tr>
</template>
