<script setup lang="ts">
import SelectBox from '../common/SelectBox.vue'
import { capitalized } from '../common/text'
import TextBox from '../common/TextBox.vue'
import { useEditor } from '../state/editor'

const editor = useEditor()
const { view } = editor

/** A long list, such as that of manufacturers, suggests values without ruling out others. */
const MOST_CHOICES = 12

const labelOf = (key: string) => capitalized(key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`))
const set = (key: string, value: string) => editor.apply({ op: 'setOption', key, value })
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
          :list="`option-${index}`"
          :commit="(it) => set(key, it)"
        />
        <span class="clip muted">{{ choices.find((it) => Number(it.value) === Number(value))?.label }}</span>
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
