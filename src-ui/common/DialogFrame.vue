<script setup lang="ts">
import { QDialog } from 'quasar'
import type { DialogHandle } from './dialogs'
import TextButton from './TextButton.vue'

const {
  dialog,
  action = undefined,
  mayDismiss = undefined,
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
  /** For a dialog that holds work. Escape, a click outside and the button that dismisses it all ask this first. */
  mayDismiss?: () => Promise<boolean>
}>()
const emit = defineEmits<{ finish: [] }>()

async function dismiss(): Promise<void> {
  if (!mayDismiss || (await mayDismiss())) dialog.close()
}

// A browser honours `autofocus` only once for each page, and Quasar would then choose the button.
const vTakesFocus = {
  mounted: (form: HTMLElement) => form.querySelector<HTMLElement>('[autofocus]')?.focus(),
}
</script>

<template>
  <QDialog
    :ref="dialog.attach"
    :aria-label="title"
    :transition-duration="0"
    :persistent="mayDismiss !== undefined"
    @shake="mayDismiss && dismiss()"
    @hide="dialog.onHide"
  >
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
        <TextButton :label="dismissal" @click="dismiss" />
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
