// The devices that go on the round trip.
import fs from 'node:fs'
import path from 'node:path'
import { validate } from './zapline.mjs'

const BUILT_IN = path.join(import.meta.dirname, '../../zcl/matter')

// Not `recursive`, which follows the SDK's links back to its own root.
const filesBelow = (folder) =>
  fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((it) => (it.isDirectory() ? filesBelow(path.join(folder, it.name)) : path.join(folder, it.name)))

/** A new device of each built-in device type, saved in the folder when it is first asked for. */
export async function builtInDevices(folder) {
  const { default: library } = await import('../../dist/library.js')
  const xml = fs
    .readdirSync(BUILT_IN)
    .filter((name) => /device.*\.xml$/.test(name))
    .map((name) => fs.readFileSync(path.join(BUILT_IN, name), 'utf8'))
  const codes = new Set([...xml.join().matchAll(/<deviceId[^>]*>\s*(\w+)/g)].map(([, code]) => Number(code)))
  return [...codes].map((code) => {
    const name = `0x${code.toString(16).toUpperCase().padStart(4, '0')}`
    const file = path.join(folder, `${name}.zap`)
    return { name, file, make: () => library.create(file, { deviceTypes: [code] }).save(), model: [] }
  })
}

export function exampleDevices(sdk) {
  return filesBelow(path.join(sdk, 'examples'))
    .filter((file) => file.endsWith('.zap'))
    .sort()
    .map((file) => ({ name: path.relative(sdk, file), file, model: ['--zcl', sdk] }))
}

export async function thoseThatValidate(devices) {
  const findings = await validate(devices.map(({ file }) => file))
  return devices.filter((_, index) => findings[index].every(({ severity }) => severity !== 'error'))
}
