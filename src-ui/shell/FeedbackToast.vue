<script setup lang="ts">
import type { Feedback } from '../state/feedback'

const { feedback } = defineProps<{ feedback: Feedback }>()
const { toast, clearance } = feedback
</script>

<template>
  <div
    v-if="toast"
    class="feedback"
    :class="{ 'is-refusal': toast.isRefusal }"
    :style="{ bottom: `${clearance + 12}px` }"
    role="alert"
  >
    <div class="grow">
      <p>{{ toast.message }}</p>
      <p v-if="toast.caption" class="why">{{ toast.caption }}</p>
    </div>
    <button type="button" class="link" @click="feedback.clear()">Dismiss</button>
  </div>
</template>

<style scoped>
/* Above the problems, right of the side bar, and in front of dialogs. */
.feedback {
  position: fixed;
  right: 12px;
  z-index: 9500;
  display: flex;
  align-items: flex-start;
  gap: 14px;
  max-width: clamp(240px, 100vw - 280px, 420px);
  padding: 10px 14px;
  border: 1px solid var(--line);
  border-left: 3px solid var(--accent);
  border-radius: 8px;
  background: var(--raised);
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
  pointer-events: none;
}
.is-refusal {
  border-left-color: var(--error);
}
.why {
  margin-top: 2px;
  white-space: pre-line;
}
.link {
  flex: none;
  min-height: 24px;
  margin: -2px 0;
  pointer-events: all;
}
</style>
