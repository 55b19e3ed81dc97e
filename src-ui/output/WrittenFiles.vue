<script setup lang="ts" generic="File extends { name: string; state: string }">
defineProps<{ summary: string; label: string; files: readonly File[] }>()
</script>

<template>
  <div class="field" role="status">
    {{ summary }}
    <div class="choices written" role="group" :aria-label="label" tabindex="0">
      <div v-for="file in files" :key="file.name" class="file">
        <div class="bar">
          <span class="clip grow">{{ file.name }}</span>
          <span class="muted">{{ file.state }}</span>
        </div>
        <slot :file="file" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.written {
  height: auto;
  max-height: var(--list-height);
}
.file {
  padding: 3px 8px;
  color: var(--text);
}
</style>
