<script setup lang="ts">
import TextButton from '../common/TextButton.vue'

defineProps<{ location: string }>()
defineEmits<{ trust: [] }>()
</script>

<template>
  <div class="banner is-warning inset">
    <div class="grow">
      <p>Templates can run code on this machine. Trust these only if you know where they come from.</p>
      <code class="location">{{ location }}</code>
    </div>
    <TextButton label="Trust" @click="$emit('trust')" />
  </div>
</template>

<style scoped>
.location {
  overflow-wrap: anywhere;
}
</style>
