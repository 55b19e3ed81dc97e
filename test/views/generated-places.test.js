import { fileOf, offsetOf } from '#shared/views/generated-places'
import { Sandbox } from '../support/sandbox'

let box
beforeAll(async () => {
  box = new Sandbox()
  const devices = ['On/Off Light', 'Thermostat', 'Dimmable Light', 'Dimmer Switch']
  await box.succeed(['init', 'app.zap', ...devices.flatMap((it) => ['--device', it])])
  await box.succeed('edit app.zap enable 2/ThermostatUserInterfaceConfiguration')
  for (const templates of ['matter-idl', 'c-firmware'])
    await box.succeed(`generate app.zap --gen ${templates} -o out`)
})

/** The line, and the endpoint whose part of the file it is in. */
function placeOf(text, endpoint, name, side = 'server') {
  const offset = offsetOf(text, { endpoint, cluster: name && { name, side } })
  if (offset === undefined) return undefined
  const end = text.indexOf('\n', offset)
  const owner = [...text.slice(0, end).matchAll(/(?:^endpoint|- Endpoint|Endpoint:) (\d+)/gm)].at(-1)?.[1]
  return [text.slice(offset, end).trim(), owner && Number(owner)]
}

test("in the IDL it is the cluster on its own endpoint, or else the cluster's definition", () => {
  const idl = box.read('out/Clusters.matter')
  expect(placeOf(idl, 3, 'On/Off')).toEqual(['server cluster OnOff {', 3])
  expect(placeOf(idl, 4, 'On/Off', 'client')).toEqual(['binding cluster OnOff;', 4])
  expect(placeOf(idl, 2, 'Thermostat')).toEqual(['server cluster Thermostat {', 2])
  expect(placeOf(idl, 2)).toEqual(['endpoint 2 {', 2])
  expect(placeOf(idl, 2, 'On/Off')).toEqual(['cluster OnOff = 6 {', undefined])
  expect(placeOf(idl, 2, 'Door Lock')).toBeUndefined()
})

test("in C it is the cluster's tables, or its IDs", () => {
  expect(placeOf(box.read('out/zapline_device.c'), 3, 'On/Off')).toEqual(['/* On/Off server */', 3])
  expect(placeOf(box.read('out/zapline_ids.h'), 3, 'Level Control')).toEqual([
    '/* Level Control */',
    undefined,
  ])
})

test('a name is not taken for a longer one, or for a pattern', () => {
  const comment = (name) => `/* Endpoint: 1, Cluster: ${name} (server) */`
  const names = ['Bridged Device Basic Information', 'Basic Information Plus', 'Basic Information', 'A(+ 2.5']
  const text = `${names.map(comment).join('\n')}\n`
  for (const name of names) expect(placeOf(text, 1, name)).toEqual([comment(name), 1])
  expect(placeOf(text, 1, '***')).toBeUndefined()
})

test("of the files for each cluster, it is the cluster's own of the same kind", () => {
  const files = ['Ids.h', 'OnOff/Ids.h', 'OnOff/Metadata.h', 'LevelControl/Ids.h', 'LevelControl/Metadata.h']
  expect(fileOf(files, 'Level Control', 'OnOff/Metadata.h')).toBe('LevelControl/Metadata.h')
  expect(fileOf(files, 'On/Off', null)).toBe('OnOff/Ids.h')
  expect(fileOf(files, 'Groups', 'Ids.h')).toBeUndefined()
})
