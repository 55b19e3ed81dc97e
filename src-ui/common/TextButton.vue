<script setup lang="ts">
import { QBtn } from 'quasar'

defineProps<{ label: string; isPrimary?: boolean }>()
</script>

<template>
  <QBtn
    :label="label"
    class="text-button"
    :class="{ 'is-primary': isPrimary }"
    no-caps
    no-wrap
    unelevated
    dense
    ><slot
  /></QBtn>
</template>
