<script setup lang="ts">
import {
  deviceTypesText,
  headingOf,
  problemsText,
  severityOf,
  sidesOf,
  type Card,
} from '#shared/picture/cards'
import type { EndpointView } from '#shared/rest/session-views'
import ProblemCount from '../common/ProblemCount.vue'
import { useEditor } from '../state/editor'

type Cluster = EndpointView['clusters'][number]

defineProps<{ cards: readonly Card<Cluster>[]; isNested?: boolean }>()
const editor = useEditor()

/** A card that stands for several endpoints selects them all. */
async function open({ ids, endpoint }: Card<Cluster>, cluster?: Cluster): Promise<void> {
  editor.selection.choose(ids)
  await editor.show({ endpoint: endpoint.id, cluster: cluster?.key, side: cluster?.side })
}
</script>

<template>
  <ul :class="{ 'is-nested': isNested }">
    <li v-for="card in cards" :key="card.endpoint.id">
      <article class="card" :class="severityOf(card.endpoint)" :aria-label="headingOf(card)">
        <div class="bar wraps head">
          <button type="button" class="name" @click="open(card)">
            <span class="muted">{{ headingOf(card) }}</span>
            <strong>{{ deviceTypesText(card.endpoint) }}</strong>
          </button>
          <span class="grow" />
          <span :class="`is-${severityOf(card.endpoint)}`">{{ problemsText(card) }}</span>
        </div>
        <div
          v-for="[title, clusters] in sidesOf(card.endpoint)"
          :key="title"
          class="side"
          role="group"
          :aria-label="title"
        >
          <span class="muted">{{ title }}</span>
          <div class="bar wraps clusters">
            <button
              v-for="it in clusters"
              :key="it.key"
              type="button"
              class="cluster bar"
              :class="it.side"
              @click="open(card, it)"
            >
              {{ it.name }}<ProblemCount :errors="it.errors" :warnings="it.warnings" />
            </button>
          </div>
        </div>
      </article>
      <CardList v-if="card.children.length > 0" :cards="card.children" is-nested />
    </li>
  </ul>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
  list-style: none;
}
li {
  position: relative;
}
li + li,
.is-nested > li {
  padding-top: 10px;
}
.is-nested > li {
  margin-left: 16px;
  padding-left: 20px;
}
/* The branch to this card, and the trunk that goes on to the next. */
.is-nested > li::before,
.is-nested > li:not(:last-child)::after {
  content: '';
  position: absolute;
  top: 0;
  left: 0;
  border: solid var(--line-strong);
  border-width: 0 0 0 2px;
}
.is-nested > li::before {
  width: 20px;
  height: 30px;
  border-bottom-width: 2px;
}
.is-nested > li::after {
  bottom: 0;
}
.card {
  max-width: 860px;
  padding: 8px 12px 10px;
  border: 1px solid var(--line-strong);
  border-radius: 8px;
  background: var(--chrome);
}
.card.error {
  border-color: var(--error);
}
.card.warning {
  border-color: var(--warning);
}
button {
  color: inherit;
  font: inherit;
  text-align: left;
  overflow-wrap: anywhere;
  cursor: pointer;
}
.name {
  min-height: 24px;
  padding: 0;
  border: 0;
  background: none;
}
.name strong {
  margin-left: 4px;
}
.name:hover strong {
  text-decoration: underline;
}
.side {
  display: grid;
  grid-template-columns: 56px 1fr;
  align-items: baseline;
  margin-top: 6px;
}
.clusters {
  gap: 4px;
}
.cluster {
  gap: 4px;
  min-height: 24px;
  padding: 0 8px;
  border: 1px solid var(--line-strong);
  border-radius: 12px;
  background: var(--surface);
  font-size: 12px;
}
.cluster.client {
  border-style: dashed;
}
.cluster:hover {
  background: var(--selected);
}
</style>
