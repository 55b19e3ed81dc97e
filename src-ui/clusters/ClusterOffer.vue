<script setup lang="ts">
import { computed } from 'vue'
import type { Operation } from '#shared/operations/operation'
import type { ClusterView } from '#shared/rest/cluster-views'
import TextButton from '../common/TextButton.vue'
import { useEditor } from '../state/editor'
import { useCluster } from './context'
import { switching } from './elements'

const { cluster } = defineProps<{ cluster: ClusterView }>()
const editor = useEditor()
const { address, sought } = useCluster()

const isDisallowed = computed(() => cluster.status === 'disallowed')

/** What was looked for comes with the cluster, unless that takes a choice of features first. */
const included = computed(() => {
  const { kind, row } = sought.value ?? {}
  const isOpen = row?.status === 'disallowed' || (row?.status === 'undecided' && kind !== 'feature')
  return isOpen ? undefined : sought.value
})
const label = computed(() => {
  const name = included.value?.row.name
  return `Enable${name === undefined ? '' : ` with ${name}`}${isDisallowed.value ? ' anyway' : ''}`
})

/** The cluster and what was looked for in it are one step to undo. */
function enabling(endpoint: number): Operation[] {
  const [at, element] = [{ ...address, endpoint }, included.value]
  return [{ op: 'setCluster', ...at, enabled: true }, ...(element ? [switching(at, element, true)] : [])]
}

/** With a remedy, the cluster can end up on a new endpoint, and the page follows it there. */
async function enable(remedy?: Operation): Promise<void> {
  const element = sought.value
  const last = Math.max(...editor.view.value.endpoints.map(({ id }) => id))
  const endpoint = remedy?.op === 'addEndpoint' ? last + 1 : address.endpoint
  const first = remedy ? [remedy.op === 'addEndpoint' ? { ...remedy, endpoint } : remedy] : []
  const found = { ...address, endpoint, element: element?.row.name, kind: element?.kind ?? 'cluster' }
  const operations = [...first, ...enabling(endpoint)]
  await editor.edit(
    () => editor.client.apply({ session: editor.id, operations }),
    () => found,
  )
}
</script>

<template>
  <div class="banner inset wraps offer" :class="{ 'is-warning': isDisallowed }">
    <span class="grow text">
      This {{ cluster.side }} is off on endpoint {{ address.endpoint
      }}{{ isDisallowed ? ', and is not allowed there.' : '. Enabling it brings all that it requires.' }}
    </span>
    <TextButton
      v-for="({ title, operation }, index) in cluster.remedies"
      :key="title"
      :label="title"
      :is-primary="index === 0"
      @click="enable(operation)"
    />
    <TextButton :label="label" :is-primary="!isDisallowed" @click="enable()" />
  </div>
</template>

<style scoped>
.offer {
  margin: 4px 0;
}
.text {
  flex-basis: 200px;
}
</style>
