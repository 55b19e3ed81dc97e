<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue'
import type { DeviceTypeChoice } from '#shared/rest/session-views'
import { sortBy } from '#shared/util/collections'
import { looseName } from '#shared/util/suggest'
import { useHighlight } from '../common/keyboard'
import { capitalized, matches } from '../common/text'

/** `deviceTypes` is undefined while they load. */
const { deviceTypes } = defineProps<{ deviceTypes: readonly DeviceTypeChoice[] | undefined }>()
const emit = defineEmits<{ finish: [] }>()
const chosen = defineModel<DeviceTypeChoice>()

const query = ref('')
const shown = computed(() => {
  const found = (deviceTypes ?? []).filter(({ title, name, code, domain }) =>
    matches(query.value, title, name, code, domain),
  )
  return sortBy(found, ({ title }) =>
    looseName(title) === looseName(query.value) ? 0 : matches(query.value, title) ? 1 : 2,
  )
})
const { position, optionId, boxAttributes, highlighted } = useHighlight(shown, 'device-types')
watchEffect(() => (chosen.value = highlighted.value?.obstacle === null ? highlighted.value : undefined))

const about = computed(() => {
  const { obstacle = null, clusters = [], title } = highlighted.value ?? {}
  if (obstacle !== null)
    return `${capitalized(obstacle)}. Give ${title} an endpoint of its own, with this one as its parent.`
  return clusters.length > 0 ? `Serves ${clusters.join(', ')}.` : ''
})
</script>

<template>
  <input
    v-model="query"
    v-bind="boxAttributes"
    class="box"
    autofocus
    spellcheck="false"
    aria-label="Search device types"
    placeholder="Search device types"
  />
  <div v-show="shown.length > 0" id="device-types" class="choices" role="listbox" aria-label="Device types">
    <div
      v-for="(it, index) in shown"
      :id="optionId(index)"
      :key="it.name + it.code"
      class="item"
      :class="{ muted: it.obstacle !== null }"
      role="option"
      :aria-selected="index === position"
      @click="position = index"
      @dblclick="emit('finish')"
    >
      <span class="clip grow">{{ it.title }}</span>
      <span class="muted">{{ it.obstacle === null ? it.domain : 'Cannot go here' }}</span>
      <code class="muted">{{ it.code }}</code>
    </div>
  </div>
  <p v-if="shown.length === 0" class="choices empty">
    {{ deviceTypes ? 'No device type has that name.' : 'Loading the data model…' }}
  </p>
  <p class="muted about" aria-live="polite">{{ about }}</p>
</template>

<style scoped>
.empty {
  margin: 0;
  padding: 20px;
}
.about {
  height: 38px;
  overflow: hidden;
}
</style>
