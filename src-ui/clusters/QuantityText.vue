<script setup lang="ts">
/** A box with no value yet has the unit beside it. */
defineProps<{ quantity: string | null; unit?: string | null }>()
</script>

<template>
  <span v-if="quantity ?? unit" class="quantity">{{ quantity ?? `in ${unit}` }}</span>
</template>
