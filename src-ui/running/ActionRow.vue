<script setup lang="ts">
import { ref } from 'vue'
import type { LiveAction, LiveCluster } from '#shared/rest/running/views'
import TextButton from '../common/TextButton.vue'
import { useEditor } from '../state/editor'

const { cluster, action } = defineProps<{ cluster: LiveCluster; action: LiveAction }>()
const { running } = useEditor()

const verb = cluster.side === 'client' ? 'Send' : 'Fire'
const fields = ref(action.fields)
const isRefused = ref(false)

async function act(): Promise<void> {
  isRefused.value = !(await running.ask({
    action: cluster.side === 'client' ? 'send' : 'fire',
    cluster: String(cluster.id),
    element: String(action.id),
    value: fields.value,
  }))
}
</script>

<template>
  <tr>
    <td class="name">{{ action.name }}</td>
    <td>
      <input
        v-if="action.fields"
        v-model="fields"
        class="box"
        autocomplete="off"
        spellcheck="false"
        :aria-label="`Fields of ${action.name} of ${cluster.name}`"
        :aria-invalid="isRefused"
        @keydown.enter.prevent="act"
      />
    </td>
    <td>
      <TextButton :label="verb" :aria-label="`${verb} ${action.name} of ${cluster.name}`" @click="act" />
    </td>
  </tr>
</template>
