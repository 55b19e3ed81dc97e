<script setup lang="ts">
import { QMenu } from 'quasar'
import { computed } from 'vue'
import type { AttributeRow } from '#shared/rest/cluster-views'
import { hex } from '#shared/values/numbers'
import CheckBox from '../common/CheckBox.vue'
import type { Commit } from '../common/commit'
import { moveFocus } from '../common/keyboard'
import TextBox from '../common/TextBox.vue'

const { row, fields, commit } = defineProps<{
  row: AttributeRow
  fields: readonly { name: string; value: string }[]
  label: string
  commit: Commit<string>
}>()

const bits = computed(() => BigInt(row.defaultNumber ?? 0))
const isSet = (mask: string) => (bits.value & BigInt(mask)) === BigInt(mask)
const summary = computed(() => {
  const set = fields.filter(({ value }) => isSet(value))
  const isAll = set.reduce((mask, { value }) => mask | BigInt(value), 0n) === bits.value
  return row.default === null
    ? 'null'
    : isAll
      ? set.map(({ name }) => name).join(', ') || 'None'
      : row.default
})
const setMask = (mask: string, isOn: boolean) =>
  commit(hex(isOn ? bits.value | BigInt(mask) : bits.value & ~BigInt(mask), 2))
</script>

<template>
  <button
    type="button"
    class="box clip opens"
    :aria-label="`${label}: ${summary}`"
    aria-haspopup="dialog"
    :title="summary"
  >
    {{ summary }}
    <QMenu
      class="menu"
      role="dialog"
      :aria-label="label"
      :transition-duration="0"
      @keydown="moveFocus($event, '[type=checkbox]')"
    >
      <label v-for="{ name, value } in fields" :key="name" class="item">
        <CheckBox :is-on="isSet(value)" :label="name" :commit="(isOn) => setMask(value, isOn)" />
        <span class="grow">{{ name }}</span>
        <code class="muted">{{ hex(BigInt(value), 2) }}</code>
      </label>
      <label class="item muted"
        >Value
        <TextBox class="grow" :value="row.default ?? ''" label="Value" placeholder="0x00" :commit="commit"
      /></label>
    </QMenu>
  </button>
</template>
