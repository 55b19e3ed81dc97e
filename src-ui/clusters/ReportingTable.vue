<script setup lang="ts">
import type { OperationOf } from '#shared/operations/operation'
import type { AttributeRow } from '#shared/rest/cluster-views'
import CheckBox from '../common/CheckBox.vue'
import NumberBox from '../common/NumberBox.vue'
import { useEditor } from '../state/editor'
import { useCluster } from './context'
import QuantityText from './QuantityText.vue'

defineProps<{ rows: readonly AttributeRow[] }>()
const editor = useEditor()
const { address } = useCluster()

const set = (attribute: string, part: Partial<OperationOf<'setAttribute'>>) =>
  editor.applyToSelection({ op: 'setAttribute', ...address, attribute, ...part })
</script>

<template>
  <section aria-labelledby="reporting">
    <div class="bar section-title"><h2 id="reporting">Reporting</h2></div>
    <table class="grid">
      <thead>
        <tr>
          <th class="switch">On</th>
          <th class="name">Attribute</th>
          <th class="setting">Min interval, s</th>
          <th class="setting">Max interval, s</th>
          <th class="change">Reportable change</th>
          <td class="wide-only" />
        </tr>
      </thead>
      <tbody>
        <template v-for="{ key, name, reporting } in rows" :key="key">
          <tr v-if="reporting" :class="{ 'is-off': !reporting.isOn }">
            <td class="switch">
              <CheckBox
                :is-on="reporting.isOn"
                :label="`Report ${name}`"
                :disabled="reporting.isForced"
                :commit="(reportable) => set(key, { reportable })"
              />
            </td>
            <td class="name">{{ name }}</td>
            <td>
              <NumberBox
                v-if="reporting.isOn"
                :value="reporting.minInterval"
                :label="`Min interval of ${name}`"
                :commit="(minInterval) => set(key, { minInterval })"
              />
            </td>
            <td>
              <NumberBox
                v-if="reporting.isOn"
                :value="reporting.maxInterval"
                :label="`Max interval of ${name}`"
                :commit="(maxInterval) => set(key, { maxInterval })"
              />
            </td>
            <td>
              <div v-if="reporting.isOn && reporting.reportableChange !== null" class="bar with-quantity">
                <NumberBox
                  :value="reporting.reportableChange"
                  :label="`Reportable change of ${name}`"
                  :commit="(reportableChange) => set(key, { reportableChange })"
                />
                <QuantityText :quantity="reporting.changeQuantity" />
              </div>
              <span v-else-if="reporting.isOn" class="muted plain">Any</span>
            </td>
            <td class="wide-only why">{{ reporting.isForced ? 'The data model requires it' : '' }}</td>
          </tr>
        </template>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.setting {
  width: 112px;
}
.change {
  width: 172px;
}
</style>
