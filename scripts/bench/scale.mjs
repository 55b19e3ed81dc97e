// The same work on an input and on ten times that input.
import fs from 'node:fs'
import path from 'node:path'
import { ALL_CLUSTERS, generate, LIGHT, SDK_WIDE, ZCL } from './generation.mjs'
import { freshFolder } from './measure.mjs'

const copies = (times, make) => Array.from({ length: times }, (_, copy) => make(copy)).flat()
const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'))

function written(folder, name, text) {
  fs.writeFileSync(path.join(folder, name), text)
  return path.join(folder, name)
}

/** Each copy of an endpoint has a type of its own, so no work is shared. */
function withEndpoints(sdk, times) {
  const zap = readJson(path.join(sdk, ALL_CLUSTERS))
  const originals = zap.endpoints
  const endpointTypes = copies(times, () => originals.map((it) => zap.endpointTypes[it.endpointTypeIndex]))
  const endpoints = copies(times, () => originals).map((it, index) => ({
    ...it,
    endpointTypeIndex: index,
    endpointId: index,
  }))
  return written(freshFolder(), 'app.zap', JSON.stringify({ ...zap, endpointTypes, endpoints }, null, 2))
}

const CODES = /(<code>|<deviceId[^>]*>|<cluster(?:Extension)? code=")(\w+)/g
const NAMES = /(<name>|<define>|<include cluster=")/g

/** Each copy of a cluster or a device type has a code and a name of its own. What is global is there once. */
function withXml(sdk, times) {
  const [folder, manifest] = [freshFolder(), readJson(path.join(sdk, ZCL))]
  const from = path.dirname(path.join(sdk, ZCL))
  const roots = [manifest.xmlRoot].flat().map((root) => path.resolve(from, root))
  const xmlFile = manifest.xmlFile.flatMap((name, index) => {
    const file = roots.map((root) => path.join(root, name)).find(fs.existsSync)
    const text = fs.readFileSync(file, 'utf8')
    const copy = (number) =>
      text
        .replace(CODES, (_, start, code) => start + ((Number(code) ^ (number << 16)) >>> 0))
        .replace(NAMES, number === 0 ? '$1' : `$1C${number}`)
    const count = text.search(CODES) < 0 ? 1 : times
    return copies(count, (number) => path.basename(written(folder, `${index}-${number}.xml`, copy(number))))
  })
  const manufacturersXml = path.resolve(from, manifest.manufacturersXml)
  const copied = { ...manifest, xmlRoot: ['.'], xmlFile, manufacturersXml, upgradeRules: undefined }
  return written(folder, 'zcl.json', JSON.stringify(copied))
}

export function scaleCases(sdk) {
  const scaled = (name, make, args, more) => {
    const inputs = new Map()
    const on = (times) => () => args(inputs.get(times) ?? inputs.set(times, make(sdk, times)).get(times))
    return { name: `Ten times the ${name}`, ours: on(10), baseline: on(1), ...more }
  }
  const edit = (file) => ['edit', file, 'set', '1/OnOff/OnTime', '--default', '5', '-z', ZCL, '--dry-run']
  return [
    scaled('endpoints, to IDL', withEndpoints, (file) => generate('IDL', [file])),
    scaled('endpoints, to firmware', withEndpoints, (file) => generate('firmware', [file])),
    scaled('endpoints, validated', withEndpoints, (file) => ['validate', file, '-z', ZCL], {
      statuses: [0, 1],
    }),
    scaled('endpoints, converted', withEndpoints, (file) => [
      'convert',
      file,
      '-z',
      ZCL,
      '-o',
      `${file}.zap`,
    ]),
    scaled('endpoints, one edit', withEndpoints, edit),
    scaled('XML, lighting-app, empty cache', withXml, (zcl) => generate('IDL', [LIGHT], zcl), {
      isCold: true,
    }),
    scaled('XML, lighting-app, warm cache', withXml, (zcl) => generate('IDL', [LIGHT], zcl)),
    scaled('XML, controller IDL', withXml, (zcl) => generate(SDK_WIDE['controller IDL'], [], zcl)),
    scaled('XML, app-common', withXml, (zcl) => generate(SDK_WIDE['app-common'], [], zcl)),
  ]
}
