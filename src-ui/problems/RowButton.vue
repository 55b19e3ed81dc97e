<script setup lang="ts">
// Quasar's button costs too much to have two in every row of a list that each edit redraws.
defineProps<{ icon: string; label: string }>()
</script>

<template>
  <button type="button" :aria-label="label" :title="label">
    <svg viewBox="0 0 24 24" aria-hidden="true"><path :d="icon" /></svg>
  </button>
</template>

<style scoped>
button {
  display: grid;
  flex: none;
  place-items: center;
  width: 26px;
  height: 26px;
  border-radius: var(--radius);
  color: var(--muted);
}
button:hover {
  background: var(--hover);
}
svg {
  width: 15px;
  fill: currentColor;
}
</style>
