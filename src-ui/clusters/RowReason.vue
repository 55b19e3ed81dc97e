<script setup lang="ts">
import { computed } from 'vue'
import type { ElementRow } from '#shared/rest/cluster-views'
import type { Problem } from '#shared/rest/session-views'
import SeverityIcon from '../common/SeverityIcon.vue'
import { capitalized } from '../common/text'

const { row, problem } = defineProps<{ row: ElementRow; problem: Problem | undefined }>()

/** The rule explains why something should be on or off. Any other problem says what it is, without its place. */
const text = computed(() => {
  if (!problem || /^(missing|disallowed)-|^(provisional|deprecated)$/.test(problem.code)) return row.reason
  return capitalized(problem.message.replace(/^endpoint \d+, .*?: | of .* on endpoint \d+/, ''))
})
</script>

<template>
  <div class="why" :class="problem && `is-${problem.severity}`">
    <SeverityIcon v-if="problem" :severity="problem.severity" />
    {{ text }}
  </div>
</template>
