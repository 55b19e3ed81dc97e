<script setup lang="ts">
import { computed } from 'vue'
import { deviceTypesText } from '#shared/picture/cards'
import { sortBy } from '#shared/util/collections'
import { bytesText } from '../common/text'
import { useEditor } from '../state/editor'

const editor = useEditor()
const { view } = editor

const endpoints = computed(() =>
  view.value.footprint.endpoints.map((it) => {
    const shown = view.value.endpoints.find(({ id }) => id === it.endpoint)
    const clusters = sortBy(
      it.clusters.filter(({ ram }) => ram > 0),
      ({ ram }) => -ram,
    ).map((row) => {
      const { key, side } =
        shown?.clusters.find(({ name, side }) => name === row.cluster && side === row.side) ?? {}
      return { ...row, target: { endpoint: it.endpoint, cluster: key, side } }
    })
    return { ...it, title: shown && deviceTypesText(shown), clusters }
  }),
)
const largest = computed(() => Math.max(1, ...endpoints.value.map(({ clusters }) => clusters[0]?.ram ?? 0)))
const share = (bytes: number) => ({ width: `${(100 * bytes) / largest.value}%` })
</script>

<template>
  <div class="scrolls">
    <div class="bar title"><h1>Memory footprint</h1></div>
    <p class="muted summary">
      Attributes take <strong>{{ bytesText(view.footprint.ram) }}</strong> of RAM, and
      <strong>{{ bytesText(view.footprint.persistent) }}</strong> of that is also kept in persistent storage.
      External attributes, tables and code are not counted.
    </p>
    <table class="grid">
      <thead>
        <tr>
          <th>Cluster</th>
          <th class="bytes">RAM</th>
          <th class="bytes">Persistent</th>
          <td class="wide-only" />
        </tr>
      </thead>
      <tbody v-for="it in endpoints" :key="it.endpoint">
        <tr class="group">
          <th scope="rowgroup">Endpoint {{ it.endpoint }}: {{ it.title }}</th>
          <td class="bytes">{{ bytesText(it.ram) }}</td>
          <td class="bytes">{{ bytesText(it.persistent) }}</td>
          <td class="wide-only" />
        </tr>
        <tr v-for="row in it.clusters" :key="row.cluster + row.side">
          <td>
            <button type="button" class="link" @click="editor.show(row.target)">
              {{ row.cluster }}{{ row.side === 'client' ? ' (client)' : '' }}
            </button>
          </td>
          <td class="bytes">{{ bytesText(row.ram) }}</td>
          <td class="bytes" :class="{ muted: row.persistent === 0 }">{{ bytesText(row.persistent) }}</td>
          <td class="wide-only">
            <div class="bar gauge" aria-hidden="true">
              <span class="persistent" :style="share(row.persistent)" />
              <span :style="share(row.ram - row.persistent)" />
            </div>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.summary {
  margin-bottom: 12px;
}
.summary strong {
  color: var(--text);
}
.grid .bytes {
  width: 96px;
  font-variant-numeric: tabular-nums;
  text-align: right;
}
.gauge {
  gap: 0;
  padding-left: 16px;
}
.gauge span {
  height: 8px;
  background: var(--line-strong);
}
.gauge .persistent {
  background: var(--accent);
}
</style>
