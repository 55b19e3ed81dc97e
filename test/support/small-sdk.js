// A folder in the Matter SDK's layout, and a copy of an example that has lost its way to it.
import fs from 'node:fs'
import { edit, newDevice } from './dimmer'

export const SDK_ZCL = 'src/app/zap-templates/zcl/zcl.json'
export const SDK_TEMPLATES = 'src/app/zap-templates/app-templates.json'

/** `copy/lighting-app.zap` names an SDK that is not there. The one in `root` is newer, and calls for three changes. */
export async function withSdkElsewhere(root = 'sdk') {
  const box = await newDevice('Light')
  await edit(box, 'set 1/OnOff/Label --default desk')
  await edit(box, 'enable 1/OnOff/Mode')
  fs.cpSync(box.path('zcl'), box.path(`${root}/src/app/zap-templates/zcl`), { recursive: true })
  box.write(`${root}/${SDK_TEMPLATES}`, box.read('gen/gen.json'))
  box.write(`${root}/src/app/zap-templates/main.zapt`, 'from the SDK')
  box.replace(`${root}/${SDK_ZCL}`, '"Served"', '"Served", "Label"')
  box.replace(`${root}/${SDK_ZCL}`, '"version": 1', '"version": 2')
  box.replace(`${root}/src/app/zap-templates/zcl/lamp.xml`, 'name="Mode"', 'name="Warmth"')
  const copy = box
    .read('app.zap')
    .replace('zcl/zcl.json', `../../../${SDK_ZCL}`)
    .replace('gen/gen.json', `../../../${SDK_TEMPLATES}`)
  box.write('copy/lighting-app.zap', copy)
  return box
}
