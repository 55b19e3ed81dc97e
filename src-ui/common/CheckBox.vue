<script setup lang="ts">
import { nextTick } from 'vue'
import type { Commit } from './commit'

const props = defineProps<{ isOn: boolean; label: string; commit: Commit<boolean> }>()

async function change({ target }: Event): Promise<void> {
  const box = target as HTMLInputElement
  const wanted = box.checked
  await props.commit(wanted)
  await nextTick()
  if (box.checked === wanted) box.checked = props.isOn
}
</script>

<template>
  <input type="checkbox" autocomplete="off" :checked="isOn" :aria-label="label" @change="change" />
</template>
