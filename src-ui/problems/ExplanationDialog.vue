<script setup lang="ts">
import type { Problem } from '#shared/rest/session-views'
import { markedTitle } from '#shared/validation/fix-wording'
import DialogFrame from '../common/DialogFrame.vue'
import { useDialog } from '../common/dialogs'
import SeverityIcon from '../common/SeverityIcon.vue'
import { capitalized } from '../common/text'
import TextButton from '../common/TextButton.vue'

defineProps<{ problem: Problem; others: number; canIgnore: boolean }>()
defineEmits<{ ok: [answer: 'fix' | 'ignore']; hide: [] }>()
const { dialog, finish } = useDialog<'fix' | 'ignore'>()
</script>

<template>
  <DialogFrame
    :dialog="dialog"
    :title="capitalized(problem.summary ?? problem.code.replaceAll('-', ' '))"
    dismissal="Close"
  >
    <div class="words" tabindex="-1" autofocus>
      <p><SeverityIcon :severity="problem.severity" /> {{ capitalized(problem.message) }}.</p>
      <p v-if="others > 0" class="muted">And {{ others }} more like it.</p>
      <p v-if="problem.hint">{{ capitalized(problem.hint) }}.</p>
      <p v-if="problem.file" class="muted">
        {{ problem.file }}{{ problem.line === undefined ? '' : `:${problem.line}` }}
      </p>
      <h2>
        The rule <code>{{ problem.code }}</code>
      </h2>
      <p>
        {{
          problem.explanation ??
          'This comes from reading the file or its packages, before any rule is checked.'
        }}
      </p>
      <template v-if="problem.fix">
        <h2>The fix</h2>
        <p>{{ capitalized(markedTitle(problem.fix)) }}:</p>
        <ul>
          <li v-for="(effect, index) in problem.fix.effects" :key="index">{{ capitalized(effect) }}</li>
        </ul>
      </template>
    </div>
    <template #answers>
      <TextButton
        v-if="problem.fix"
        :label="others > 0 ? 'Review the fixes…' : 'Apply the fix'"
        @click="finish('fix')"
      />
      <TextButton v-if="canIgnore" label="Ignore…" @click="finish('ignore')" />
    </template>
  </DialogFrame>
</template>

<style scoped>
.words {
  display: flex;
  flex-direction: column;
  gap: 4px;
  outline: 0 !important;
  overflow-wrap: anywhere;
}
h2 {
  margin-top: 10px;
}
code {
  margin-left: 4px;
  letter-spacing: 0;
  text-transform: none;
}
ul {
  margin: 0;
  padding-left: 18px;
  color: var(--muted);
}
</style>
