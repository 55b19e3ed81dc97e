<script setup lang="ts">
import { mdiClose, mdiPlus } from '@mdi/js'
import { computed } from 'vue'
import type { EndpointView } from '#shared/rest/session-views'
import IconButton from '../common/IconButton.vue'
import NumberBox from '../common/NumberBox.vue'
import { useEditor } from '../state/editor'
import { addDeviceType } from './actions'

const { endpoint } = defineProps<{ endpoint: EndpointView }>()
const editor = useEditor()
const { view } = editor

// A Zigbee endpoint has one device type.
const canAdd = computed(
  () => view.value.hasModel && (view.value.protocol !== 'zigbee' || endpoint.deviceTypes.length === 0),
)
const at = (deviceType: string) => ({ endpoint: endpoint.id, deviceType })
</script>

<template>
  <section aria-labelledby="device-types-title">
    <div class="bar section-title">
      <h2 id="device-types-title">Device types</h2>
      <IconButton
        v-if="canAdd"
        :icon="mdiPlus"
        label="Add a device type"
        @click="addDeviceType(editor, endpoint.id)"
      />
    </div>
    <div v-for="(it, index) in endpoint.deviceTypes" :key="it.name" class="bar line">
      <span class="clip">{{ it.title }}</span>
      <span v-if="view.hasModel && !it.isKnown" class="is-warning">Not in the data model</span>
      <template v-if="endpoint.deviceTypes.length > 1">
        <span v-if="index === 0" class="tag">primary</span>
        <button
          v-else
          type="button"
          class="link"
          @click="editor.applyToSelection({ op: 'setDeviceType', ...at(it.name), primary: true })"
        >
          Make primary
        </button>
      </template>
      <span class="grow" />
      <label class="bar muted">
        Revision
        <NumberBox
          :value="it.version"
          :label="`Revision of ${it.title}`"
          :commit="(version) => editor.applyToSelection({ op: 'setDeviceType', ...at(it.name), version })"
        />
      </label>
      <IconButton
        :icon="mdiClose"
        :label="`Remove ${it.title}`"
        @click="editor.applyToSelection({ op: 'removeDeviceType', ...at(it.name) })"
      />
    </div>
  </section>
</template>
