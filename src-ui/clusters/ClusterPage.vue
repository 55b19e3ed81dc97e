<script setup lang="ts">
import { computed, nextTick, provide, ref, shallowRef, useTemplateRef, watch } from 'vue'
import type { ClusterView, ElementRow as Row } from '#shared/rest/cluster-views'
import type { EndpointView } from '#shared/rest/session-views'
import CheckBox from '../common/CheckBox.vue'
import ChoiceBar from '../common/ChoiceBar.vue'
import { enterList, moveFocus } from '../common/keyboard'
import { capitalized, matches } from '../common/text'
import { EDITS_SEVERAL } from '../common/commit'
import { useEditor } from '../state/editor'
import AttributeTable from './AttributeTable.vue'
import ClusterOffer from './ClusterOffer.vue'
import { CLUSTER, type ClusterContext } from './context'
import { rowOf, type Found } from './elements'
import ElementTable from './ElementTable.vue'
import ReportingTable from './ReportingTable.vue'
import { scrollToExactly } from './scrolling'

const { cluster, endpoint } = defineProps<{ cluster: ClusterView; endpoint: EndpointView }>()
const editor = useEditor()
const { view, target } = editor

const address = { endpoint: endpoint.id, cluster: cluster.key, side: cluster.side }
const details: ClusterContext['details'] = shallowRef()
const problems = computed(() => {
  const own = view.value.problems.filter(
    ({ target: at, severity }) =>
      severity !== 'note' &&
      at?.endpoint === address.endpoint &&
      at.cluster === address.cluster &&
      at.side === address.side,
  )
  return new Map(own.reverse().map((problem) => [problem.target?.element ?? '', problem]))
})
const sought = computed(() => (target.value && !cluster.isOn ? rowOf(cluster, target.value) : undefined))
provide(CLUSTER, { address, problems, details, sought })
provide(
  EDITS_SEVERAL,
  computed(() => editor.selection.endpoints.value.length > 1),
)

const query = ref('')
const filtered = <Item extends Row>(rows: () => readonly Item[]) =>
  computed(() =>
    query.value === '' ? rows() : rows().filter(({ name, code }) => matches(query.value, name, code)),
  )
const features = filtered(() => cluster.features)
const attributes = filtered(() => cluster.attributes)
const commands = filtered(() => cluster.commands)
const events = filtered(() => cluster.events)
const reported = computed(() => attributes.value.filter(({ isOn, reporting }) => isOn && reporting))

const SIDES = [
  { value: 'server', label: 'Server' },
  { value: 'client', label: 'Client' },
] as const
const setEnabled = (enabled: boolean) => editor.applyToSelection({ op: 'setCluster', ...address, enabled })

const sections = computed(() => {
  const reporting = reported.value.map((row) => ({ isOn: row.reporting?.isOn }))
  const all = {
    features: features.value,
    attributes: attributes.value,
    reporting,
    commands: commands.value,
    events: events.value,
  }
  return Object.entries<readonly { isOn?: boolean }[]>(all)
    .map(([id, rows]) => ({ id, on: rows.filter(({ isOn }) => isOn).length, all: rows.length }))
    .filter((section) => section.all > 0)
})

const SWITCHES = 'td.switch > input'
const pinned = useTemplateRef<HTMLElement>('pinned')
const scroller = useTemplateRef<HTMLElement>('scroller')

function jumpTo(id: string): void {
  const section = scroller.value?.querySelector(`[aria-labelledby=${id}]`)
  if (section) scrollToExactly(section, 'start')
  section?.querySelector('input')?.focus({ preventScroll: true })
}

/** The focus goes to what can be done next: the row's switch, or what enables the cluster. */
async function reveal(found: Found): Promise<void> {
  query.value = ''
  await nextTick()
  const element = rowOf(cluster, found)
  const row =
    element &&
    scroller.value?.querySelector(
      `[data-kind=${element.kind}][data-element="${CSS.escape(element.row.name)}"]`,
    )
  if (row) scrollToExactly(row, 'center')
  const control = cluster.isOn
    ? row?.querySelector('input')
    : pinned.value?.querySelector<HTMLElement>('.is-primary')
  ;(control ?? pinned.value?.querySelector('h1'))?.focus({ preventScroll: true })
}

