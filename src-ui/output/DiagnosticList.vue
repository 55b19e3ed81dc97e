<script setup lang="ts">
import type { Diagnostic } from '#shared/diagnostics/diagnostic'
import SeverityIcon from '../common/SeverityIcon.vue'
import { capitalized } from '../common/text'

defineProps<{ diagnostics: readonly Diagnostic[] }>()
</script>

<template>
  <ul class="diagnostics" tabindex="0" aria-label="Diagnostics">
    <li v-for="({ severity, message, hint, file, line }, index) in diagnostics" :key="index">
      <SeverityIcon :severity="severity" /> {{ capitalized(message) }}
      <div v-if="file" class="muted more">{{ file }}{{ line === undefined ? '' : `:${line}` }}</div>
      <div v-if="hint" class="muted more">{{ capitalized(hint) }}</div>
    </li>
  </ul>
</template>

<style scoped>
.diagnostics {
  display: grid;
  gap: 8px;
  align-content: start;
  max-height: var(--list-height, 100%);
  margin: 0;
  padding: 0;
  overflow-y: auto;
  list-style: none;
  overflow-wrap: anywhere;
}
.more {
  padding-left: 19px;
}
</style>
