<script setup lang="ts">
import type { LiveAttribute, LiveCluster } from '#shared/rest/running/views'
import SelectBox from '../common/SelectBox.vue'
import TextBox from '../common/TextBox.vue'
import { useEditor } from '../state/editor'
import ActionRow from './ActionRow.vue'

defineProps<{ clusters: readonly LiveCluster[] }>()
const { running } = useEditor()

const setter = (cluster: LiveCluster, attribute: LiveAttribute) => (value: string) =>
  running.ask({ action: 'set', cluster: String(cluster.id), element: String(attribute.id), value })
</script>

<template>
  <table v-if="clusters.length > 0" class="grid">
    <tbody v-for="cluster in clusters" :key="`${cluster.id} ${cluster.side}`">
      <tr class="group">
        <th scope="rowgroup" colspan="3">
          {{ cluster.name }}{{ cluster.side === 'client' ? ' (client)' : '' }}
        </th>
      </tr>
      <tr v-for="it in cluster.attributes" :key="it.id">
        <td class="name">{{ it.name }}</td>
        <td>
          <SelectBox
            v-if="it.choices"
            :label="`${it.name} of ${cluster.name}`"
            :value="it.value"
            :choices="it.choices.map((value) => ({ value, label: value }))"
            :commit="setter(cluster, it)"
          />
          <TextBox
            v-else
            :label="`${it.name} of ${cluster.name}`"
            :value="it.value"
            :commit="setter(cluster, it)"
          />
        </td>
        <td class="why clip" :title="it.takes">{{ it.takes }}</td>
      </tr>
      <ActionRow
        v-for="it in cluster.actions"
        :key="`${it.id} ${it.fields}`"
        :cluster="cluster"
        :action="it"
      />
    </tbody>
  </table>
  <p v-else class="muted">This endpoint has no attribute to set.</p>
</template>
