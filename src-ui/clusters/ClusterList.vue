<script lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'

const TABS = ['clusters', 'features'] as const

/** It outlasts the page, so that one endpoint's features can be compared with the next one's. */
const chosenTab = ref<(typeof TABS)[number]>('clusters')
</script>

<script setup lang="ts">
import type { EndpointView } from '#shared/rest/session-views'
import ChoiceBar from '../common/ChoiceBar.vue'
import { enterList } from '../common/keyboard'
import { capitalized } from '../common/text'
import { useEditor } from '../state/editor'
import type { ClusterFilter } from './cluster-filters'
import ClusterTable from './ClusterTable.vue'
import FeatureTable from './FeatureTable.vue'

defineProps<{ endpoint: EndpointView }>()
const { view } = useEditor()

const isMatter = computed(() => view.value.protocol === 'matter')
const tab = computed(() => (isMatter.value ? chosenTab.value : 'clusters'))
const panel = useTemplateRef<HTMLElement>('panel')

const query = ref('')
const filter = ref<ClusterFilter>('enabled')
const filters = computed((): { value: ClusterFilter; label: string; title?: string }[] => [
  { value: 'enabled', label: 'Enabled' },
  { value: 'required', label: 'Required' },
  // Zigbee allows any cluster on any endpoint.
  {
    value: 'allowed',
    label: isMatter.value ? 'Allowed' : 'Listed',
    title: "The clusters that the endpoint's device types list, and vendors' own",
  },
  { value: 'all', label: 'All' },
])

// What someone searches for is most often not enabled yet.
watch(query, (now, before) => {
  if (before === '' && now !== '' && tab.value === 'clusters' && filter.value !== 'allowed')
    filter.value = 'all'
})
watch(tab, () => (query.value = ''))

function showOtherTab({ currentTarget }: KeyboardEvent): void {
  chosenTab.value = tab.value === 'clusters' ? 'features' : 'clusters'
  ;(currentTarget as HTMLElement).querySelector<HTMLElement>(`#${chosenTab.value}-tab`)?.focus()
}
</script>

<template>
  <section aria-labelledby="clusters-title">
    <div class="bar wraps section-title">
      <h2 id="clusters-title" :class="{ unseen: isMatter }">{{ capitalized(tab) }}</h2>
      <div
        v-if="isMatter"
        class="tabs"
        role="tablist"
        aria-label="Lists"
        @keydown.left.right.prevent="showOtherTab"
      >
        <button
          v-for="name in TABS"
          :id="`${name}-tab`"
          :key="name"
          type="button"
          role="tab"
          :aria-selected="name === tab"
          :tabindex="name === tab ? 0 : -1"
          @click="chosenTab = name"
        >
          {{ capitalized(name) }}
        </button>
      </div>
      <span class="grow" />
      <input
        v-model="query"
        type="search"
        class="box filter"
        :aria-label="`Search ${tab}`"
        :placeholder="`Search ${tab}`"
        @keydown="enterList($event, panel, 'tbody input')"
      />
      <ChoiceBar v-if="tab === 'clusters'" v-model="filter" label="Which clusters" :choices="filters" />
    </div>
    <div ref="panel" v-bind="isMatter ? { role: 'tabpanel', 'aria-labelledby': `${tab}-tab` } : {}">
      <ClusterTable v-if="tab === 'clusters'" :endpoint="endpoint.id" :query="query" :filter="filter" />
      <FeatureTable v-else :endpoint="endpoint.id" :query="query" />
    </div>
  </section>
</template>
