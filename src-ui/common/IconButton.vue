<script setup lang="ts">
import { QBtn } from 'quasar'

const { hint = undefined, isPressed = undefined } = defineProps<{
  icon: string
  label: string
  hint?: string
  isPressed?: boolean
}>()
</script>

<template>
  <QBtn
    :icon="icon"
    :aria-label="label"
    :title="hint ?? label"
    :aria-pressed="isPressed"
    class="icon-button"
    flat
    dense
    ><slot
  /></QBtn>
</template>
