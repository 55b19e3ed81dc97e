import { uniqueBy } from '#shared/util/collections'
import { showDialog } from '../common/dialogs'
import type { Application } from '../state/application'
import NewDeviceDialog from './NewDeviceDialog.vue'
import type { NewDevice } from './device-choice'

export async function newDevice(application: Application): Promise<void> {
  const { zcl = [], gen } = application.host.packages ?? {}
  const given = zcl.map((location) => ({ location, title: location }))
  const packs = uniqueBy([...given, ...(await application.loadStart()).packs], ({ location }) => location)
  const chosen = await showDialog<NewDevice>(NewDeviceDialog, { application, packs })
  if (!chosen) return
  await application.open({
    zcl: [chosen.zcl],
    gen: zcl.includes(chosen.zcl) ? gen : undefined,
    deviceTypes: [chosen.deviceType],
  })
}
