<script setup lang="ts">
import { inject, ref, watch } from 'vue'
import { EDITS_SEVERAL, type Commit } from './commit'

const props = defineProps<{ value: string; label: string; commit: Commit<string> }>()

/** What was typed and is not yet in the file. Text that was refused stays, so that it can be corrected. */
const draft = ref<string>()
const refused = ref<string>()
const editsSeveral = inject(EDITS_SEVERAL, undefined)
let sent: string | undefined

function reset(): void {
  draft.value = refused.value = sent = undefined
}

async function submit(): Promise<void> {
  const text = draft.value
  if (text === undefined || text === sent) return
  sent = text
  const isTaken = (text === props.value && !editsSeveral?.value) || (await props.commit(text))
  if (!isTaken) refused.value = text
  else if (draft.value === text) reset()
}

function escape(event: KeyboardEvent): void {
  if (draft.value !== undefined) event.stopPropagation()
  reset()
}

watch(
  () => props.value,
  () => {
    if (draft.value === sent) reset()
  },
)
</script>

<template>
  <input
    class="box"
    autocomplete="off"
    spellcheck="false"
    :value="draft ?? value"
    :aria-label="label"
    :aria-invalid="draft !== undefined && draft === refused"
    :data-settled="draft === undefined ? '' : undefined"
    @input="draft = ($event.target as HTMLInputElement).value"
    @keydown.enter.prevent="submit"
    @keydown.esc="escape"
    @blur="submit"
  />
</template>
