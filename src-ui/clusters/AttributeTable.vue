<script setup lang="ts">
import { computed } from 'vue'
import type { AttributeRow as Row } from '../../src-shared/rest/cluster-views'
import AttributeRow from './AttributeRow.vue'

const { rows } = defineProps<{ rows: readonly Row[] }>()
const hasFlags = computed(() => rows.some(({ flags }) => flags !== null))
</script>

<template>
  <section aria-labelledby="attributes">
    <div class="bar section-title"><h2 id="attributes">Attributes</h2></div>
    <table class="grid">
      <thead>
        <tr>
          <th class="switch">On</th>
          <th class="name">Name</th>
          <th class="code wide-only">ID</th>
          <th class="storage">Storage</th>
          <th class="default">Default</th>
          <template v-if="hasFlags">
            <th class="flag" title="One value for all endpoints">Singleton</th>
            <th class="flag" title="Writes are held to the range">Bounded</th>
          </template>
          <th class="wide-only">Why</th>
        </tr>
      </thead>
      <tbody>
        <AttributeRow v-for="row in rows" :key="row.key" :row="row" />
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.storage {
  width: 96px;
}
.default {
  width: 204px;
}
@container (max-width: 819.99px) {
  .default {
    width: 160px;
  }
}
.flag {
  width: 72px;
}
</style>
