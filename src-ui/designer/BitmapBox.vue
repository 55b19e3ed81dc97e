<script setup lang="ts">
import { computed } from 'vue'
import type { TypeChoice } from '#shared/design/choices'
import { parseInteger } from '#shared/values/numbers'

const { fields } = defineProps<{ title: string; fields: TypeChoice['members'] }>()
/** A number, or the names of fields with `|` between them. */
const value = defineModel<string>({ required: true })

const chosen = computed({
  get() {
    const bits = parseInteger(value.value)
    const isSet = ({ name, code }: TypeChoice['members'][number]) => {
      const mask = parseInteger(code)
      return bits === undefined ? value.value.split('|').includes(name) : mask && (bits & mask) === mask
    }
    return fields.filter(isSet).map(({ name }) => name)
  },
  set: (names) => (value.value = names.join('|')),
})
</script>

<template>
  <div class="field" role="group" tabindex="-1">
    {{ title }}
    <div class="bar wraps">
      <label v-for="{ name } in fields" :key="name" class="flag">
        <input v-model="chosen" type="checkbox" :value="name" /> {{ name }}
      </label>
    </div>
  </div>
</template>
