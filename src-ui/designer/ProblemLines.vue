<script setup lang="ts">
import { computed } from 'vue'
import type { DesignPath } from '#shared/design/parts'
import { groupBy } from '#shared/util/collections'
import SeverityIcon from '../common/SeverityIcon.vue'
import { capitalized } from '../common/text'
import { controlId } from './checking'
import { useDesigner } from './context'

/** Those of one part and of its settings, without those of its members. */
const { path } = defineProps<{ path: DesignPath }>()
const { problems } = useDesigner()

const groups = computed(() => {
  const own = problems.value.filter(
    (it) => it.path.length <= path.length + 1 && path.every((key, index) => it.path[index] === key),
  )
  return [...groupBy(own, (it) => controlId(it.path))]
})
</script>

<template>
  <div v-for="[id, group] in groups" :id="`${id}-problems`" :key="id" class="lines" role="alert">
    <p v-for="({ severity, message, hint }, index) in group" :key="index" :class="`is-${severity}`">
      <SeverityIcon :severity="severity" /> {{ capitalized(message) }}.
      <span v-if="hint" class="muted">{{ capitalized(hint) }}</span>
    </p>
  </div>
</template>

<style scoped>
.lines {
  overflow-wrap: anywhere;
}
</style>
