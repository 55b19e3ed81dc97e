<script setup lang="ts">
import { shallowRef } from 'vue'
import type { DeviceTypeChoice } from '../../src-shared/rest/session-views'
import DialogFrame from '../common/DialogFrame.vue'
import { useDialog } from '../common/dialogs'
import DeviceTypeList from './DeviceTypeList.vue'

defineProps<{ title: string; deviceTypes: readonly DeviceTypeChoice[] }>()
defineEmits<{ ok: [name: string]; hide: [] }>()
const { dialog, finish } = useDialog<string>()
const chosen = shallowRef<DeviceTypeChoice>()

function add(): void {
  if (chosen.value) finish(chosen.value.name)
}
</script>

<template>
  <DialogFrame :dialog="dialog" :title="title" action="Add" :can-finish="chosen !== undefined" @finish="add">
    <DeviceTypeList v-model="chosen" :device-types="deviceTypes" @finish="add" />
  </DialogFrame>
</template>
