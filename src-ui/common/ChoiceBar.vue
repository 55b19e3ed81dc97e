<script setup lang="ts" generic="Value extends string">
defineProps<{ label: string; choices: readonly { value: Value; label: string; title?: string }[] }>()
const chosen = defineModel<Value>({ required: true })
</script>

<template>
  <div class="segments" role="group" :aria-label="label">
    <button
      v-for="choice in choices"
      :key="choice.value"
      type="button"
      :title="choice.title"
      :aria-pressed="choice.value === chosen"
      @click="chosen = choice.value"
    >
      {{ choice.label }}
    </button>
  </div>
</template>
