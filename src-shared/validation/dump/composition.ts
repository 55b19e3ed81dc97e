// Rules about a dump's endpoints as a whole: their tree and its root.
import { isUtility, leastChildren } from '#shared/conformance/device-rules'
import { error, warning } from '#shared/diagnostics/diagnostic'
import { DESCRIPTOR_CLUSTER, ROOT_NODE } from '#shared/model/lookup'
import { deviceTypeWithId } from '#shared/outline/by-identifier'
import {
  DEVICE_TYPE_LIST,
  hasDeviceType,
  ownersOf,
  PARTS_LIST,
  rootOf,
  serverOn,
  type DumpedEndpoint,
} from '#shared/outline/dump'
import { count } from '#shared/util/words'
import { deviceTypeName, type CheckedDump } from './checked'
import { defineDumpRule } from './rule'

export const AGGREGATOR = 0x0e

/** Nearest first. In a cycle the endpoint itself is the last. */
export function ancestorsOf({ parents }: CheckedDump, endpoint: number): number[] {
  const ancestors = new Set<number>()
  for (let at = parents.get(endpoint); at !== undefined && !ancestors.has(at); at = parents.get(at))
    ancestors.add(at)
  return [...ancestors]
}

const missingRoot = defineDumpRule({
  code: 'missing-root',
  messages: { default: error('endpoint 0 must have the device type Root Node') },
  isTimeless: true,
  device({ dump }, report) {
    const root = rootOf(dump)
    if (!root || !hasDeviceType(root, ROOT_NODE)) report('default', {}, { endpoint: 0, at: DEVICE_TYPE_LIST })
  },
})

const misplacedRoot = defineDumpRule({
  code: 'misplaced-root',
  messages: {
    default: error('endpoint {endpoint} has the device type Root Node, which belongs on endpoint 0'),
  },
  isTimeless: true,
  endpoint({ endpoint }, report) {
    if (endpoint.id !== 0 && hasDeviceType(endpoint, ROOT_NODE))
      report('default', {}, { at: DEVICE_TYPE_LIST })
  },
})

const invalidPartsList = defineDumpRule({
  code: 'invalid-parts-list',
  help: {
    summary: 'The PartsList attributes do not form a tree',
    explanation:
      'The root and an aggregator list every endpoint below them, and any other endpoint its children. Controllers find endpoints by these lists.',
    predicts: ['TC-SM-1.2'],
    section: 'endpoints',
  },
  messages: {
    lacking: error('the PartsList of endpoint {endpoint} lacks endpoint {part}, which is below it'),
    absent: error('the PartsList of endpoint {endpoint} has endpoint {part}, which does not exist'),
    ancestor: error('the PartsList of endpoint {endpoint} has endpoint {part}, which is not below it'),
    twice: error('the PartsList of endpoint {endpoint} has endpoint {part} twice'),
    shared: error(
      'the PartsList of endpoint {endpoint} has endpoint {part}, which is a part of endpoint {other}',
    ),
  },
  isTimeless: true,
  device(device, report) {
    const { endpoints } = device.dump
    const [ids, owners] = [new Set(endpoints.map(({ id }) => id)), ownersOf(device.dump)]
    const ancestors = new Map(endpoints.map(({ id }) => [id, ancestorsOf(device, id)]))
    const listsAll = (it: DumpedEndpoint) => it.id === 0 || hasDeviceType(it, AGGREGATOR)
    // An endpoint with no PartsList has a finding of its own.
    for (const owner of endpoints.filter((it) => serverOn(it, DESCRIPTOR_CLUSTER)?.values.has(PARTS_LIST))) {
      const [details, seen] = [{ endpoint: owner.id, at: PARTS_LIST }, new Set<number>()]
      for (const part of owner.parts) {
        const parent = device.parents.get(part)
        if (seen.has(part)) report('twice', { part }, details)
        else if (!ids.has(part)) report('absent', { part }, details)
        else if (
          part === owner.id ||
          part === 0 ||
          (owner.id !== 0 && ancestors.get(owner.id)?.includes(part))
        )
          report('ancestor', { part }, details)
        else if (!listsAll(owner) && parent !== undefined && parent !== owner.id)
          report('shared', { part, other: parent }, details)
        seen.add(part)
      }
      if (!listsAll(owner)) continue
      const isBelow = (id: number) =>
        owner.id === 0 || (owners.get(id) ?? []).some((it) => seen.has(it.id) && it !== owner)
      for (const part of ids)
        if (part !== owner.id && part !== 0 && !seen.has(part) && isBelow(part))
          report('lacking', { part }, details)
    }
  },
})

const missingChild = defineDumpRule({
  code: 'missing-child',
  messages: {
    default: error('{deviceType} on endpoint {endpoint} needs {needed} below it, and has {found}'),
    elsewhere: warning('{deviceType} on endpoint {endpoint} needs {needed} below it, and has that elsewhere'),
  },
  endpoint({ endpoint }, report, device) {
    const { model, dump } = device
    for (const { code, revision } of endpoint.deviceTypes) {
      // Only the model knows of parts, and it has one revision of each device type.
      const deviceType = deviceTypeWithId(model, code)
      for (const wanted of deviceType?.revision === revision ? deviceType.children : []) {
        const child = deviceTypeWithId(model, wanted.code)
        if (!child) continue
        const candidates = dump.endpoints.filter((it) => hasDeviceType(it, child.code))
        const parts = candidates.filter((it) =>
          it === endpoint ? isUtility(child) : endpoint.parts.includes(it.id),
        )
        const least = leastChildren(wanted)
        if (parts.length >= least) continue
        const fields = {
          deviceType: deviceTypeName(device, code),
          needed: count(least, `${deviceTypeName(device, child.code)} endpoint`),
          found: parts.length || 'none',
        }
        report(isUtility(child) && candidates.length >= least ? 'elsewhere' : 'default', fields, {
          at: PARTS_LIST,
        })
      }
    }
  },
})

export const compositionRules = [missingRoot, misplacedRoot, invalidPartsList, missingChild]
