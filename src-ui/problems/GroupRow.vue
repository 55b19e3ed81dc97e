<script setup lang="ts">
import { mdiChevronDown, mdiChevronRight, mdiEyeOffOutline, mdiHelpCircleOutline } from '@mdi/js'
import { count } from '#shared/util/words'
import SeverityIcon from '../common/SeverityIcon.vue'
import { capitalized } from '../common/text'
import { reviewFixes } from '../review/actions'
import { useEditor } from '../state/editor'
import { explain, ignore } from './actions'
import RowButton from './RowButton.vue'
import type { Group } from './rows'

defineProps<{ group: Group; canIgnore: boolean }>()
defineEmits<{ toggle: [] }>()
const editor = useEditor()
</script>

<template>
  <div class="problem-row">
    <button type="button" class="item" :aria-expanded="group.isOpen" @click="$emit('toggle')">
      <svg viewBox="0 0 24 24" class="chevron" aria-hidden="true">
        <path :d="group.isOpen ? mdiChevronDown : mdiChevronRight" />
      </svg>
      <SeverityIcon :severity="group.severity" />
      <span class="message"
        ><strong>{{ capitalized(group.title) }}</strong
        >{{ ' ' }}<span class="muted amount">{{ count(group.problems.length, 'problem') }}</span></span
      >
    </button>
    <template v-if="group.code !== undefined">
      <button
        v-if="group.problems.some(({ fix }) => fix)"
        type="button"
        class="link"
        @click="reviewFixes(editor, group.code)"
      >
        Fix these…
      </button>
      <RowButton :icon="mdiHelpCircleOutline" label="Explain" @click="explain(editor, group.problems)" />
    </template>
    <RowButton
      v-if="canIgnore"
      :icon="mdiEyeOffOutline"
      label="Ignore these…"
      @click="ignore(editor, group.problems)"
    />
  </div>
</template>

<style scoped>
.chevron {
  flex: none;
  width: 15px;
  margin-right: -2px;
  fill: var(--muted);
}
.amount {
  margin-left: 6px;
  white-space: nowrap;
}
</style>
