// Every way in which a configuration can change. Operations are plain JSON, the same for every host.
import * as v from 'valibot'
import { PACKAGE_TYPES, PATH_RELATIVITIES, STORAGE_OPTIONS } from '../configuration/configuration'
import { PROTOCOLS, type Protocol } from '../configuration/protocols'
import { LIMITS } from '../limits'
import { parseEndpointSet } from './endpoint-sets'

const whole = (most: number, least = 0) => {
  const message = `an integer from ${least} to ${most}`
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message), v.maxValue(most, message))
}

/** A name, in any case and punctuation; or a code, as a number or as text such as "0x0006" or "0x1002:0x0001". */
const name = v.union([v.string(), whole(0xffffffff)], 'a name or a code')
const endpoint = whole(0xfffe)
const SEVERAL = 'an integer from 0 to 65534, or several as in "2-12", "1,3" or "*"'
const endpoints = v.union(
  [
    v.pipe(v.number(), v.integer(SEVERAL), v.minValue(0, SEVERAL), v.maxValue(0xfffe, SEVERAL)),
    v.pipe(
      v.string(),
      v.check((text) => parseEndpointSet(text) !== undefined, SEVERAL),
    ),
    v.pipe(v.array(endpoint), v.nonEmpty(SEVERAL)),
  ],
  SEVERAL,
)
const parent = v.optional(v.nullable(endpoint))
/** Needed only in a multi-protocol file, where both protocols have the endpoint or the device type. */
const protocol = v.optional(v.picklist(PROTOCOLS))
const on = v.optional(v.boolean())

/** It is the server unless it is given. */
const side = v.optional(v.picklist(['client', 'server']))
const deviceTypeSettings = { version: v.optional(whole(0xffff)), primary: on }

const operation = <const Op extends string, const Entries extends v.ObjectEntries>(
  op: Op,
  entries: Entries,
) => v.strictObject({ op: v.literal(op), ...entries })

export const patchesSchema = v.pipe(
  v.array(
    v.strictObject({
      action: v.picklist(['replace', 'insert', 'remove']),
      path: v.pipe(v.array(v.union([v.string(), whole(0xffffffff)])), v.readonly()),
      value: v.optional(v.unknown()),
      position: v.optional(whole(0xffff)),
    }),
  ),
  v.readonly(),
)

/** `where` is what an operation that can work on several endpoints accepts for its `endpoint`. */
function operationsOn<Where extends typeof endpoint | typeof endpoints>(where: Where) {
  const onEndpoint = { endpoint: where, protocol }
  const inCluster = { ...onEndpoint, cluster: name, side }
  const inDeviceType = { ...onEndpoint, deviceType: name }
  return v.variant('op', [
    /** With no `endpoint` it takes the next free number. */
    operation('addEndpoint', {
      endpoint: v.optional(endpoint),
      protocol,
      deviceTypes: v.array(name),
      parent,
    }),
    /** Several copies are numbered upwards from `to`. */
    operation('duplicateEndpoint', {
      ...onEndpoint,
      to: v.optional(endpoint),
      count: v.optional(whole(LIMITS.endpoints, 1)),
    }),
    operation('renumberEndpoint', { endpoint, protocol, to: endpoint }),
    operation('deleteEndpoint', onEndpoint),
    operation('setEndpoint', {
      ...onEndpoint,
      parent,
      profile: v.optional(whole(0xffff)),
      network: v.optional(whole(0xff)),
    }),
    operation('addDeviceType', { ...inDeviceType, ...deviceTypeSettings }),
    operation('setDeviceType', { ...inDeviceType, ...deviceTypeSettings }),
    operation('removeDeviceType', inDeviceType),
    operation('setCluster', { ...inCluster, enabled: v.boolean() }),
    /** Without `to`, the cluster goes to the endpoints that have the same device types. */
    operation('copyCluster', { endpoint, protocol, cluster: name, side, to: v.optional(endpoints) }),
    operation('setFeature', { ...inCluster, feature: name, enabled: v.boolean() }),
    /** Any setting also includes the attribute. A default of "" is unset. */
    operation('setAttribute', {
      ...inCluster,
      attribute: name,
      included: on,
      storage: v.optional(v.picklist(STORAGE_OPTIONS)),
      default: v.optional(
        v.nullable(
          v.union(
            [
              v.string(),
              v.pipe(v.number(), v.maxValue(Number.MAX_SAFE_INTEGER), v.minValue(Number.MIN_SAFE_INTEGER)),
              v.boolean(),
            ],
            'text, a number, true, false or null',
          ),
        ),
      ),
      reportable: on,
      minInterval: v.optional(whole(0xffff)),
      maxInterval: v.optional(whole(0xffff)),
      reportableChange: v.optional(whole(0xffffffff)),
      bounded: on,
      singleton: on,
    }),
    /** With no `direction`, the side that is the command's source sends it and the other receives it. */
    operation('setCommand', {
      ...inCluster,
      command: name,
      direction: v.optional(v.picklist(['incoming', 'outgoing'])),
      enabled: v.boolean(),
    }),
    operation('setEvent', { ...inCluster, event: name, enabled: v.boolean() }),
    /** Null removes the option. */
    operation('setOption', { key: v.string(), value: v.nullable(v.string()) }),
    /** A data model or a template package takes the place of the one of its category. */
    operation('addPackage', {
      pathRelativity: v.optional(v.picklist(PATH_RELATIVITIES)),
      path: v.string(),
      type: v.picklist(Object.values(PACKAGE_TYPES)),
      category: v.optional(v.string()),
      version: v.optional(v.union([v.string(), v.number()])),
      description: v.optional(v.string()),
    }),
    operation('removePackage', { path: v.string() }),
    /** Takes over the names, types, storage and reporting that the data model dictates; if asked, its names for device types too. Clusters that it lacks go if their codes are in `retired`. */
    operation('followModel', { deviceTypes: on, retired: v.optional(v.array(v.number())) }),
    /** What undoes another operation. */
    operation('restore', { patches: patchesSchema }),
  ])
}

export const operationSchema = operationsOn(endpoint)
export const batchOperationSchema = operationsOn(endpoints)

export type Operation = v.InferOutput<typeof operationSchema>
/** An operation whose `endpoint` can stand for several. */
export type BatchOperation = v.InferOutput<typeof batchOperationSchema>
export type OperationOf<Op extends Operation['op']> = Extract<Operation, { op: Op }>
/** The operation, for the endpoints of one protocol unless it names its own. */
export function inProtocol<Given extends BatchOperation>(
  operation: Given,
  protocol: Protocol | undefined,
): Given {
  const given: BatchOperation = operation
  const isOnEndpoint = 'endpoint' in given || given.op === 'addEndpoint'
  return protocol && isOnEndpoint ? { ...operation, protocol: given.protocol ?? protocol } : operation
}

export type Name = string | number
