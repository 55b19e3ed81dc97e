// The words of `edit`, and the operation that each stands for.
import path from 'node:path'
import { STORAGE_OPTIONS } from '#shared/configuration/configuration'
import { PROTOCOLS, type Protocol } from '#shared/configuration/protocols'
import type { Report } from '#shared/diagnostics/report'
import { checkProtocolOfSet } from '#shared/operations/each-endpoint'
import { parseEndpointSet } from '#shared/operations/endpoint-sets'
import type { BatchOperation } from '#shared/operations/operation'
import { protocolOfEndpoint } from '#shared/operations/protocol-scope'
import { refuse } from '#shared/operations/refusal'
import { parseSmallInteger } from '#shared/values/numbers'
import type { ZapDocument } from '#electron/workspace/documents/document'
import { addPackageNamed } from '#electron/workspace/documents/package-operations'
import { oneOf, UsageError } from '../usage-error'
import { ELEMENT_KINDS, readAddress } from './address'
import type { SettingName } from './options'
import { ATTRIBUTE_OPTIONS, ENDPOINT_OPTIONS, type ActionName, type EditOptions } from './usage'

export interface ActionRequest {
  /** Those after the action's name. There are as many as its usage says. */
  readonly words: readonly string[]
  readonly options: EditOptions
  readonly cwd: string
  readonly document: ZapDocument
  readonly report: Report
}

/** Undefined after an error has been reported. */
type Action = (request: ActionRequest) => BatchOperation | undefined

export const ACTIONS: Readonly<Record<ActionName, Action>> = {
  set,
  enable: (request) => switchOperation(request, true),
  disable: (request) => switchOperation(request, false),
  'copy-cluster': ({ words: [address = '', to], options }) => {
    const [id, ...parts] = address.split('/')
    if (parts.length === 0) throw new UsageError('copy-cluster takes ENDPOINT/CLUSTER')
    const from = { endpoint: endpointOf(id), cluster: parts.join('/'), side: sideOf(options) }
    return { op: 'copyCluster', ...from, to: to === undefined ? undefined : endpointsOf(to) }
  },
  'add-endpoint': ({ words: [id], options }) => {
    if (options.device.length === 0) throw new UsageError('add-endpoint needs --device')
    const endpoint = optionalNumber('an endpoint', id)
    return { op: 'addEndpoint', endpoint, deviceTypes: [...options.device], parent: parentOf(options) }
  },
  'duplicate-endpoint': ({ words: [id, to], options }) => ({
    op: 'duplicateEndpoint',
    endpoint: endpointsOf(id),
    count: optionalNumber('--count', options.count),
    to: optionalNumber('an endpoint', to),
  }),
  'renumber-endpoint': ({ words: [id, to] }) => ({
    op: 'renumberEndpoint',
    endpoint: endpointOf(id),
    to: endpointOf(to),
  }),
  'delete-endpoint': ({ words: [id] }) => ({ op: 'deleteEndpoint', endpoint: endpointsOf(id) }),
  'add-device': (request) => ({ op: 'addDeviceType', ...deviceTypeOf(request) }),
  'set-device': (request) => ({ op: 'setDeviceType', ...deviceTypeOf(request) }),
  'remove-device': ({ words: [id, deviceType = ''] }) => ({
    op: 'removeDeviceType',
    endpoint: endpointsOf(id),
    deviceType,
  }),
  'set-option': ({ words: [key = '', value = ''] }) => ({ op: 'setOption', key, value }),
  'remove-option': ({ words: [key = ''] }) => ({ op: 'setOption', key, value: null }),
  'add-package': ({ words: [name = ''], cwd, document, report }) =>
    addPackageNamed(document.workspace, name, cwd, document.file, report),
  'remove-package': ({ words: [name = ''], cwd, document }) => ({
    op: 'removePackage',
    path: document.packageAt(path.resolve(cwd, name))?.path ?? name,
  }),
}