// After an edit a target has lost its element but not its kind, and the focus stays where it is.
watch(
  target,
  (now: Found | undefined) => {
    if (now?.element !== undefined || now?.kind === 'cluster') void reveal(now)
  },
  { immediate: true },
)
</script>

<template>
  <div ref="pinned" class="pinned">
    <div class="bar title">
      <h1 class="clip" tabindex="-1">
        <button type="button" class="link light" @click="editor.show({ endpoint: endpoint.id })">
          Endpoint {{ endpoint.id }}
        </button>
        <span class="muted light" aria-hidden="true"> › </span>{{ cluster.name }}
      </h1>
      <span class="muted grow clip wide-only"
        ><code>{{ cluster.code }}</code
        >{{ cluster.revision === null ? '' : `, revision ${cluster.revision}` }}</span
      >
      <span class="grow narrow-only" />
      <span
        v-if="cluster.isCodeDriven"
        class="tag"
        title="A class in the SDK serves it, and not Ember's tables"
        >code-driven</span
      >
      <slot name="actions" />
      <ChoiceBar
        :model-value="cluster.side"
        label="Side"
        :choices="SIDES"
        @update:model-value="editor.show({ ...address, side: $event })"
      />
    </div>
    <div class="bar">
      <label class="bar"
        ><CheckBox :is-on="cluster.isOn" :label="`Enabled as ${cluster.side}`" :commit="setEnabled" />
        Enabled</label
      >
      <span
        class="clip grow why"
        :class="{ 'is-error': cluster.status === (cluster.isOn ? 'disallowed' : 'mandatory') }"
        >{{ cluster.reason }}</span
      >
      <input
        v-model="query"
        type="search"
        class="box filter"
        aria-label="Filter this cluster"
        placeholder="Filter"
        @keydown="enterList($event, scroller, SWITCHES)"
      />
    </div>
    <nav class="bar sections" aria-label="Sections">
      <button v-for="{ id, on, all } in sections" :key="id" type="button" @click="jumpTo(id)">
        <span class="link">{{ capitalized(id) }}</span> <span class="muted">{{ on }}/{{ all }}</span>
      </button>
    </nav>
    <ClusterOffer v-if="!cluster.isOn" :cluster="cluster" />
  </div>

  <div
    ref="scroller"
    class="scrolls"
    :tabindex="cluster.isOn ? undefined : 0"
    @keydown="moveFocus($event, SWITCHES)"
  >
    <fieldset :disabled="!cluster.isOn">
      <ElementTable v-if="features.length > 0" kind="feature" :rows="features">
        <span v-if="cluster.areFeaturesInCode" class="muted"
          >The application's code serves FeatureMap, and may turn on more.</span
        >
      </ElementTable>
      <AttributeTable v-if="attributes.length > 0" :rows="attributes" />
      <ReportingTable v-if="reported.length > 0" :rows="reported" />
      <ElementTable v-if="commands.length > 0" kind="command" :rows="commands" />
      <ElementTable v-if="events.length > 0" kind="event" :rows="events" />
    </fieldset>
    <p v-if="sections.length === 0" class="empty">
      {{ query === '' ? 'This side has nothing to configure.' : 'Nothing here has that name.' }}
    </p>
  </div>

  <aside class="details" aria-label="Details">
    <p v-if="details">
      <strong>{{ details.name }}</strong>
      <code class="muted">{{ details.facts.filter(Boolean).join(' · ') }}</code> {{ details.description }}
    </p>
    <p v-else>{{ cluster.description }}</p>
  </aside>
</template>

<style scoped>
.pinned {
  flex: none;
  padding: 0 var(--gutter) 4px;
  border-bottom: 1px solid var(--line);
}
.sections {
  gap: 18px;
  height: 28px;
  font-size: 12px;
}
.sections button {
  height: 24px;
}
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
  opacity: 1 !important;
}
.details {
  flex: none;
  height: 46px;
  padding: 5px var(--gutter);
  overflow: hidden;
  border-top: 1px solid var(--line);
  color: var(--muted);
  font-size: 12px;
  line-height: 18px;
}
.details strong {
  color: var(--text);
}
.details p {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
.details p > * {
  margin-right: 6px;
}
</style>
