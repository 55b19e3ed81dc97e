import { showDialog } from '../common/dialogs'
import type { Application } from '../state/application'
import NewDeviceDialog from './NewDeviceDialog.vue'

export interface NewDevice {
  readonly zcl: string
  readonly deviceType: string
}

export async function newDevice(application: Application): Promise<void> {
  const { packs } = await application.loadStart()
  const chosen = await showDialog<NewDevice>(NewDeviceDialog, { application, packs })
  if (chosen) await application.open({ zcl: [chosen.zcl], deviceTypes: [chosen.deviceType] })
}
