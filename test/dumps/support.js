// Dumps of new devices, made from their files with no network. A dump is a map from endpoint/cluster/attribute to a value.
import { Sandbox } from '../support/sandbox'

export const [GENERATED, ACCEPTED, ATTRIBUTES, FEATURES, REVISION] = [65528, 65529, 65531, 65532, 65533]

export class Device {
  constructor(values) {
    this.values = structuredClone(values)
  }

  /** As a device would have it: with the value, and in the lists that tell of it. */
  set(path, value) {
    const [endpoint, cluster, attribute] = path.split('/').map(Number)
    this.values[path] = value
    return this.list(`${endpoint}/${cluster}/${ATTRIBUTES}`, attribute).list(`${endpoint}/29/1`, cluster)
  }

  /** An attribute, or with a shorter path a cluster or an endpoint. */
  remove(path) {
    const ids = path.split('/').map(Number)
    for (const key of Object.keys(this.values)) if (`${key}/`.startsWith(`${path}/`)) delete this.values[key]
    return this.unlist(
      [`0/29/3`, `${ids[0]}/29/1`, `${ids[0]}/${ids[1]}/${ATTRIBUTES}`][ids.length - 1],
      ids.at(-1),
    )
  }

  addServer(path, revision = 1) {
    for (const list of [ATTRIBUTES, GENERATED, ACCEPTED]) this.set(`${path}/${list}`, [])
    return this.set(`${path}/${FEATURES}`, 0).set(`${path}/${REVISION}`, revision)
  }

  copyEndpoint(from, to) {
    for (const [key, value] of Object.entries(this.values))
      if (key.startsWith(`${from}/`)) this.values[key.replace(/^\d+/, to)] = structuredClone(value)
    return this.list('0/29/3', to)
  }

  tag(endpoint, ...tags) {
    const list = tags.map(([namespace, tag]) => ({ 0: null, 1: namespace, 2: tag }))
    return this.set(`${endpoint}/29/${FEATURES}`, 1).set(`${endpoint}/29/4`, list)
  }

  list(path, id) {
    this.values[path] = [...new Set([...(this.values[path] ?? []), id])]
    return this
  }

  unlist(path, id) {
    this.values[path] &&= this.values[path].filter((it) => it !== id)
    if (!this.values[path]) delete this.values[path]
    return this
  }

  get homeAssistant() {
    return { node_id: 1, available: true, attributes: this.values }
  }

  get sdk() {
    const endpoints = {}
    for (const [path, value] of Object.entries(this.values)) {
      const [endpoint, cluster, attribute] = path.split('/')
      const server = ((endpoints[endpoint] ??= {})[`${cluster}:STRUCT`] ??= {})
      server[`${attribute}:${typeOf(value)}`] = typed(value)
    }
    return endpoints
  }
}

function typeOf(value) {
  if (Array.isArray(value)) return `ARRAY-${value.length > 0 ? typeOf(value[0]) : '?'}`
  if (typeof value === 'number') return value < 0 ? 'INT' : 'UINT'
  return value === null ? 'NULL' : { string: 'STRING', boolean: 'BOOL', object: 'STRUCT' }[typeof value]
}

function typed(value) {
  if (typeOf(value) !== 'STRUCT') return Array.isArray(value) ? value.map(typed) : value
  return Object.fromEntries(Object.entries(value).map(([id, it]) => [`${id}:${typeOf(it)}`, typed(it)]))
}

/** Where the firmware would supply the value, this number is within the limits of all that the tests use. */
const FROM_CODE = 4

function valueOf({ type, defaultValue }) {
  if (type === 'array') return []
  if (/Struct$|Info$/.test(type)) return {}
  if (/_string$/.test(type)) return defaultValue ?? ''
  if (type === 'boolean') return Boolean(Number(defaultValue))
  if (/^(0x(FF)+|255|65535)$/i.test(defaultValue)) return null
  return defaultValue ? Number(defaultValue) : FROM_CODE
}

function valuesOf({ endpoints, endpointTypes }) {
  const device = new Device({})
  for (const { endpointId: id, endpointTypeIndex } of endpoints) {
    const { clusters, deviceTypes, deviceVersions } = endpointTypes[endpointTypeIndex]
    const onSide = (side) => clusters.filter((it) => it.enabled && it.side === side)
    for (const { code, attributes, commands = [] } of onSide('server')) {
      const from = (source) =>
        commands.filter((it) => it.isEnabled && it.source === source).map((it) => it.code)
      device.addServer(`${id}/${code}`)
      for (const it of attributes.filter((it) => it.included && (it.code < GENERATED || it.code >= FEATURES)))
        device.set(`${id}/${code}/${it.code}`, valueOf(it))
      device
        .set(`${id}/${code}/${ACCEPTED}`, from('client'))
        .set(`${id}/${code}/${GENERATED}`, from('server'))
    }
    const isPart = (it) => (id === 0 ? it.endpointId !== 0 : it.parentEndpointIdentifier === id)
    const descriptor = [
      deviceTypes.map(({ code }, index) => ({ 0: code, 1: deviceVersions[index] })),
      onSide('server').map(({ code }) => code),
      onSide('client').map(({ code }) => code),
      endpoints.filter(isPart).map((it) => it.endpointId),
    ]
    descriptor.forEach((value, attribute) => device.set(`${id}/29/${attribute}`, value))
    if (`${id}/29/4` in device.values) device.set(`${id}/29/4`, [])
  }
  return device.set('0/40/21', 0x01060000).values
}

/** A folder with app.zap, and a function that gives a new dump of that device each time. */
export async function withDevice(deviceType, ...options) {
  const box = new Sandbox()
  await box.succeed(['init', 'app.zap', '--device', deviceType, ...options])
  const values = valuesOf(JSON.parse(box.read('app.zap')))
  return { box, newDump: () => new Device(values) }
}

export async function findingsOf(box, dump, ...options) {
  box.write('dump.json', dump)
  const { status, stdout } = await box.run(['validate', 'dump.json', '--json', ...options])
  const [{ findings }] = JSON.parse(stdout).results
  expect(status).toBe(Number(findings.some(({ severity }) => severity === 'error')))
  return findings
}

export const brief = (findings) =>
  findings.map(({ severity, code, message }) => `${severity} ${code}: ${message}`)
