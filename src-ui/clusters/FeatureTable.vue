<script setup lang="ts">
import { computed } from 'vue'
import type { ClusterRow, ElementRow } from '#shared/rest/cluster-views'
import CheckBox from '../common/CheckBox.vue'
import { moveFocus } from '../common/keyboard'
import { matches } from '../common/text'
import { useEditor } from '../state/editor'
import { switching } from './elements'

const { endpoint, query } = defineProps<{ endpoint: number; query: string }>()
const editor = useEditor()
const { clusterRows } = editor

const groups = computed(() =>
  clusterRows.value
    .map((cluster) => ({
      cluster,
      rows: cluster.features.filter(({ name, code }) => matches(query, name, code, cluster.name)),
    }))
    .filter(({ rows }) => rows.length > 0),
)

const addressOf = ({ key }: ClusterRow) => ({ endpoint, cluster: key, side: 'server' }) as const
const set = (cluster: ClusterRow, row: ElementRow, isOn: boolean) =>
  editor.applyToSelection(switching(addressOf(cluster), { kind: 'feature', row }, isOn))

/** Where code serves FeatureMap, a feature that is off in the file may be on in the device. */
const isAmiss = ({ areFeaturesInCode }: ClusterRow, { isOn, status }: ElementRow) =>
  !areFeaturesInCode && status === (isOn ? 'disallowed' : 'mandatory')
</script>

<template>
  <table v-if="groups.length > 0" class="grid" @keydown="moveFocus($event, 'td.switch > input')">
    <thead>
      <tr>
        <th class="switch">On</th>
        <th class="name">Feature</th>
        <th class="code">Code</th>
        <th class="bit">Bit</th>
        <th>Why</th>
      </tr>
    </thead>
    <tbody v-for="{ cluster, rows } in groups" :key="cluster.key">
      <tr class="group">
        <th scope="rowgroup" colspan="5">
          <button type="button" class="link" @click="editor.show(addressOf(cluster))">
            {{ cluster.name }}
          </button>
          <span v-if="cluster.areFeaturesInCode" class="muted light note"
            >The application's code serves FeatureMap, and may turn on more.</span
          >
        </th>
      </tr>
      <tr v-for="row in rows" :key="row.key" :class="{ 'is-off': !row.isOn }">
        <td class="switch">
          <CheckBox
            :is-on="row.isOn"
            :label="`feature ${row.name} of ${cluster.name}`"
            :commit="(isOn) => set(cluster, row, isOn)"
          />
        </td>
        <td class="name" :title="row.description">{{ row.name }}</td>
        <td class="code">{{ row.code }}</td>
        <td class="muted">{{ row.key }}</td>
        <td class="why" :class="{ 'is-error': isAmiss(cluster, row) }">{{ row.reason }}</td>
      </tr>
    </tbody>
  </table>
  <p v-else class="empty">
    {{ query === '' ? "The device type's enabled clusters have no features." : 'No feature has that name.' }}
  </p>
</template>

<style scoped>
.bit {
  width: 44px;
}
.note {
  margin-left: 12px;
}
</style>
