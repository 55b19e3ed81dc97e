<script setup lang="ts">
import { computed } from 'vue'
import { endpointsText } from '#shared/operations/endpoint-sets'
import TextButton from '../common/TextButton.vue'
import { useEditor } from '../state/editor'
import { hasCluster } from '../state/selection'

const { selection, endpoint, cluster } = useEditor()
const affected = computed(() =>
  selection.endpoints.value
    .filter(
      (it) =>
        !cluster.value?.isOn ||
        it === endpoint.value ||
        hasCluster(it, cluster.value.key, cluster.value.side),
    )
    .map(({ id }) => id),
)
</script>

<template>
  <p v-if="endpoint && selection.endpoints.value.length > 1" class="banner" role="status">
    <span class="grow">
      A change here goes to <strong>{{ endpointsText(affected) }}</strong>. The values shown are those of
      endpoint {{ endpoint.id }}.
    </span>
    <TextButton :label="`Edit only endpoint ${endpoint.id}`" @click="selection.choose([])" />
  </p>
</template>
