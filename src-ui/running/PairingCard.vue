<script setup lang="ts">
import type { RunView } from '#shared/rest/running/views'
import { count } from '#shared/util/words'
import { capitalized } from '../common/text'

defineProps<{ pairing: NonNullable<RunView['pairing']>; unrepresented: readonly string[] }>()
</script>

<template>
  <section class="card" aria-label="Pairing">
    <svg
      :viewBox="`0 0 ${pairing.picture.size} ${pairing.picture.size}`"
      :class="{ 'is-spent': pairing.fabrics > 0 }"
      role="img"
      aria-label="QR code for pairing"
      shape-rendering="crispEdges"
    >
      <path :d="pairing.picture.path" />
    </svg>
    <div class="grow details">
      <dl>
        <dt class="muted">Manual pairing code</dt>
        <dd class="manual">{{ pairing.manualCode }}</dd>
        <dt class="muted">QR code</dt>
        <dd>
          <code>{{ pairing.qrCode }}</code>
        </dd>
      </dl>
      <p v-if="pairing.fabrics > 0">
        Paired with {{ count(pairing.fabrics, 'fabric') }}. To add a controller, share the device from one
        that has it, or reset it.
      </p>
      <p v-else>Not paired. Scan the code with a phone on the same network.</p>
      <p class="muted">
        It listens on UDP port {{ pairing.port }}. It uses test credentials, so a controller will say that it
        is not certified.
      </p>
      <details v-if="unrepresented.length > 0">
        <summary>Not as in the file ({{ unrepresented.length }})</summary>
        <ul class="muted">
          <li v-for="line in unrepresented" :key="line">{{ capitalized(line) }}</li>
        </ul>
      </details>
    </div>
  </section>
</template>

<style scoped>
.card {
  display: flex;
  align-items: flex-start;
  gap: 20px;
}
/* A scanner needs dark on light, whatever the theme. */
svg {
  flex: none;
  width: 165px;
  border-radius: var(--radius);
  background: #fff;
  box-shadow: 0 0 0 1px var(--line);
  fill: #000;
}
.is-spent {
  opacity: 0.3;
}
.details {
  display: grid;
  gap: 6px;
  overflow-wrap: anywhere;
}
dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 2px 12px;
  align-items: baseline;
  margin: 0;
}
dd {
  margin: 0;
  user-select: all;
}
.manual {
  font: 600 16px/26px var(--mono);
}
summary {
  display: list-item;
  cursor: pointer;
}
ul {
  margin: 4px 0 0;
  padding-left: 18px;
}
</style>
