<script setup lang="ts">
import type { DesignChoices } from '#shared/design/choices'
import type { Setting } from '#shared/design/parts'
import ChoiceBar from '../common/ChoiceBar.vue'
import { controlAttributes } from './checking'
import { useDesigner } from './context'
import type { DesignDraft } from './draft'
import ProblemLines from './ProblemLines.vue'

defineProps<{ clusters: DesignChoices['clusters']; isNew: boolean }>()
const draft = defineModel<DesignDraft>({ required: true })
const { problems } = useDesigner()

const KINDS = [
  { value: 'own', label: 'A cluster of its own' },
  { value: 'extension', label: 'Additions to a standard one' },
]
const tied = (key: Setting) => ({ ...controlAttributes(problems.value, [key]), autocomplete: 'off' })
</script>

<template>
  <div v-if="isNew" class="bar">
    <ChoiceBar
      label="Kind"
      :choices="KINDS"
      :model-value="draft.isExtension ? 'extension' : 'own'"
      @update:model-value="draft = { ...draft, code: '', isExtension: $event === 'extension' }"
    />
  </div>
  <div class="bar wraps">
    <label v-if="draft.isExtension" class="field">
      Standard cluster
      <select
        v-model="draft.code"
        v-bind="tied('code')"
        class="box"
        aria-label="Standard cluster"
        :disabled="!isNew"
      >
        <option v-if="!isNew" :value="draft.code">{{ draft.name }}</option>
        <option v-for="it in isNew ? clusters : []" :key="it.name" :value="it.code">{{ it.name }}</option>
      </select>
    </label>
    <label v-else class="field">
      Name
      <input v-model.trim="draft.name" v-bind="tied('name')" class="box" autofocus />
    </label>
    <label class="field" title="For IDs that are left empty. 0xFFF1 is for tests.">
      Vendor
      <input
        v-model.trim="draft.vendor"
        v-bind="tied('vendor')"
        class="box id"
        :placeholder="isNew ? '0xFFF1' : 'as before'"
        :autofocus="draft.isExtension"
      />
    </label>
    <template v-if="!draft.isExtension">
      <label class="field">
        Cluster ID
        <input v-model.trim="draft.code" v-bind="tied('code')" class="box id" placeholder="next" />
      </label>
      <label class="field">
        Revision
        <input v-model.trim="draft.revision" v-bind="tied('revision')" class="box number" placeholder="1" />
      </label>
      <label class="field grow purpose">
        Description
        <input v-model.trim="draft.description" v-bind="tied('description')" class="box" />
      </label>
    </template>
  </div>
  <ProblemLines :path="[]" />
</template>

<style scoped>
.id {
  width: 104px;
}
.purpose {
  min-width: 200px;
}
</style>
