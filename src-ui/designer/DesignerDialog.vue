<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import type { Design, DesignList } from '../../src-shared/design/design'
import type { Diagnostic } from '../../src-shared/diagnostics/diagnostic'
import { Rejection } from '../../src-shared/rest/client'
import ChoiceBar from '../common/ChoiceBar.vue'
import DialogFrame from '../common/DialogFrame.vue'
import { useDialog } from '../common/dialogs'
import { capitalized } from '../common/text'
import DiagnosticList from '../output/DiagnosticList.vue'
import { SECTIONS, type Row } from './columns'
import RowList from './RowList.vue'

const {
  initial = undefined,
  types,
  clusters,
  save,
} = defineProps<{
  initial?: Design
  types: readonly string[]
  clusters: readonly { name: string; code: string }[]
  save: (design: Design) => Promise<void>
}>()
defineEmits<{ ok: []; hide: [] }>()
const { dialog, finish } = useDialog<undefined>()

const KINDS = [
  { value: 'own', label: 'A cluster of its own' },
  { value: 'extension', label: 'Additions to a standard one' },
]
const keys = Object.keys(SECTIONS) as DesignList[]
const head = ref({
  name: '',
  code: '',
  vendor: '',
  description: '',
  revision: '',
  isExtension: false,
  ...initial,
})
const lists = ref(
  Object.fromEntries(
    keys.map((key) => [key, JSON.parse(JSON.stringify(initial?.[key] ?? [])) as Row[]]),
  ) as Record<DesignList, Row[]>,
)
const shown = ref<DesignList>('attributes')
const faults = shallowRef<readonly Diagnostic[]>([])

const tabs = computed(() =>
  keys
    .filter((key) => key !== 'features' || !head.value.isExtension)
    .map((value) => ({ value, label: `${capitalized(value)} ${lists.value[value].length || ''}`.trim() })),
)
const allTypes = computed(() => [
  ...[lists.value.enums, lists.value.bitmaps, lists.value.structs]
    .flat()
    .flatMap(({ name }) => (typeof name === 'string' ? name : [])),
  ...types,
])

async function submit(): Promise<void> {
  const { isExtension, code } = head.value
  const name =
    (isExtension && clusters.find((it) => Number(it.code) === Number(code))?.name) || head.value.name
  try {
    await save(JSON.parse(JSON.stringify({ ...head.value, ...lists.value, name })) as Design)
    finish()
  } catch (error) {
    if (!(error instanceof Rejection)) throw error
    // The lines are those of a text that was not written.
    faults.value = error.diagnostics.map((it) => ({ ...it, file: undefined }))
  }
}
</script>

<template>
  <DialogFrame
    :dialog="dialog"
    :title="initial ? `Edit ${initial.name}` : 'Design a cluster'"
    action="Save XML"
    is-wide
    no-backdrop-dismiss
    @finish="submit"
  >
    <div v-if="!initial" class="bar">
      <ChoiceBar
        label="Kind"
        :choices="KINDS"
        :model-value="head.isExtension ? 'extension' : 'own'"
        @update:model-value="head = { ...head, code: '', isExtension: $event === 'extension' }"
      />
    </div>
    <div class="bar wraps">
      <label v-if="head.isExtension" class="field">
        Standard cluster
        <select v-model="head.code" class="box" required :disabled="initial !== undefined">
          <option v-if="initial" :value="initial.code">{{ initial.name }}</option>
          <option v-for="it in clusters" :key="it.name" :value="it.code">{{ it.name }}</option>
        </select>
      </label>
      <label v-else class="field"
        >Name <input v-model.trim="head.name" class="box" required autofocus
      /></label>
      <label class="field" title="For IDs that are left empty. 0xFFF1 is for tests."
        >Vendor
        <input v-model.trim="head.vendor" class="box number" :placeholder="initial ? 'as before' : '0xFFF1'"
      /></label>
      <template v-if="!head.isExtension">
        <label class="field"
          >Cluster ID <input v-model.trim="head.code" class="box id" placeholder="next"
        /></label>
        <label class="field"
          >Revision <input v-model.trim="head.revision" class="box number" placeholder="1"
        /></label>
        <label class="field grow purpose"
          >Description <input v-model.trim="head.description" class="box"
        /></label>
      </template>
    </div>
    <div class="bar"><ChoiceBar v-model="shown" label="Parts" :choices="tabs" /></div>
    <RowList :key="shown" v-model="lists[shown]" class="parts" :section="SECTIONS[shown]" />
    <datalist id="design-types"><option v-for="name in allTypes" :key="name" :value="name" /></datalist>
    <DiagnosticList v-if="faults.length > 0" :diagnostics="faults" />
  </DialogFrame>
</template>

<style scoped>
.id {
  width: 104px;
}
.purpose {
  min-width: 200px;
}
.parts {
  align-content: start;
  min-height: 220px;
}
</style>
