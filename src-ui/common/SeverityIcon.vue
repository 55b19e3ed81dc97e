<script setup lang="ts">
import { mdiAlertOutline, mdiCloseCircleOutline, mdiInformationOutline } from '@mdi/js'
import type { Severity } from '#shared/diagnostics/diagnostic'

defineProps<{ severity: Severity }>()
const ICONS = { error: mdiCloseCircleOutline, warning: mdiAlertOutline, note: mdiInformationOutline }
</script>

<template>
  <svg class="severity" :class="`is-${severity}`" viewBox="0 0 24 24" role="img" :aria-label="severity">
    <path :d="ICONS[severity]" />
  </svg>
</template>

<style scoped>
.severity {
  flex: none;
  width: 15px;
  height: 15px;
  fill: currentColor;
  vertical-align: -3px;
}
</style>
