<script setup lang="ts">
import { computed, onBeforeUnmount, reactive, ref, shallowRef, watch } from 'vue'
import { Rejection } from '#shared/rest/client'
import type { ReviewItem, ReviewOutcome } from '#shared/rest/reviewing/views'
import { groupBy } from '#shared/util/collections'
import { count, messageOf } from '#shared/util/words'
import DialogFrame from '../common/DialogFrame.vue'
import { useDialog } from '../common/dialogs'
import { moveFocus } from '../common/keyboard'
import { capitalized } from '../common/text'
import TextButton from '../common/TextButton.vue'
import type { Answer, Occasion } from './occasion'
import ReviewRow from './ReviewRow.vue'

const { occasion, items, tryOut, now } = defineProps<{
  occasion: Occasion
  items: readonly ReviewItem[]
  tryOut: (accepted: number[]) => Promise<ReviewOutcome>
  /** The problems as they are. Undefined without a data model to check with. */
  now: Pick<ReviewOutcome, 'errors' | 'warnings'> | undefined
}>()
defineEmits<{ ok: [answer: Answer]; hide: [] }>()
const { dialog, finish } = useDialog<Answer>()

/** A run of ticks costs one request. */
const PAUSE = 120

const choices = reactive(
  items.map((it) => (it.isConflict ? undefined : it.isAdvised && !occasion.startsEmpty)),
)
const rows = items.map((item, position) => ({ item, position }))
type Rows = typeof rows
const [conflicts, plain] = [rows.filter((it) => it.item.isConflict), rows.filter((it) => !it.item.isConflict)]
const sections = [conflicts, plain]
  .filter((all) => all.length > 0)
  .map((all) => ({
    isDisputed: all === conflicts,
    groups: [...groupBy(all, ({ item }) => item.place)],
  }))

const accepted = computed(() => choices.flatMap((isOn, position) => (isOn ? position : [])))
const undecided = computed(() => choices.filter((it) => it === undefined).length)
const tickedIn = (some: Rows) => some.filter(({ position }) => choices[position]).length

function chooseAll(some: Rows, isAccepted: boolean): void {
  for (const { position } of some) choices[position] = isAccepted
}

function tickFor(some: Rows) {
  const ticked = tickedIn(some)
  return {
    checked: ticked === some.length,
    indeterminate: ticked > 0 && ticked < some.length,
    onChange: () => {
      chooseAll(some, ticked < some.length)
    },
  }
}

const trial = shallowRef<ReviewOutcome>()
const failure = ref('')
let timer: number | undefined
/** Only the latest request's answer counts, and none once the dialog has closed. */
let latest = 0

async function refresh(): Promise<void> {
  const request = ++latest
  try {
    const result = await tryOut(accepted.value)
    if (request === latest) [trial.value, failure.value] = [result, '']
  } catch (error) {
    if (request !== latest) return
    if (error instanceof Rejection && error.has('stale-review')) finish('stale')
    else failure.value = messageOf(error)
  }
}

watch(accepted, () => {
  clearTimeout(timer)
  timer = setTimeout(() => void refresh(), PAUSE)
})
if (items.length > 0) void refresh()
onBeforeUnmount(() => {
  latest++
  clearTimeout(timer)
})

function outcomeText(...states: NonNullable<typeof now>[]): string {
  const [after, before] = states.map(
    (it) => `${count(it.errors, 'error')} and ${count(it.warnings, 'warning')}`,
  )
  return `This leaves ${after}, ${after === before ? 'as now' : `instead of ${before}`}.`
}

const obstacle = computed(() => failure.value || trial.value?.obstacle)
const canFinish = computed(
  () => undecided.value === 0 && !trial.value?.obstacle && (accepted.value.length > 0 || !occasion.needsTick),
)
</script>

<template>
  <DialogFrame
    :dialog="dialog"
    :title="occasion.title"
    :action="occasion.action"
    :can-finish="canFinish"
    @finish="finish({ accepted })"
  >
    <p v-if="occasion.isRepeated" class="banner is-warning inset">
      The changes are no longer those that you saw, so choose again.
    </p>
    <p>{{ occasion.text }}</p>
    <div v-if="items.length > 0" class="changes" @keydown="moveFocus($event, '[type=checkbox]')">
      <section v-for="{ isDisputed, groups } in sections" :key="String(isDisputed)">
        <div v-if="isDisputed" class="bar head is-disputed">
          <strong class="grow">{{ count(conflicts.length, 'conflict') }}</strong>
          <button type="button" class="link" @click="chooseAll(conflicts, false)">All mine</button>
          <button type="button" class="link" @click="chooseAll(conflicts, true)">All theirs</button>
        </div>
        <label v-else class="bar head">
          <input
            type="checkbox"
            aria-label="All changes"
            :autofocus="conflicts.length === 0"
            v-bind="tickFor(plain)"
          />
          <strong>{{ tickedIn(plain) }} of {{ count(plain.length, 'change') }}</strong>
        </label>
        <div
          v-for="[place, group] in groups"
          :key="place"
          role="group"
          :aria-label="capitalized(place || 'the file')"
        >
          <component :is="isDisputed ? 'p' : 'label'" class="bar place">
            <input v-if="!isDisputed" type="checkbox" v-bind="tickFor(group)" />
            {{ capitalized(place || 'the file') }}
          </component>
          <ReviewRow
            v-for="{ item, position } in group"
            :key="position"
            :item="item"
            :is-accepted="choices[position]"
            @choose="choices[position] = $event"
          />
        </div>
      </section>
    </div>
    <p v-if="items.length > 0" class="outcome" :class="obstacle ? 'is-error' : 'muted'" role="status">
      <template v-if="obstacle">{{ capitalized(obstacle) }}.</template>
      <template v-else-if="undecided > 0">{{ count(undecided, 'conflict') }} to decide.</template>
      <template v-else-if="trial && now">{{ outcomeText(trial, now) }}</template>
    </p>
    <template #answers>
      <TextButton v-if="occasion.alternative" :label="occasion.alternative" @click="finish('alternative')" />
    </template>
  </DialogFrame>
</template>

<style scoped>
.changes {
  max-height: max(160px, min(480px, 100vh - 280px));
  overflow-y: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  scroll-padding-top: 34px;
}
section {
  padding-bottom: 6px;
}
/* A bridge can have a thousand changes, and only those in sight are laid out. */
[role='group'] {
  content-visibility: auto;
  contain-intrinsic-size: auto 90px;
}
.head {
  position: sticky;
  top: 0;
  z-index: 1;
  height: 32px;
  padding: 0 10px;
  border-bottom: 1px solid var(--line);
  background: var(--chrome);
}
.head.is-disputed {
  gap: 14px;
  background: var(--warning-wash);
}
.link {
  min-height: 24px;
}
.place {
  padding: 8px 10px 2px;
  font-weight: 600;
  overflow-wrap: anywhere;
}
.place input {
  flex: none;
}
.outcome {
  min-height: 19px;
}
</style>
