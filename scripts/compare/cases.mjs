// A case is a seed and a list of oddities. The same case always gives the same files.
import fs from 'node:fs'
import path from 'node:path'
import { PROBES } from './probes.mjs'
import { Random } from './random.js'
import { tidyDevice } from './tidy-device.mjs'
import { tidyModel } from './tidy-model.mjs'
import { XML_ODDITIES } from './xml-oddities.mjs'
import { ZAP_ODDITIES } from './zap-oddities.mjs'

export const ODDITIES = { ...XML_ODDITIES, ...ZAP_ODDITIES }
const ORDER = Object.keys(ODDITIES)

/** `sdkTemplates` has, for each protocol, the manifests of real templates that are at hand. */
export function newCase(seed, sdkTemplates = {}) {
  const random = new Random(seed, 'case')
  const protocol = random.pick(['matter', 'zigbee'])
  const names = random.shuffled(ORDER).slice(0, 2 + random.below(5))
  return {
    seed,
    protocol,
    templates: random.pick([undefined, ...(sdkTemplates[protocol] ?? [])]),
    oddities: ORDER.filter((name) => names.includes(name)),
    withoutClusters: [],
  }
}

export function projectOf({ seed, protocol, oddities, withoutClusters }) {
  const model = tidyModel(new Random(seed, 'model'), protocol)
  const project = { protocol, ...model, zap: tidyDevice(new Random(seed, 'device'), protocol, model) }
  for (const name of oddities) ODDITIES[name](project, new Random(seed, name))
  for (const type of project.zap.endpointTypes)
    type.clusters = type.clusters.filter(({ name }) => !withoutClusters.includes(name))
  return project
}

/** The cases that are one step simpler. */
export function simplerCases(testCase) {
  const { oddities, withoutClusters } = testCase
  const clusters = new Set(
    projectOf(testCase).zap.endpointTypes.flatMap((it) => it.clusters.map(({ name }) => name)),
  )
  return [
    ...oddities.map((name) => ({ ...testCase, oddities: oddities.filter((other) => other !== name) })),
    ...[...(clusters.size > 1 ? clusters : [])].map((name) => ({
      ...testCase,
      withoutClusters: [...withoutClusters, name],
    })),
  ]
}

function xmlText({ name, attributes, children, text }, indent = '') {
  const start = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${value}"`)].join(' ')
  const inner = children.map((child) => `\n${xmlText(child, `${indent}  `)}`).join('')
  if (inner === '' && text === '') return `${indent}<${start}/>`
  return `${indent}<${start}>${text}${inner}${inner && `\n${indent}`}</${name}>`
}

/** Gives the arguments that generate from the folder. */
export function writeCase(testCase, folder) {
  const { protocol, manifest, xml, zap, prolog = Buffer.alloc(0) } = projectOf(testCase)
  const templates = Object.keys(PROBES).map((name) => ({
    name,
    path: name,
    output: name.replace('zapt', 'txt'),
  }))
  const json = (value) => JSON.stringify(value, null, 2)
  const files = {
    ...PROBES,
    'gen.json': json({ name: 'Probes', category: protocol, version: 1, templates }),
    'zcl.json': json(manifest),
    'device.zap': json(zap),
  }
  for (const [name, root] of Object.entries(xml))
    files[name] = Buffer.concat([prolog, Buffer.from(xmlText(root))])
  fs.mkdirSync(folder, { recursive: true })
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content)
  const inFolder = (name) => path.resolve(folder, name)
  return [
    '-z',
    inFolder('zcl.json'),
    '-g',
    inFolder(testCase.templates ?? 'gen.json'),
    '-i',
    inFolder('device.zap'),
  ]
}
