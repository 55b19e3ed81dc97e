import { showDialog } from '../common/dialogs'
import type { Editor } from '../state/editor'
import DeviceTypeDialog from './DeviceTypeDialog.vue'

export async function addEndpoint(editor: Editor, parent: number | null): Promise<void> {
  const title = parent === null ? 'Add an endpoint' : `Add an endpoint below ${parent}`
  const name = await showDialog<string>(DeviceTypeDialog, { title, deviceTypes: await editor.deviceTypes() })
  if (name !== undefined) await editor.applyAndFollow({ op: 'addEndpoint', deviceTypes: [name], parent })
}

export async function addDeviceType(editor: Editor, endpoint: number): Promise<void> {
  const title = `Add a device type to endpoint ${endpoint}`
  const deviceType = await showDialog<string>(DeviceTypeDialog, {
    title,
    deviceTypes: await editor.deviceTypes(endpoint),
  })
  if (deviceType !== undefined) await editor.apply({ op: 'addDeviceType', endpoint, deviceType })
}
