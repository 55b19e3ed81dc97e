<script setup lang="ts">
import { QDialog } from 'quasar'
import type { DialogHandle } from './dialogs'
import TextButton from './TextButton.vue'

const {
  action = undefined,
  canFinish = true,
  dismissal = 'Cancel',
} = defineProps<{
  dialog: DialogHandle
  title: string
  /** The button that Enter presses. */
  action?: string
  canFinish?: boolean
  dismissal?: string
  isWide?: boolean
}>()
const emit = defineEmits<{ finish: [] }>()

// A browser honours `autofocus` only once for each page, and Quasar would then choose the button.
const vTakesFocus = {
  mounted: (form: HTMLElement) => form.querySelector<HTMLElement>('[autofocus]')?.focus(),
}
</script>

<template>
  <QDialog :ref="dialog.attach" :aria-label="title" :transition-duration="0" @hide="dialog.onHide">
    <form
      v-takes-focus
      class="dialog"
      :class="{ 'is-wide': isWide }"
      @submit.prevent="canFinish && emit('finish')"
    >
      <h2>{{ title }}</h2>
      <slot />
      <div class="bar actions">
        <slot name="answers" />
        <TextButton :label="dismissal" @click="dialog.close" />
        <TextButton
          v-if="action"
          :label="action"
          type="submit"
          data-autofocus
          is-primary
          :disable="!canFinish"
        />
      </div>
    </form>
  </QDialog>
</template>

<style scoped>
.dialog.is-wide {
  width: 1080px;
}
.actions {
  justify-content: flex-end;
}
</style>
