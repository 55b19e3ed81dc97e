<script setup lang="ts">
import { hex, parseSmallInteger } from '#shared/values/numbers'
import { useApplication } from '../state/application'
import type { Commit } from './commit'
import TextBox from './TextBox.vue'

const props = defineProps<{
  value: number | string | null
  label: string
  isHexadecimal?: boolean
  commit: Commit<number>
}>()
const { feedback } = useApplication()

async function commitText(text: string): Promise<boolean> {
  const number = parseSmallInteger(text)
  if (number !== undefined && number >= 0) return props.commit(number)
  feedback.refuse(`${props.label} is a whole number, not "${text}".`)
  return false
}
</script>

<template>
  <TextBox
    class="number"
    inputmode="numeric"
    :value="isHexadecimal && typeof value === 'number' ? hex(value, 4) : String(value ?? '')"
    :label="label"
    :commit="commitText"
  />
</template>
