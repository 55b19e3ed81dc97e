<script setup lang="ts">
import { ref } from 'vue'
import type { Problem } from '#shared/rest/session-views'
import { count } from '#shared/util/words'
import DialogFrame from '../common/DialogFrame.vue'
import { useDialog } from '../common/dialogs'
import { capitalized } from '../common/text'

const MOST_SHOWN = 3

const { problems } = defineProps<{ problems: readonly Problem[]; list: string }>()
defineEmits<{ ok: [reason: string]; hide: [] }>()
const { dialog, finish } = useDialog<string>()
const reason = ref('')
const placeless = problems.find(({ place }) => place?.endpoint === undefined)
</script>

<template>
  <DialogFrame
    :dialog="dialog"
    :title="`Ignore ${count(problems.length, 'problem')}`"
    action="Ignore"
    :can-finish="reason.trim() !== ''"
    @finish="finish(reason)"
  >
    <ul>
      <li v-for="({ message }, index) in problems.slice(0, MOST_SHOWN)" :key="index">
        {{ capitalized(message) }}
      </li>
      <li v-if="problems.length > MOST_SHOWN">And {{ problems.length - MOST_SHOWN }} more</li>
    </ul>
    <p v-if="placeless" class="is-warning">
      It is about no endpoint, so every problem with the code {{ placeless.code }} will be ignored.
    </p>
    <label class="field">
      Reason
      <input v-model="reason" class="box" autofocus placeholder="Why the device is right as it is" />
    </label>
    <p class="muted">This is written to {{ list }} at once. The command line honours it too.</p>
  </DialogFrame>
</template>

<style scoped>
ul {
  margin: 0;
  padding-left: 18px;
  overflow-wrap: anywhere;
}
</style>
