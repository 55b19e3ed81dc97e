<script setup lang="ts">
import { computed, nextTick, provide, ref, shallowRef, watch } from 'vue'
import type { DesignChoices } from '#shared/design/choices'
import type { Design, DesignList } from '#shared/design/design'
import type { DesignProblem } from '#shared/design/parts'
import { Rejection } from '#shared/rest/client'
import DialogFrame from '../common/DialogFrame.vue'
import { useDialog } from '../common/dialogs'
import { ask } from '../common/ask'
import ProblemCount from '../common/ProblemCount.vue'
import { capitalized } from '../common/text'
import { controlId, useChecking } from './checking'
import { SECTIONS } from './columns'
import { DESIGNER } from './context'
import DesignHeading from './DesignHeading.vue'
import { designOf, draftOf, choicesFor } from './draft'
import { followRenaming } from './renaming'
import RowList from './RowList.vue'

const {
  initial = undefined,
  choices,
  check,
  save,
  markUnsaved,
} = defineProps<{
  initial?: Design
  choices: DesignChoices
  check: (design: Design) => Promise<DesignProblem[]>
  save: (design: Design, warnings: readonly DesignProblem[]) => Promise<void>
  markUnsaved: (isUnsaved: boolean) => void
}>()
defineEmits<{ ok: []; hide: [] }>()
const { dialog, finish } = useDialog<undefined>()

const LISTS = Object.keys(SECTIONS) as DesignList[]
const draft = ref(draftOf(initial))
const design = computed(() => designOf(draft.value, choices))
const asOpened = JSON.stringify(design.value)
const isChanged = computed(() => JSON.stringify(design.value) !== asOpened)
watch(isChanged, (it) => {
  markUnsaved(it)
})
const shown = ref<DesignList>('attributes')
const isSaving = ref(false)
/** Why a design that passed the check was not written. */
const refusals = shallowRef<readonly DesignProblem[]>([])

const checking = useChecking(() => design.value, check)
const problems = computed(() => [...checking.problems.value, ...refusals.value])
provide(DESIGNER, {
  scope: computed(() => choicesFor(draft.value, choices)),
  problems,
  onRenamed: (row, earlier) => {
    followRenaming(draft.value, row, earlier)
  },
  onRemoved: checking.forget,
})

function isOffered(list: DesignList): boolean {
  if (list === 'features') return !choices.isZigbee && !draft.value.isExtension
  return list !== 'events' || !choices.isZigbee
}

// What a file has is shown, even if no more of it can be added.
const tabs = computed(() =>
  LISTS.filter((list) => isOffered(list) || draft.value[list].length > 0 || list === shown.value).map(
    (list) => {
      const count = (severity: string) =>
        problems.value.filter((it) => it.path[0] === list && it.severity === severity).length
      const label = `${capitalized(list)} ${draft.value[list].length || ''}`.trim()
      return { list, label, errors: count('error'), warnings: count('warning') }
    },
  ),
)

async function goTo({ path }: DesignProblem): Promise<void> {
  shown.value = LISTS.find((list) => list === path[0]) ?? shown.value
  await nextTick()
  const elementAt = (id: string) => document.getElementById(id)
  ;(elementAt(controlId(path)) ?? elementAt(controlId([...path, 'name'])))?.focus()
  elementAt(`${controlId(path)}-problems`)?.scrollIntoView({ block: 'nearest' })
}

async function submit(): Promise<void> {
  if (isSaving.value) return
  isSaving.value = true
  refusals.value = []
  try {
    const submitted = design.value
    const found = await checking.submit()
    const errors = found.filter(({ severity }) => severity === 'error')
    const first = errors.find(({ path }) => path.length < 2 || path[0] === shown.value) ?? errors[0]
    if (first) await goTo(first)
    else {
      await save(submitted, found)
      finish()
    }
  } catch (error) {
    if (!(error instanceof Rejection)) throw error
    refusals.value = error.diagnostics.map((it) => ({ ...it, path: [] }))
  } finally {
    isSaving.value = false
  }
}

async function mayDismiss(): Promise<boolean> {
  if (!isChanged.value) return true
  const text = 'Its changes are lost unless you save them.'
  const answer = await ask('Save this design?', text, ['Save XML', 'Discard'])
  if (answer === 'Save XML') await submit()
  return answer === 'Discard'
}
</script>

<template>
  <DialogFrame
    :dialog="dialog"
    :title="initial ? `Edit ${initial.name}` : 'Design a cluster'"
    action="Save XML"
    is-wide
    :may-dismiss="mayDismiss"
    @finish="submit"
  >
    <DesignHeading v-model="draft" :clusters="choices.clusters" :is-new="!initial" />
    <div class="bar">
      <div class="segments" role="group" aria-label="Parts">
        <button
          v-for="{ list, label, errors, warnings } in tabs"
          :key="list"
          type="button"
          class="bar"
          :aria-pressed="list === shown"
          @click="shown = list"
        >
          {{ label }}
          <ProblemCount :errors="errors" :warnings="warnings" />
        </button>
      </div>
    </div>
    <div class="parts">
      <RowList
        :key="shown"
        v-model="draft[shown]"
        :section="SECTIONS[shown]"
        :path="[shown]"
        :can-add="isOffered(shown)"
      />
    </div>
  </DialogFrame>
</template>

<style scoped>
.dialog > .parts {
  flex: 0 1 480px;
  min-height: 140px;
  margin: 0 -4px;
  padding: 2px 4px;
  overflow-y: auto;
}
</style>
