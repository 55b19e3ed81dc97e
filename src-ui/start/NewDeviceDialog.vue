<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import type { DeviceTypeChoice, StartView } from '#shared/rest/session-views'
import ChoiceBar from '../common/ChoiceBar.vue'
import DialogFrame from '../common/DialogFrame.vue'
import { useDialog } from '../common/dialogs'
import TextButton from '../common/TextButton.vue'
import DeviceTypeList from '../endpoints/DeviceTypeList.vue'
import type { Application } from '../state/application'
import type { NewDevice } from './device-choice'

const { application, packs } = defineProps<{ application: Application; packs: StartView['packs'] }>()
defineEmits<{ ok: [device: NewDevice]; hide: [] }>()
const { dialog, finish } = useDialog<NewDevice>()

const known = ref([...packs])
const zcl = ref(packs[0]?.location ?? 'matter')
const deviceTypes = shallowRef<readonly DeviceTypeChoice[]>()
const chosen = shallowRef<DeviceTypeChoice>()

/** SDKs all call their manifest zcl.json, so the folder above their sources tells them apart. */
const shortTitle = (title: string) =>
  title
    .replace(/[/\\](src|app)[/\\].*|[/\\]zcl\.json$/, '')
    .split(/[/\\]/)
    .at(-1) ?? title
const choices = computed(() =>
  known.value.map(({ location, title }) => ({ value: location, label: shortTitle(title) })),
)

async function load(wanted: string): Promise<void> {
  deviceTypes.value = undefined
  const found = await application.deviceTypesOf(wanted).catch((error: unknown) => {
    application.feedback.fail(error)
    return []
  })
  if (wanted === zcl.value) deviceTypes.value = found
}

watch(zcl, load, { immediate: true })

async function pickSdk(): Promise<void> {
  const file = await application.host.pickPath({
    purpose: 'open',
    title: "Choose the SDK's data model",
    suffixes: ['.json', '.properties'],
  })
  if (file === undefined) return
  if (!known.value.some(({ location }) => location === file))
    known.value.push({ location: file, title: file })
  zcl.value = file
}

function create(): void {
  if (chosen.value) finish({ zcl: zcl.value, deviceType: chosen.value.name })
}
</script>

<template>
  <DialogFrame
    :dialog="dialog"
    title="New device"
    action="Create"
    :can-finish="chosen !== undefined"
    @finish="create"
  >
    <div class="bar wraps">
      <ChoiceBar v-model="zcl" label="Protocol or SDK" :choices="choices" />
      <TextButton label="From an SDK…" @click="pickSdk" />
    </div>
    <DeviceTypeList v-model="chosen" :device-types="deviceTypes" @finish="create" />
  </DialogFrame>
</template>