function set(request: ActionRequest): BatchOperation {
  const { options } = request
  const [id, ...parts] = (request.words[0] ?? '').split('/')
  const endpoint = endpointsOf(id)
  const wanted: readonly SettingName[] = parts.length === 0 ? ENDPOINT_OPTIONS : ATTRIBUTE_OPTIONS
  const given = [...ENDPOINT_OPTIONS, ...ATTRIBUTE_OPTIONS].filter((name) => options[name] !== undefined)
  const stray = given.find((name) => !wanted.includes(name))
  const hint = `${parts.length === 0 ? 'an endpoint' : 'an attribute'} takes --${wanted.join(', --')}`
  if (stray) throw new UsageError(`--${stray} does not apply to ${request.words[0]}`, hint)
  if (given.length === 0) throw new UsageError('set needs a setting', hint)
  const number = (name: 'profile' | 'network' | 'minInterval' | 'maxInterval' | 'reportableChange') =>
    optionalNumber(`--${name}`, options[name])
  if (parts.length === 0) {
    const settings = { parent: parentOf(options), profile: number('profile'), network: number('network') }
    return { op: 'setEndpoint', endpoint, ...settings }
  }

  const { cluster, element } = readAddress(modelOf(request), parts, ['attribute'])
  if (!element)
    throw new UsageError('set takes an endpoint or an attribute', 'use enable or disable for a cluster')
  if (options.null && options.default !== undefined)
    throw new UsageError('--null and --default cannot be combined')
  const storage = STORAGE_OPTIONS.find((it) => it.toLowerCase() === options.storage?.toLowerCase())
  return {
    op: 'setAttribute',
    endpoint,
    cluster,
    side: sideOf(options),
    attribute: element.name,
    default: options.null ? null : options.default,
    storage:
      options.storage === undefined
        ? undefined
        : (storage ?? oneOf('storage', options.storage, STORAGE_OPTIONS)),
    reportable: options.reportable,
    minInterval: number('minInterval'),
    maxInterval: number('maxInterval'),
    reportableChange: number('reportableChange'),
    bounded: options.bounded,
    singleton: options.singleton,
  }
}

function switchOperation(request: ActionRequest, enabled: boolean): BatchOperation {
  const { options } = request
  const [id, ...parts] = (request.words[0] ?? '').split('/')
  const endpoint = endpointsOf(id)
  if (parts.length === 0) throw new UsageError('an address is ENDPOINT/CLUSTER or ENDPOINT/CLUSTER/ELEMENT')
  const direction =
    options.direction === undefined
      ? undefined
      : oneOf('direction', options.direction, ['incoming', 'outgoing'])
  const { cluster, element } = readAddress(modelOf(request), parts, direction ? ['command'] : ELEMENT_KINDS)
  const where = { endpoint, cluster, side: sideOf(options) }
  switch (element?.kind) {
    case undefined:
      if (direction) throw new UsageError('--direction applies to commands')
      return { op: 'setCluster', ...where, enabled }
    case 'feature':
      return { op: 'setFeature', ...where, feature: element.name, enabled }
    case 'attribute':
      return { op: 'setAttribute', ...where, attribute: element.name, included: enabled }
    case 'command':
      return { op: 'setCommand', ...where, command: element.name, direction, enabled }
    case 'event':
      return { op: 'setEvent', ...where, event: element.name, enabled }
  }
}

export function protocolOf({ protocol }: Pick<EditOptions, 'protocol'>): Protocol | undefined {
  return protocol === undefined ? undefined : oneOf('protocol', protocol, PROTOCOLS)
}

function modelOf({ document, report, options, words: [address = ''] }: ActionRequest) {
  const endpoint = endpointsOf(address.split('/')[0])
  if (typeof endpoint === 'string')
    checkProtocolOfSet(document.configuration, { endpoint, protocol: protocolOf(options) })
  const protocol =
    protocolOf(options) ??
    (typeof endpoint === 'number' ? protocolOfEndpoint(document.configuration, endpoint) : undefined)
  return document.model(report, protocol) ?? refuse('needs-data-model', {})
}

function deviceTypeOf({ words: [id, deviceType = ''], options }: ActionRequest) {
  const version = optionalNumber('--deviceVersion', options.deviceVersion)
  return { endpoint: endpointsOf(id), deviceType, version, primary: options.primary }
}

function sideOf({ side }: EditOptions) {
  return side === undefined ? undefined : oneOf('side', side, ['server', 'client'])
}

function parentOf({ parent }: EditOptions): number | null | undefined {
  return parent === 'none' ? null : optionalNumber('--parent', parent)
}

function endpointOf(text = ''): number {
  return numberOf('an endpoint', text)
}

function endpointsOf(text = ''): number | string {
  const endpoint = parseSmallInteger(text)
  if (endpoint !== undefined || parseEndpointSet(text)) return endpoint ?? text
  throw new UsageError(
    `an endpoint is a number, not "${text}"`,
    "several are written as 2-12, as 1,3,5 or as '*'",
  )
}

function optionalNumber(what: string, text: string | undefined): number | undefined {
  return text === undefined ? undefined : numberOf(what, text)
}

function numberOf(what: string, text: string): number {
  const value = parseSmallInteger(text)
  if (value === undefined) throw new UsageError(`${what} is a number, not "${text}"`)
  return value
}
