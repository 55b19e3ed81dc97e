<script setup lang="ts">
import { computed } from 'vue'
import type { Storage } from '#shared/configuration/configuration'
import type { OperationOf } from '#shared/operations/operation'
import type { AttributeRow } from '#shared/rest/cluster-views'
import CheckBox from '../common/CheckBox.vue'
import SelectBox from '../common/SelectBox.vue'
import { useEditor } from '../state/editor'
import { useCluster } from './context'
import DefaultField from './DefaultField.vue'
import ElementRow from './ElementRow.vue'

const { row } = defineProps<{ row: AttributeRow }>()
const editor = useEditor()
const { address } = useCluster()

const set = (part: Partial<OperationOf<'setAttribute'>>) =>
  editor.applyToSelection({ op: 'setAttribute', ...address, attribute: row.key, ...part })
const storages = computed(() => row.storageChoices.map((value) => ({ value, label: value })))
const facts = computed(() => [
  `${row.isNullable ? 'nullable ' : ''}${row.type}`,
  ...(row.editor.kind === 'integer' ? [`Min ${row.editor.min}`, `Max ${row.editor.max}`] : []),
  row.unit === null ? '' : `in ${row.unit}`,
  row.editor.kind === 'text' ? `at most ${row.editor.maxLength} bytes` : '',
  row.access,
])
</script>

<template>
  <ElementRow :row="row" kind="attribute" :facts="facts" :commit="(included) => set({ included })">
    <template #aside
      ><code class="muted narrow-only">{{ row.type }}</code></template
    >
    <td class="wide-only type clip" :title="row.type">{{ row.type }}</td>
    <td>
      <template v-if="row.isOn">
        <span
          v-if="storages.length === 1"
          class="muted plain"
          title="Only the application's code can serve this"
          >External</span
        >
        <SelectBox
          v-else
          :value="row.storage ?? ''"
          :label="`Storage of ${row.name}`"
          :choices="storages"
          :commit="(storage) => set({ storage: storage as Storage })"
        />
      </template>
    </td>
    <td><DefaultField v-if="row.isOn" :row="row" :commit="(value) => set({ default: value })" /></td>
    <template v-if="row.flags">
      <td>
        <CheckBox
          v-if="row.isOn && row.storage !== 'External'"
          :is-on="row.flags.singleton"
          :label="`${row.name} is a singleton`"
          :commit="(singleton) => set({ singleton })"
        />
      </td>
      <td>
        <CheckBox
          v-if="row.isOn && row.flags.bounded !== null"
          :is-on="row.flags.bounded"
          :label="`${row.name} is bounded`"
          :commit="(bounded) => set({ bounded })"
        />
      </td>
    </template>
  </ElementRow>
</template>
