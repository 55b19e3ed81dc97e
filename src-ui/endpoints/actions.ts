import { showDialog } from '../common/dialogs'
import type { Editor } from '../state/editor'
import DeviceTypeDialog from './DeviceTypeDialog.vue'
import DuplicateDialog from './DuplicateDialog.vue'

const [AGGREGATOR, BRIDGED_NODE] = [0x000e, 0x0013]

export async function addEndpoint(editor: Editor, parent: number | null): Promise<void> {
  const title = parent === null ? 'Add an endpoint' : `Add an endpoint below ${parent}`
  const { protocol, endpoints } = editor.view.value
  const offered = await editor.deviceTypes()
  const withCode = (wanted: number) =>
    offered.find(({ code }) => protocol === 'matter' && Number(code) === wanted)
  const isInBridge = endpoints
    .find(({ id }) => id === parent)
    ?.deviceTypes.some((it) => it.title === withCode(AGGREGATOR)?.title)
  const bridgedNode = isInBridge ? withCode(BRIDGED_NODE) : undefined
  const deviceTypes = await showDialog<string[]>(DeviceTypeDialog, {
    title,
    deviceTypes: offered,
    bridgedNode,
  })
  if (deviceTypes) await editor.applyAndFollow({ op: 'addEndpoint', deviceTypes, parent })
}

export async function addDeviceType(editor: Editor, endpoint: number): Promise<void> {
  const title = `Add a device type to endpoint ${endpoint}`
  const offered = await editor.deviceTypes(endpoint)
  const [deviceType] = (await showDialog<string[]>(DeviceTypeDialog, { title, deviceTypes: offered })) ?? []
  if (deviceType !== undefined) await editor.applyToSelection({ op: 'addDeviceType', endpoint, deviceType })
}

export async function duplicateEndpoint(editor: Editor, endpoint: number): Promise<void> {
  const count = await showDialog<number>(DuplicateDialog, { endpoint })
  if (count !== undefined) await editor.apply({ op: 'duplicateEndpoint', endpoint, count })
}
