<script setup lang="ts">
import type { ClusterView, ElementRow as Row } from '../../src-shared/rest/cluster-views'
import { capitalized } from '../common/text'
import { useEditor } from '../state/editor'
import { useCluster } from './context'
import ElementRow from './ElementRow.vue'

type AnyRow = Row & Partial<Pick<ClusterView['commands'][number], 'direction' | 'signature'>>

const { kind } = defineProps<{ kind: 'feature' | 'command' | 'event'; rows: readonly AnyRow[] }>()
const editor = useEditor()
const { address } = useCluster()

function set({ key, direction }: AnyRow, enabled: boolean): Promise<boolean> {
  if (kind === 'feature') return editor.apply({ op: 'setFeature', ...address, feature: key, enabled })
  if (kind === 'event') return editor.apply({ op: 'setEvent', ...address, event: key, enabled })
  return editor.apply({ op: 'setCommand', ...address, command: key, direction, enabled })
}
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
          <th v-if="kind === 'command'" class="direction">Direction</th>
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
          <td v-if="row.direction" class="muted">
            {{ row.direction === 'incoming' ? 'Receives' : 'Sends' }}
          </td>
        </ElementRow>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.direction {
  width: 96px;
}
</style>
