<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { ClusterRow } from '#shared/rest/cluster-views'
import type { ClusterSide } from '#shared/rest/shapes'
import { groupBy, sortBy } from '#shared/util/collections'
import CheckBox from '../common/CheckBox.vue'
import { useRowLimit } from '../common/first-screen'
import { moveFocus } from '../common/keyboard'
import { matches } from '../common/text'
import { useEditor } from '../state/editor'
import { FILTER_TESTS, isRequired, type ClusterFilter } from './cluster-filters'

const { endpoint, query, filter } = defineProps<{ endpoint: number; query: string; filter: ClusterFilter }>()
const editor = useEditor()
const { clusterRows } = editor

const SIDES = ['server', 'client'] as const

/** A row does not vanish under the pointer that has just switched it off. */
const touched = ref(new Set<string>())
watch(
  () => filter,
  () => {
    touched.value.clear()
  },
)

const passes = (row: ClusterRow) =>
  SIDES.some((side) => FILTER_TESTS[filter](row[side])) || touched.value.has(row.key)

const rowLimit = useRowLimit()
const domains = computed(() => {
  const rows = clusterRows.value.filter(
    (row) => passes(row) && matches(query, row.name, row.code, row.domain),
  )
  const shown = sortBy(rows, ({ domain }) => domain.toLowerCase()).slice(0, rowLimit.value)
  return groupBy(shown, ({ domain }) => domain)
})

const isDisallowed = ({ server }: ClusterRow) => server.status === 'disallowed'

/** The side whose reason says the most. */
function telling(row: ClusterRow): ClusterSide {
  const { server, client } = row
  if (isRequired(server) || (server.isOn && isDisallowed(row))) return 'server'
  return isRequired(client) || (client.isAllowed && !server.isAllowed) ? 'client' : 'server'
}

const isAmiss = (row: ClusterRow) =>
  SIDES.some((side) => row[side].status === (row[side].isOn ? 'disallowed' : 'mandatory'))
const reasonOf = (row: ClusterRow) =>
  row[telling(row)].reason + (telling(row) === 'client' ? ' as a client' : '')

function set({ key }: ClusterRow, side: ClusterSide, enabled: boolean): Promise<boolean> {
  touched.value.add(key)
  return editor.applyToSelection({ op: 'setCluster', endpoint, cluster: key, side, enabled })
}

function open({ key, server, client }: ClusterRow): Promise<boolean> {
  return editor.show({
    endpoint,
    cluster: key,
    side: !server.isOn && (client.isOn || (client.isAllowed && !server.isAllowed)) ? 'client' : 'server',
  })
}

const emptiness = computed(() => {
  if (query === '') return 'None. Choose All to add one.'
  return filter === 'all'
    ? 'No cluster has that name.'
    : 'None of these has that name. Choose All to search the rest.'
})

function moveInColumn(event: KeyboardEvent): void {
  const column = (event.target as HTMLElement).closest('td')?.cellIndex
  if (column !== undefined) moveFocus(event, `td:nth-child(${column + 1}) > :is(input, button)`)
}
</script>

<template>
  <table class="grid" @keydown="moveInColumn">
    <thead>
      <tr>
        <th class="side">Server</th>
        <th class="side">Client</th>
        <th>Cluster</th>
        <th class="code wide-only">ID</th>
        <th class="wide-only">Why</th>
      </tr>
    </thead>
    <tbody v-for="[domain, rows] in domains" :key="domain">
      <tr class="group">
        <th scope="rowgroup" colspan="3">{{ domain }}</th>
        <td class="wide-only" colspan="2" />
      </tr>
      <tr v-for="row in rows" :key="row.key">
        <td v-for="side in SIDES" :key="side" class="side">
          <CheckBox
            :is-on="row[side].isOn"
            :label="`${row.name} ${side}`"
            :title="row[side].reason"
            :commit="(isOn) => set(row, side, isOn)"
          />
        </td>
        <td>
          <button type="button" class="link" :title="row.description" @click="open(row)">
            {{ row.name }}
          </button>
          <span
            v-if="isDisallowed(row)"
            class="tag"
            :class="row.server.isOn ? 'is-error' : 'is-warning'"
            :title="row.server.reason"
            >{{ row.client.isAllowed ? 'client only' : 'not allowed' }}</span
          >
          <span v-if="row.isCustom" class="tag">custom</span>
          <span v-if="row.isCodeDriven" class="tag">code-driven</span>
          <div class="narrow-only why" :class="{ 'is-error': isAmiss(row) }">{{ reasonOf(row) }}</div>
        </td>
        <td class="code wide-only">{{ row.code }}</td>
        <td class="wide-only why" :class="{ 'is-error': isAmiss(row) }">{{ reasonOf(row) }}</td>
      </tr>
    </tbody>
  </table>
  <p v-if="domains.size === 0" class="empty">
    {{ emptiness }}
  </p>
</template>

<style scoped>
.side {
  width: 58px;
  text-align: center;
}
/* A manufacturer's code comes before its cluster's. */
.grid .code {
  width: 108px;
}
.tag {
  margin-left: 8px;
}
</style>
