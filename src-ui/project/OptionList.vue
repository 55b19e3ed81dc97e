<script setup lang="ts">
import type { OptionView } from '#shared/rest/session-views'
import { MANUFACTURER_CODE } from '#shared/views/options'
import SelectBox from '../common/SelectBox.vue'
import { capitalized } from '../common/text'
import TextBox from '../common/TextBox.vue'
import { useEditor } from '../state/editor'

const editor = useEditor()
const { view } = editor

/** A long list, such as that of manufacturers, suggests values without ruling out others. */
const MOST_CHOICES = 12

const labelOf = (key: string) =>
  key === MANUFACTURER_CODE
    ? 'Manufacturer code'
    : capitalized(key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`))

const meaningOf = ({ value, choices }: OptionView) =>
  value ? choices.find((it) => Number(it.value) === Number(value))?.label : undefined

/** An empty box takes the option out of the file. */
const set = (key: string, text: string) => editor.apply({ op: 'setOption', key, value: text.trim() || null })
</script>

<template>
  <section aria-labelledby="options">
    <div class="bar section-title"><h2 id="options">Options</h2></div>
    <div v-for="({ key, value, choices }, index) in view.options" :key="key" class="bar line">
      <span class="clip key" :title="key">{{ labelOf(key) }}</span>
      <SelectBox
        v-if="choices.length > 0 && choices.length <= MOST_CHOICES"
        class="value"
        :value="value ?? ''"
        :label="labelOf(key)"
        :choices="choices"
        :commit="(it) => set(key, it)"
      />
      <template v-else>
        <TextBox
          class="value"
          :value="value ?? ''"
          :label="labelOf(key)"
          :placeholder="key === MANUFACTURER_CODE ? '0x0000 to 0xFFFF' : undefined"
          :list="`option-${index}`"
          :commit="(it) => set(key, it)"
        />
        <span class="clip muted">{{ meaningOf({ key, value, choices }) }}</span>
        <datalist :id="`option-${index}`">
          <option v-for="(it, position) in choices" :key="position" :value="it.value">{{ it.label }}</option>
        </datalist>
      </template>
    </div>
  </section>
</template>

<style scoped>
.key,
.value {
  flex: none;
  width: 200px;
}
</style>
