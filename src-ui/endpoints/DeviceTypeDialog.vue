<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import type { DeviceTypeChoice } from '#shared/rest/session-views'
import DialogFrame from '../common/DialogFrame.vue'
import { useDialog } from '../common/dialogs'
import DeviceTypeList from './DeviceTypeList.vue'

const { bridgedNode = undefined } = defineProps<{
  title: string
  deviceTypes: readonly DeviceTypeChoice[]
  /** Given below an Aggregator, where an endpoint usually has this device type as well. */
  bridgedNode?: DeviceTypeChoice
}>()
defineEmits<{ ok: [names: string[]]; hide: [] }>()
const { dialog, finish } = useDialog<string[]>()
const chosen = shallowRef<DeviceTypeChoice>()
const isBridged = ref(true)

function add(): void {
  if (!chosen.value) return
  finish([...new Set([chosen.value.name, ...(bridgedNode && isBridged.value ? [bridgedNode.name] : [])])])
}
</script>

<template>
  <DialogFrame :dialog="dialog" :title="title" action="Add" :can-finish="chosen !== undefined" @finish="add">
    <DeviceTypeList v-model="chosen" :device-types="deviceTypes" @finish="add" />
    <label v-if="bridgedNode" class="bar">
      <input v-model="isBridged" type="checkbox" />
      A bridged device: add {{ bridgedNode.title }} too
    </label>
  </DialogFrame>
</template>
