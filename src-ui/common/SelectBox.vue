<script setup lang="ts">
import { computed, nextTick } from 'vue'
import type { Commit } from './commit'

const props = defineProps<{
  value: string
  label: string
  choices: readonly { value: string; label: string }[]
  commit: Commit<string>
}>()

// A value that is no choice is still what the file says.
const shown = computed(() =>
  props.choices.some(({ value }) => value === props.value)
    ? props.choices
    : [{ value: props.value, label: props.value }, ...props.choices],
)

async function change({ target }: Event): Promise<void> {
  const box = target as HTMLSelectElement
  const wanted = box.value
  await props.commit(wanted)
  await nextTick()
  if (box.value === wanted) box.value = props.value
}
</script>

<template>
  <select class="box" autocomplete="off" :value="value" :aria-label="label" @change="change">
    <option v-for="(choice, index) in shown" :key="index" :value="choice.value">{{ choice.label }}</option>
  </select>
</template>
