<script setup lang="ts">
import { computed } from 'vue'
import type { Output } from '#shared/rest/contract'
import { groupBy, sum } from '#shared/util/collections'
import { count } from '#shared/util/words'
import { capitalized } from '../common/text'

const { endpoints } = defineProps<{ endpoints: Output<'exportPics'>['endpoints'] }>()

const groups = computed(() =>
  endpoints.flatMap(({ endpoint, guesses, open }) => [
    ...[...groupBy(open, ({ file }) => file)].map(([file, items]) => ({
      title: `Answer in ${file}`,
      rows: items.map(({ key, wording }) => ({ key, text: wording })),
    })),
    ...[...groupBy(guesses, ({ cluster }) => cluster)].map(([cluster, items]) => ({
      title: `Confirm ${cluster} on endpoint ${endpoint}`,
      rows: items.map(({ key, value, name, reason }) => ({
        key: `${key}=${Number(value)}`,
        text: name ? `${name}: ${reason}` : capitalized(reason),
      })),
    })),
  ]),
)
const total = computed(() => sum(groups.value, ({ rows }) => rows.length))
</script>

<template>
  <div class="field">
    {{ count(total, 'item') }} left for you. In endpointN.txt, change the value of a guess to correct it, or
    delete its comment to confirm it.
    <div v-if="total > 0" class="choices questions" role="group" aria-label="Left to answer" tabindex="0">
      <details v-for="{ title, rows } in groups" :key="title">
        <summary>
          {{ title }} <span class="muted">({{ rows.length }})</span>
        </summary>
        <div v-for="({ key, text }, index) in rows" :key="index" class="question">
          <code>{{ key }}</code> <span class="muted">{{ text }}</span>
        </div>
      </details>
    </div>
  </div>
</template>

<style scoped>
.questions {
  height: auto;
  max-height: 220px;
  color: var(--text);
  overflow-wrap: anywhere;
}
summary {
  display: list-item;
  padding: 3px 8px;
  cursor: pointer;
}
.question {
  padding: 2px 8px 2px 22px;
}
</style>
