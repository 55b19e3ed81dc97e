<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { ClusterRow, Switchable } from '../../src-shared/rest/cluster-views'
import type { EndpointView } from '../../src-shared/rest/session-views'
import type { ClusterSide } from '../../src-shared/rest/shapes'
import { groupBy, sortBy } from '../../src-shared/util/collections'
import CheckBox from '../common/CheckBox.vue'
import ChoiceBar from '../common/ChoiceBar.vue'
import { useRowLimit } from '../common/first-screen'
import { moveFocus } from '../common/keyboard'
import { matches } from '../common/text'
import { useEditor } from '../state/editor'

const { endpoint } = defineProps<{ endpoint: EndpointView }>()
const editor = useEditor()
const { clusterRows } = editor

const SIDES = ['server', 'client'] as const
const FILTERS = [
  { value: 'enabled', label: 'Enabled' },
  { value: 'required', label: 'Required' },
  { value: 'all', label: 'All' },
] as const

const query = ref('')
const filter = ref<(typeof FILTERS)[number]['value']>('enabled')
/** A row does not vanish under the pointer that has just switched it off. */
const touched = ref(new Set<string>())
watch(filter, () => {
  touched.value.clear()
})
// What someone searches for is most often not enabled yet.
watch(query, (now, before) => (filter.value = before === '' && now !== '' ? 'all' : filter.value))

const isRequired = ({ status }: Switchable) => status === 'mandatory'
const passes = (row: ClusterRow) =>
  filter.value === 'all' ||
  SIDES.some((side) => (filter.value === 'enabled' && row[side].isOn) || isRequired(row[side])) ||
  touched.value.has(row.key)

const rowLimit = useRowLimit()
const domains = computed(() => {
  const rows = clusterRows.value.filter(
    (row) => passes(row) && matches(query.value, row.name, row.code, row.domain),
  )
  const shown = sortBy(rows, ({ domain }) => domain.toLowerCase()).slice(0, rowLimit.value)
  return groupBy(shown, ({ domain }) => domain)
})

const telling = ({ server, client }: ClusterRow) =>
  isRequired(client) && !isRequired(server) ? client : server
const isLacking = (row: ClusterRow) => SIDES.some((side) => isRequired(row[side]) && !row[side].isOn)
const reasonOf = (row: ClusterRow) =>
  telling(row).reason + (telling(row) === row.client ? ' as a client' : '')

function set({ key }: ClusterRow, side: ClusterSide, enabled: boolean): Promise<boolean> {
  touched.value.add(key)
  return editor.apply({ op: 'setCluster', endpoint: endpoint.id, cluster: key, side, enabled })
}

function open({ key, server, client }: ClusterRow): Promise<boolean> {
  return editor.show({
    endpoint: endpoint.id,
    cluster: key,
    side: client.isOn && !server.isOn ? 'client' : 'server',
  })
}

function moveInColumn(event: KeyboardEvent): void {
  const column = (event.target as HTMLElement).closest('td')?.cellIndex
  if (column !== undefined) moveFocus(event, `td:nth-child(${column + 1}) > :is(input, button)`)
}
</script>

<template>
  <section aria-labelledby="clusters-title">
    <div class="bar wraps section-title">
      <h2 id="clusters-title" class="grow">Clusters</h2>
      <input
        v-model="query"
        type="search"
        class="box filter"
        aria-label="Search clusters"
        placeholder="Search clusters"
      />
      <ChoiceBar v-model="filter" label="Which clusters" :choices="FILTERS" />
    </div>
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
            <span v-if="row.isCustom" class="tag">custom</span>
            <span v-if="row.isCodeDriven" class="tag">code-driven</span>
            <div class="narrow-only why" :class="{ 'is-error': isLacking(row) }">{{ reasonOf(row) }}</div>
          </td>
          <td class="code wide-only">{{ row.code }}</td>
          <td class="wide-only why" :class="{ 'is-error': isLacking(row) }">{{ reasonOf(row) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="domains.size === 0" class="empty">
      {{ query === '' ? 'None. Choose All to add one.' : 'No cluster has that name.' }}
    </p>
  </section>
</template>

<style scoped>
.side {
  width: 58px;
  text-align: center;
}
.tag {
  margin-left: 8px;
}
</style>
