<script setup lang="ts">
import { ref } from 'vue'
import ChoiceBar from '../common/ChoiceBar.vue'
import DialogFrame from '../common/DialogFrame.vue'
import { useDialog } from '../common/dialogs'
import ManualView from './ManualView.vue'

/** `shortcuts` are those of the commands, which depend on the host. */
const { shortcuts } = defineProps<{ shortcuts: readonly (readonly [keys: string, action: string])[] }>()
defineEmits<{ ok: []; hide: [] }>()
const { dialog } = useDialog()

const TABS = ['Keys', 'Manual', 'About'].map((label) => ({ value: label, label }))
const tab = ref('Keys')
const version = ZAPLINE_VERSION
const keys = [
  ...shortcuts,
  ['/', "Go to the page's filter"],
  ['Arrow keys', 'Move in a list or a column'],
  ['Space', 'Switch what has the focus'],
  ['Enter, Escape', 'Take or drop what was typed in a box'],
  ['Shift+click, Shift+arrow', 'Select a range of endpoints'],
  ['Ctrl+click, Ctrl+A', 'Select one more endpoint, or all'],
  ['Delete', 'Delete the selected endpoints'],
]
</script>

<template>
  <DialogFrame :dialog="dialog" title="Help" dismissal="Close" is-wide>
    <div class="bar"><ChoiceBar v-model="tab" label="Help" :choices="TABS" /></div>
    <div class="topic">
      <div v-if="tab === 'Keys'" class="keys" tabindex="0" role="region" aria-label="Keys">
        <table class="grid">
          <tbody>
            <tr v-for="[pressed, action] in keys" :key="pressed">
              <th scope="row">
                <kbd>{{ pressed }}</kbd>
              </th>
              <td>{{ action }}</td>
            </tr>
          </tbody>
        </table>
      </div>
      <ManualView v-else-if="tab === 'Manual'" first="docs/editor.md" />
      <template v-else>
        <p>
          <strong>Zapline {{ version }}</strong>
        </p>
        <p>
          A configurator and code generator for Matter and Zigbee devices. It works with ZAP's files and
          templates.
        </p>
        <p class="muted">
          Under the Apache License 2.0. The built-in data models come from matter.js and zigbee-herdsman. The
          file NOTICE has the credits.
        </p>
      </template>
    </div>
  </DialogFrame>
</template>

<style scoped>
.topic {
  display: flex;
  flex-direction: column;
  gap: 8px;
  height: 64vh;
}
.keys {
  overflow-y: auto;
}
th {
  width: 220px;
}
</style>
