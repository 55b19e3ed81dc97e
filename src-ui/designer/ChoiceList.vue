<script setup lang="ts">
import { computed } from 'vue'
import { groupBy } from '#shared/util/collections'
import type { Choice } from './choice-lists'

const { choices } = defineProps<{ choices: readonly Choice[] }>()
const chosen = defineModel<string>({ required: true })

// A value that is no choice is still what the file says.
const groups = computed(() => {
  const isKnown = choices.some(({ value }) => value === chosen.value)
  const all: readonly Choice[] = isKnown
    ? choices
    : [{ value: chosen.value, label: chosen.value }, ...choices]
  return [...groupBy(all, ({ group }) => group)]
})
</script>

<template>
  <select v-model="chosen" class="box" autocomplete="off">
    <template v-for="[group, members] in groups" :key="group ?? ''">
      <optgroup v-if="group" :label="group">
        <option v-for="it in members" :key="it.value" :value="it.value">{{ it.label }}</option>
      </optgroup>
      <option v-for="it in members" v-else :key="it.value" :value="it.value">{{ it.label }}</option>
    </template>
  </select>
</template>
