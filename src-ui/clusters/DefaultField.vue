<script setup lang="ts">
import { computed } from 'vue'
import type { AttributeRow } from '#shared/rest/cluster-views'
import type { Commit } from '../common/commit'
import SelectBox from '../common/SelectBox.vue'
import TextBox from '../common/TextBox.vue'
import BitmapField from './BitmapField.vue'
import QuantityText from './QuantityText.vue'

const { row, commit } = defineProps<{ row: AttributeRow; commit: Commit<string | null> }>()

const NULL = 'null'
const label = computed(() => `Default of ${row.name}`)

const choices = computed(() => {
  const { editor } = row
  if (editor.kind !== 'enum' && editor.kind !== 'boolean') return undefined
  const items =
    editor.kind === 'enum'
      ? editor.items.map(({ name, value }) => ({ value, label: `${name} (${value})` }))
      : ['false', 'true'].map((name, value) => ({ value: String(value), label: name }))
  return [{ value: '', label: 'Unset' }, ...items, ...(row.isNullable ? [{ value: NULL, label: NULL }] : [])]
})

const placeholder = computed(() => {
  const { editor } = row
  if (row.default === null) return NULL
  if (editor.kind === 'text') return `Up to ${editor.maxLength} bytes`
  return editor.kind === 'integer' && editor.max.length + editor.min.length < 14
    ? `${editor.min} to ${editor.max}`
    : row.type
})

/** Leaving null needs a value that is allowed, and unset stands for zero. */
function toggleNull(): Promise<boolean> {
  const { editor } = row
  const isZeroAllowed = editor.kind !== 'integer' || (BigInt(editor.min) <= 0n && BigInt(editor.max) >= 0n)
  return commit(row.default === null ? (isZeroAllowed ? '' : editor.min) : null)
}
</script>

<template>
  <span v-if="row.editor.kind === 'none'" class="muted plain">{{ row.default }}</span>
  <SelectBox
    v-else-if="choices"
    :value="row.default === null ? NULL : (row.defaultNumber ?? row.default)"
    :label="label"
    :choices="choices"
    :commit="(value) => commit(value === NULL ? null : value)"
  />
  <div v-else class="bar with-quantity">
    <BitmapField
      v-if="row.editor.kind === 'bitmap'"
      :row="row"
      :fields="row.editor.fields"
      :label="label"
      :commit="commit"
    />
    <TextBox v-else :value="row.default ?? ''" :label="label" :placeholder="placeholder" :commit="commit" />
    <QuantityText :quantity="row.defaultQuantity" :unit="row.default === '' ? row.unit : null" />
    <button
      v-if="row.isNullable"
      type="button"
      class="null"
      :aria-pressed="row.default === null"
      :aria-label="`${label} is null`"
      @click="toggleNull"
    >
      null
    </button>
  </div>
</template>

<style scoped>
.null {
  flex: none;
  height: 24px;
  padding: 0 6px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  color: var(--muted);
  font: 11px var(--mono);
}
.null[aria-pressed='true'] {
  border-color: transparent;
  background: var(--selected);
  color: var(--accent-text);
}
</style>
