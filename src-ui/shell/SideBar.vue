<script setup lang="ts">
import { mdiFileTreeOutline, mdiMemory, mdiPackageVariantClosed, mdiPlayOutline, mdiPlus } from '@mdi/js'
import { QIcon } from 'quasar'
import { computed, useTemplateRef, watch } from 'vue'
import ChoiceBar from '../common/ChoiceBar.vue'
import { useRowLimit } from '../common/first-screen'
import IconButton from '../common/IconButton.vue'
import { moveFocus } from '../common/keyboard'
import ProblemCount from '../common/ProblemCount.vue'
import { capitalized } from '../common/text'
import { addEndpoint } from '../endpoints/actions'
import EndpointTree from '../endpoints/EndpointTree.vue'
import { useEditor } from '../state/editor'

const editor = useEditor()
const { view, page, target, endpoint } = editor
const rowLimit = useRowLimit()
const protocol = computed(() => view.value.protocols.find((it) => it === view.value.protocol))
const PAGES = [
  { page: 'device', title: 'Device overview', icon: mdiFileTreeOutline },
  { page: 'run', title: 'Run the device', icon: mdiPlayOutline },
  { page: 'project', title: 'Packages and options', icon: mdiPackageVariantClosed },
  { page: 'footprint', title: 'Memory footprint', icon: mdiMemory },
] as const
const pages = computed(() => PAGES.filter((it) => it.page !== 'run' || view.value.protocol === 'matter'))
const isShown = ({ key, side }: { key: string; side: string }) =>
  target.value?.cluster === key && target.value.side === side

// A search or a problem can lead to a cluster that is out of sight.
const list = useTemplateRef<HTMLElement>('list')
watch(
  [() => target.value?.cluster, () => target.value?.side, () => target.value?.endpoint, rowLimit],
  () => list.value?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <nav class="side" aria-label="Device">
    <div v-if="protocol" class="bar heading">
      <ChoiceBar
        label="Protocol"
        :choices="view.protocols.map((value) => ({ value, label: capitalized(value) }))"
        :model-value="protocol"
        @update:model-value="editor.showProtocol($event)"
      />
    </div>
    <div class="bar heading">
      <h2 class="grow">Endpoints</h2>
      <IconButton
        :icon="mdiPlus"
        label="Add an endpoint"
        :disable="!view.hasModel"
        @click="addEndpoint(editor, null)"
      />
    </div>
    <EndpointTree class="endpoints" />

    <div v-if="endpoint" class="bar heading rule">
      <h2 class="grow">Clusters on {{ endpoint.id }}</h2>
    </div>
    <div ref="list" class="clusters" @keydown="moveFocus($event, 'button')">
      <button
        v-for="(cluster, index) in endpoint?.clusters.slice(0, rowLimit)"
        :key="`${cluster.key}/${cluster.side}`"
        v-memo="[cluster, target]"
        type="button"
        class="item"
        :aria-current="isShown(cluster) ? 'page' : undefined"
        :tabindex="isShown(cluster) || (index === 0 && !endpoint?.clusters.some(isShown)) ? 0 : -1"
        :title="cluster.name"
        @click="endpoint && editor.show({ endpoint: endpoint.id, cluster: cluster.key, side: cluster.side })"
      >
        <span class="clip">{{ cluster.name }}</span>
        <span v-if="cluster.side === 'client'" class="tag">client</span>
        <span class="grow" />
        <ProblemCount :errors="cluster.errors" :warnings="cluster.warnings" />
      </button>
    </div>

    <div class="rule others">
      <button
        v-for="it in pages"
        :key="it.page"
        type="button"
        class="item"
        :aria-current="page === it.page ? 'page' : undefined"
        @click="editor.show(it.page)"
      >
        <QIcon :name="it.icon" class="muted" />{{ it.title }}
      </button>
    </div>
  </nav>
</template>

<style scoped>
.side {
  display: flex;
  flex: none;
  flex-direction: column;
  width: 248px;
  border-right: 1px solid var(--line);
  background: var(--chrome);
}
.heading {
  flex: none;
  height: 32px;
  padding: 0 6px 0 14px;
}
.rule {
  border-top: 1px solid var(--line);
}
.endpoints,
.clusters {
  padding: 0 6px 6px;
  overflow-y: auto;
}
.endpoints {
  flex: none;
  max-height: 40%;
}
.clusters {
  flex: 1;
  contain: strict;
}
.clusters .item {
  content-visibility: auto;
}
.others {
  padding: 6px;
}
@media (max-width: 899px) {
  .side {
    position: absolute;
    inset: 0 auto 0 0;
    z-index: 3;
  }
  .side:not(.is-open) {
    display: none;
  }
}
</style>
