<script setup lang="ts">
import { computed } from 'vue'
import type { AttributeRow as Row } from '#shared/rest/cluster-views'
import AttributeRow from './AttributeRow.vue'

const { rows } = defineProps<{ rows: readonly Row[] }>()
const hasFlags = computed(() => rows.some(({ flags }) => flags !== null))
</script>

<template>
  <section aria-labelledby="attributes">
    <div class="bar section-title"><h2 id="attributes">Attributes</h2></div>
    <table class="grid" :class="{ 'has-flags': hasFlags }">
      <thead>
        <tr>
          <th class="switch">On</th>
          <th class="name">Name<span class="narrow-only"> and type</span></th>
          <th class="code wide-only">ID</th>
          <th class="wide-only">Type</th>
          <th>Storage</th>
          <th>Default</th>
          <template v-if="hasFlags">
            <th title="One value for all endpoints">Singleton</th>
            <th title="Writes are held to the range">Bounded</th>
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
/* A real table is laid out whole after each edit. These rows stand alone, and those out of sight are skipped. */
table,
thead,
tbody {
  display: block;
}
thead {
  position: sticky;
  top: 0;
  z-index: 1;
}
tr {
  display: grid;
  grid-template-columns: 34px minmax(0, 1fr) 96px 172px;
  align-items: center;
}
.has-flags tr {
  grid-template-columns: 34px minmax(0, 1fr) 96px 148px 66px 66px;
}
tbody tr {
  min-height: 29px;
  border-bottom: 1px solid var(--line);
  content-visibility: auto;
  contain-intrinsic-size: auto 28px;
}
.grid thead th {
  width: auto;
}
.grid tbody :deep(td) {
  height: auto;
  border: 0;
}
@container (min-width: 920px) {
  tr {
    grid-template-columns: 34px 216px 84px 120px 96px 188px minmax(0, 1fr);
  }
  .has-flags tr {
    grid-template-columns: 34px 184px 84px 100px 96px 148px 66px 66px minmax(0, 1fr);
  }
}
</style>
