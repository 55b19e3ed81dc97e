<script setup lang="ts">
import { mdiContentCopy, mdiDeleteOutline, mdiLayersTripleOutline, mdiSubdirectoryArrowRight } from '@mdi/js'
import { computed } from 'vue'
import { deviceTypesText } from '#shared/picture/cards'
import type { EndpointView } from '#shared/rest/session-views'
import ClusterList from '../clusters/ClusterList.vue'
import IconButton from '../common/IconButton.vue'
import NumberBox from '../common/NumberBox.vue'
import SelectBox from '../common/SelectBox.vue'
import TextButton from '../common/TextButton.vue'
import { useEditor } from '../state/editor'
import { similarTo } from '../state/selection'
import { addEndpoint, duplicateEndpoint } from './actions'
import DeviceTypeTable from './DeviceTypeTable.vue'
import { treeRows } from './tree'

const { endpoint } = defineProps<{ endpoint: EndpointView }>()
const editor = useEditor()
const { view } = editor
const isZigbee = computed(() => view.value.protocol === 'zigbee')

const selectedCount = computed(() => editor.selection.endpoints.value.length)
const similar = computed(() => similarTo(endpoint, view.value.endpoints))

const parents = computed(() => [
  { value: '', label: 'None' },
  ...treeRows(view.value.endpoints)
    .filter((row) => ![row.endpoint.id, ...row.ancestors].includes(endpoint.id))
    .map((row) => ({
      value: String(row.endpoint.id),
      label: `${row.endpoint.id}: ${deviceTypesText(row.endpoint)}`,
    })),
])

const set = (part: { parent?: number | null; profile?: number; network?: number }) =>
  editor.applyToSelection({ op: 'setEndpoint', endpoint: endpoint.id, ...part })
</script>

<template>
  <div class="scrolls">
    <div class="bar title">
      <h1 class="clip grow">
        Endpoint {{ endpoint.id }} <span class="muted light">{{ deviceTypesText(endpoint) }}</span>
      </h1>
      <TextButton
        v-if="similar.length > 1 && selectedCount === 1"
        :label="`Select all ${similar.length} like this`"
        @click="editor.selection.choose(similar.map(({ id }) => id))"
      />
      <IconButton
        v-if="!isZigbee"
        :icon="mdiSubdirectoryArrowRight"
        label="Add an endpoint below this one"
        :disable="!view.hasModel"
        @click="addEndpoint(editor, endpoint.id)"
      />
      <IconButton
        :icon="mdiContentCopy"
        label="Duplicate this endpoint"
        @click="editor.applyAndFollow({ op: 'duplicateEndpoint', endpoint: endpoint.id })"
      />
      <IconButton
        :icon="mdiLayersTripleOutline"
        label="Duplicate several times"
        @click="duplicateEndpoint(editor, endpoint.id)"
      />
      <IconButton
        :icon="mdiDeleteOutline"
        :label="selectedCount > 1 ? `Delete ${selectedCount} endpoints` : 'Delete this endpoint'"
        @click="editor.applyToSelection({ op: 'deleteEndpoint', endpoint: endpoint.id })"
      />
    </div>

    <div class="bar wraps settings">
      <label class="bar"
        >ID
        <NumberBox
          :value="endpoint.id"
          label="Endpoint ID"
          :commit="(to) => editor.applyAndFollow({ op: 'renumberEndpoint', endpoint: endpoint.id, to })"
      /></label>
      <template v-if="isZigbee">
        <label class="bar"
          >Profile
          <NumberBox
            :value="endpoint.profile"
            label="Profile"
            is-hexadecimal
            :commit="(profile) => set({ profile })"
        /></label>
        <label class="bar"
          >Network
          <NumberBox :value="endpoint.network" label="Network" :commit="(network) => set({ network })"
        /></label>
      </template>
      <label v-else-if="endpoint.id !== 0 || endpoint.parent !== null" class="bar">
        Parent
        <SelectBox
          class="parent"
          :value="String(endpoint.parent ?? '')"
          label="Parent"
          :choices="parents"
          :commit="(id) => set({ parent: id === '' ? null : Number(id) })"
        />
      </label>
    </div>

    <DeviceTypeTable :endpoint="endpoint" />

    <p v-for="it in endpoint.strays" :key="`${it.code}/${it.side}`" class="banner is-warning inset">
      <span class="grow">The {{ it.side }} of {{ it.name }} is enabled, but the data model lacks it.</span>
      <TextButton label="Add its XML" @click="editor.show('project')" />
      <TextButton
        label="Turn it off"
        @click="
          editor.apply({
            op: 'setCluster',
            endpoint: endpoint.id,
            cluster: it.code,
            side: it.side,
            enabled: false,
          })
        "
      />
    </p>
    <ClusterList v-if="view.hasModel" :endpoint="endpoint" />
  </div>
</template>

<style scoped>
.settings {
  gap: 6px 20px;
  color: var(--muted);
}
.parent {
  width: 220px;
}
</style>
