<script setup lang="ts">
import { capitalized } from '../common/text'
import { useEditor } from '../state/editor'
import { useCluster } from './context'
import ElementRow from './ElementRow.vue'
import { switching, type AnyRow } from './elements'

const { kind } = defineProps<{ kind: 'feature' | 'command' | 'event'; rows: readonly AnyRow[] }>()
const editor = useEditor()
const { address } = useCluster()

const set = (row: AnyRow, enabled: boolean) =>
  editor.applyToSelection(switching(address, { kind, row }, enabled))
</script>

<template>
  <section :aria-labelledby="`${kind}s`">
    <div class="bar wraps section-title">
      <h2 :id="`${kind}s`">{{ capitalized(kind) }}s</h2>
      <slot />
    </div>
    <table class="grid">
      <thead>
        <tr>
          <th class="switch">On</th>
          <th class="name">Name</th>
          <th class="code wide-only">{{ kind === 'feature' ? 'Code' : 'ID' }}</th>
          <template v-if="kind === 'command'">
            <th class="short">Direction</th>
            <th class="response">Response</th>
          </template>
          <th v-if="kind === 'event'" class="short">Priority</th>
          <th class="wide-only">Why</th>
        </tr>
      </thead>
      <tbody>
        <ElementRow
          v-for="row in rows"
          :key="`${row.key}/${row.direction}`"
          v-memo="[row]"
          :row="row"
          :kind="kind"
          :facts="[row.signature ?? `bit ${row.key}`]"
          :commit="(isOn) => set(row, isOn)"
        >
          <template v-if="kind === 'command'">
            <td class="muted">{{ row.direction === 'incoming' ? 'Receives' : 'Sends' }}</td>
            <td class="muted clip" :title="row.response ?? undefined">{{ row.response }}</td>
          </template>
          <td v-if="kind === 'event'" class="muted">{{ capitalized(row.priority ?? '') }}</td>
        </ElementRow>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.short {
  width: 112px;
}
.response {
  width: 28%;
}
@container (max-width: 919.99px) {
  .short {
    width: 92px;
  }
}
</style>
