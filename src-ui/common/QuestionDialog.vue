<script setup lang="ts">
import DialogFrame from './DialogFrame.vue'
import { useDialog } from './dialogs'
import TextButton from './TextButton.vue'

defineProps<{ title: string; text: string; answers: readonly string[] }>()
defineEmits<{ ok: [answer: string]; hide: [] }>()
const { dialog, finish } = useDialog<string>()
</script>

<template>
  <DialogFrame :dialog="dialog" :title="title" :action="answers[0]" @finish="finish(answers[0])">
    <p>{{ text }}</p>
    <template #answers>
      <TextButton v-for="answer in answers.slice(1)" :key="answer" :label="answer" @click="finish(answer)" />
    </template>
  </DialogFrame>
</template>
