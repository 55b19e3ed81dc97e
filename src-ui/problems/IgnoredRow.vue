<script setup lang="ts">
import { computed } from 'vue'
import type { IgnoreView } from '#shared/rest/session-views'
import { capitalized } from '../common/text'
import { useEditor } from '../state/editor'
import { stopIgnoring } from './actions'
import { placeTitle } from './rows'

const { entry } = defineProps<{ entry: IgnoreView }>()
const editor = useEditor()

const text = computed(() => {
  const { place, messages } = entry
  const [first] = messages
  if (first !== undefined) return messages.length > 1 ? `${first}, and ${messages.length - 1} more` : first
  return `nothing matches ${[place.code, placeTitle(place), place.element].filter(Boolean).join(', ')}`
})
</script>

<template>
  <div class="problem-row">
    <p class="message ignored">
      <span class="tag">Ignored</span> <span class="muted">{{ capitalized(text) }}.</span> Reason:
      {{ entry.reason }}
    </p>
    <button type="button" class="link" @click="stopIgnoring(editor, entry)">Stop ignoring</button>
  </div>
</template>

<style scoped>
.ignored {
  flex: 1;
  padding: 3px 8px 4px;
}
.tag {
  display: inline-block;
}
</style>
