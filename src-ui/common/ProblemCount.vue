<script setup lang="ts">
import { count } from '#shared/util/words'

defineProps<{ errors: number; warnings: number }>()
</script>

<template>
  <span
    v-if="errors > 0"
    class="count is-error"
    role="img"
    :aria-label="count(errors, 'error')"
    :title="count(errors, 'error')"
    >{{ errors }}</span
  >
  <span
    v-if="warnings > 0"
    class="count is-warning"
    role="img"
    :aria-label="count(warnings, 'warning')"
    :title="count(warnings, 'warning')"
    >{{ warnings }}</span
  >
</template>
