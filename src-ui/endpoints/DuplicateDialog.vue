<script setup lang="ts">
import { computed, ref } from 'vue'
import { LIMITS } from '#shared/limits'
import DialogFrame from '../common/DialogFrame.vue'
import { useDialog } from '../common/dialogs'

defineProps<{ endpoint: number }>()
defineEmits<{ ok: [count: number]; hide: [] }>()
const { dialog, finish } = useDialog<number>()
const typed = ref('1')
const count = computed(() => (/^\d+$/.test(typed.value.trim()) ? Number(typed.value) : 0))
const isValid = computed(() => count.value >= 1 && count.value < LIMITS.endpoints)
</script>

<template>
  <DialogFrame
    :dialog="dialog"
    :title="`Duplicate endpoint ${endpoint}`"
    action="Duplicate"
    :can-finish="isValid"
    @finish="finish(count)"
  >
    <label class="field">
      Number of copies
      <input
        v-model="typed"
        class="box"
        inputmode="numeric"
        autofocus
        :aria-invalid="!isValid"
        aria-describedby="about-copies"
        @focus="($event.target as HTMLInputElement).select()"
      />
    </label>
    <p id="about-copies" :class="isValid ? 'muted' : 'is-error'">
      {{
        isValid
          ? 'The copies take the next free numbers, and have the same parent.'
          : `Give a whole number from 1 to ${LIMITS.endpoints - 1}.`
      }}
    </p>
  </DialogFrame>
</template>
