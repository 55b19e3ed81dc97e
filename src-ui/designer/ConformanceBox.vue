<script setup lang="ts">
import { computed, ref } from 'vue'
import { conformances } from './choice-lists'
import ChoiceList from './ChoiceList.vue'
import { useDesigner } from './context'
import { textOf, type DesignRow } from './draft'

defineOptions({ inheritAttrs: false })
const { row, isFeature } = defineProps<{ row: DesignRow; isFeature: boolean; owner: string }>()
const emit = defineEmits<{ set: [settings: DesignRow] }>()
const { scope } = useDesigner()

const TYPED = 'typed'
const isTyping = ref(false)
const rule = computed(() => textOf(row, 'conformance') || (isFeature || row.isOptional ? 'O' : 'M'))
const common = computed(() => conformances(row, scope.value, isFeature))
const isTyped = computed(() => isTyping.value || !common.value.some(({ value }) => value === rule.value))

/** Plain "mandatory" and "optional" need no rule in the XML. */
function choose(value: string): void {
  isTyping.value = value === TYPED
  if (isTyping.value) emit('set', { conformance: rule.value })
  else if (isFeature) emit('set', { conformance: value === 'O' ? '' : value })
  else emit('set', { conformance: value === 'M' || value === 'O' ? '' : value, isOptional: value !== 'M' })
}

function type({ target }: Event): void {
  isTyping.value = true
  emit('set', { conformance: (target as HTMLInputElement).value })
}
</script>

<template>
  <label class="field is-rule">
    Conformance
    <ChoiceList
      v-bind="isTyped ? {} : $attrs"
      :aria-label="`Conformance of ${owner}`"
      :choices="[...common, { value: TYPED, label: 'Another rule…' }]"
      :model-value="isTyped ? TYPED : rule"
      @update:model-value="choose"
    />
  </label>
  <label v-if="isTyped" class="field is-rule">
    Rule
    <input
      v-bind="$attrs"
      class="box"
      autocomplete="off"
      spellcheck="false"
      placeholder="AB &amp; !CD, O"
      :aria-label="`Rule of ${owner}`"
      :value="textOf(row, 'conformance')"
      @input="type"
    />
  </label>
</template>
