<script setup lang="ts">
import type { RunView } from '#shared/rest/running/views'

defineProps<{ log: RunView['log'] }>()

const timeText = (time: number) => new Date(time).toTimeString().slice(0, 8)
</script>

<template>
  <section class="log" aria-labelledby="device-log">
    <div class="bar section-title"><h2 id="device-log">Log</h2></div>
    <ol tabindex="0" aria-label="What happened, the latest first">
      <li v-for="{ number, time, text, isRefusal } in log" :key="number">
        <code class="muted">{{ timeText(time) }}</code>
        <span :class="{ 'is-error': isRefusal }">{{ text }}</span>
      </li>
    </ol>
  </section>
</template>

<style scoped>
.log {
  position: sticky;
  top: 0;
}
ol {
  max-height: 60vh;
  margin: 0;
  padding: 0;
  overflow-y: auto;
  border-top: 1px solid var(--line);
  list-style: none;
}
li {
  display: flex;
  align-items: baseline;
  gap: 10px;
  padding: 4px 0;
  border-bottom: 1px solid var(--line);
  font-size: 12px;
  line-height: 17px;
}
li span {
  min-width: 0;
  overflow-wrap: anywhere;
}
</style>
