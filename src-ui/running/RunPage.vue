<script setup lang="ts">
import { computed, watch } from 'vue'
import { ask } from '../common/ask'
import SelectBox from '../common/SelectBox.vue'
import TextButton from '../common/TextButton.vue'
import DiagnosticList from '../output/DiagnosticList.vue'
import { useEditor } from '../state/editor'
import DeviceLog from './DeviceLog.vue'
import LiveTable from './LiveTable.vue'
import PairingCard from './PairingCard.vue'

const editor = useEditor()
const { running } = editor
const { view } = running

// A server that was restarted tells of the session, and knows nothing of a device.
watch(editor.view, () => running.refresh(), { immediate: true })

const STATUSES = { stopped: 'Stopped', starting: 'Starting…', running: 'Running' }
const endpoints = computed(() =>
  (view.value?.endpoints ?? []).map(({ id, name }) => ({
    value: String(id),
    label: `Endpoint ${id}: ${name}`,
  })),
)

const showEndpoint = (id: string) => running.showEndpoint(Number(id)).then(() => true)

async function reset(): Promise<void> {
  const text =
    'It forgets its pairings and its stored attributes, and gets new codes. Controllers have to pair it again.'
  if (await ask('Reset the device?', text, ['Reset'])) await running.run(true)
}
</script>

<template>
  <div class="scrolls">
    <div class="bar title">
      <h1>Run the device</h1>
      <span class="grow muted" role="status">{{ view && STATUSES[view.status] }}</span>
      <template v-if="view">
        <TextButton label="Reset…" @click="reset" />
        <TextButton
          :label="view.status === 'stopped' ? 'Run' : 'Stop'"
          :is-primary="view.status === 'stopped'"
          @click="view.status === 'stopped' ? running.run() : running.stop()"
        />
      </template>
    </div>
    <template v-if="view">
      <div v-if="view.diagnostics.length > 0" class="faults" role="alert">
        <p v-if="view.status !== 'stopped'">The device runs without the last edit.</p>
        <DiagnosticList :diagnostics="view.diagnostics" />
      </div>
      <PairingCard v-if="view.pairing" :pairing="view.pairing" :unrepresented="view.unrepresented" />
      <p v-else class="muted about">
        Run makes this configuration a Matter device on the local network, with your unsaved changes. Pair it
        with a phone or a hub, change its values here, and see what controllers do. An edit restarts it, and
        it stays paired.
      </p>
      <div class="columns">
        <section v-if="view.endpoint !== null" aria-labelledby="live-values">
          <div class="bar section-title">
            <h2 id="live-values" class="grow">Live values</h2>
            <SelectBox
              label="Endpoint"
              :value="String(view.endpoint)"
              :choices="endpoints"
              :commit="showEndpoint"
            />
          </div>
          <LiveTable :key="view.endpoint" :clusters="view.clusters" />
        </section>
        <DeviceLog v-if="view.log.length > 0" :log="view.log" />
      </div>
    </template>
  </div>
</template>

<style scoped>
.about {
  max-width: 640px;
}
.faults {
  display: grid;
  gap: 6px;
  margin-bottom: 12px;
  padding: 8px 12px;
  border-radius: var(--radius);
  background: var(--error-wash);
}
.columns {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  column-gap: 24px;
  align-items: start;
}
@container (min-width: 920px) {
  .columns:has(> :nth-child(2)) {
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
  }
}
</style>
