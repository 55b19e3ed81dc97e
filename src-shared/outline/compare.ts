// What differs between two devices, in their own terms. Order and spelling do not count.
import { CLUSTER_REVISION, FEATURE_MAP } from '../model/lookup'
import { sortBy } from '../util/collections'
import { listOf } from '../util/words'
import { parseBoolean, parseDecimal, parseInteger } from '../values/numbers'
import {
  endpointTitle,
  identifierOf,
  type AttributeOutline,
  type ClusterOutline,
  type EndpointOutline,
  type Named,
  type Outline,
} from './outline'

export interface Difference {
  readonly endpoint?: number
  readonly protocol?: string
  readonly cluster?: string
  readonly side?: string
  readonly element?: string
  readonly change: 'added' | 'removed' | 'changed'
  readonly property?: string
  readonly before?: string
  readonly after?: string
  /** Whether a controller or a binding that works with the first device could fail with the second. */
  readonly isBreaking: boolean
  readonly text: string
}

type DevicePart = Pick<Difference, 'endpoint' | 'protocol' | 'cluster' | 'side' | 'element'>
type Scalar = string | number | boolean | null | undefined

export function describeDifference({ endpoint, protocol, cluster, side, text }: Difference): string {
  const where = [
    endpoint === undefined ? [] : endpointTitle({ endpoint, protocol }),
    cluster === undefined ? [] : `${cluster}${side === 'server' ? '' : ` (${side})`}`,
  ].flat()
  return where.length > 0 ? `${where.join(', ')}: ${text}` : text
}

/** The one spelling of a default. */
function valueOf({ type, default: text }: AttributeOutline): string | null {
  if (text === null || /string/i.test(type)) return text && JSON.stringify(text)
  const [integer, truth, bits] = [parseInteger(text), parseBoolean(text), /^int(\d+)s$/i.exec(type)?.[1]]
  if (integer !== undefined)
    return String(bits && integer < 1n << BigInt(bits) ? BigInt.asIntN(Number(bits), integer) : integer)
  return truth === undefined ? String(parseDecimal(text) ?? text.trim()) : String(Number(truth))
}

/** Whether a feature is lost, or the revision lowered. */
function isLess(code: number, ...values: (string | null | undefined)[]): boolean {
  const [a = 0n, b = 0n] = values.map((it) => parseInteger(it ?? ''))
  return code === FEATURE_MAP ? (a & ~b) !== 0n : code === CLUSTER_REVISION && b < a
}

const shown = (value: Scalar) =>
  value === '' ? 'unset' : value === true ? 'on' : value === false ? 'off' : String(value)

class Comparison {
  readonly differences: Difference[] = []
  /** IDL has no null, no default for what code serves, and of commands only those that a server takes. */
  readonly #isLossy: boolean

  constructor(isLossy: boolean) {
    this.#isLossy = isLossy
  }

  sets<Item>(
    [before, after]: readonly [readonly Item[], readonly Item[]],
    keyOf: (item: Item) => string | number,
    describe: (item: Item) => { place: DevicePart; what: string; isNeeded: boolean },
    both?: (place: DevicePart, before: Item, after: Item) => void,
  ): void {
    const [was, is] = [
      new Map(before.map((it) => [keyOf(it), it])),
      new Map(after.map((it) => [keyOf(it), it])),
    ]
    for (const item of sortBy(new Map([...was, ...is]).values(), keyOf)) {
      const [earlier, { place, what, isNeeded }] = [was.get(keyOf(item)), describe(item)]
      const change = !is.has(keyOf(item)) ? 'removed' : 'added'
      if (earlier !== undefined && change !== 'removed') both?.(place, earlier, item)
      else
        this.differences.push({
          ...place,
          change,
          isBreaking: isNeeded && change === 'removed',
          text: `${what} ${change}`.trim(),
        })
    }
  }

  value(place: DevicePart, property: string, was: Scalar, is: Scalar, isBreaking = false): void {
    if (was === is || was === undefined || is === undefined) return
    const [before, after] = [shown(was), shown(is)]
    const text = [place.element ?? [], property || [], before, '→', after].flat().join(' ')
    this.differences.push({ ...place, change: 'changed', property, before, after, isBreaking, text })
  }

  endpoint(place: DevicePart, was: EndpointOutline, is: EndpointOutline): void {
    this.value(
      place,
      'parent',
      was.parent === null ? 'none' : was.parent,
      is.parent === null ? 'none' : is.parent,
      true,
    )
    this.value(place, 'profile', was.profile, is.profile, true)
    this.value(place, 'network', was.network, is.network, true)
    const primary = ({ deviceTypes: [first] }: EndpointOutline, other: EndpointOutline) =>
      other.deviceTypes.some(({ code }) => code === first?.code) && !this.#isLossy ? first : undefined
    const [earlier, later] = [primary(was, is), primary(is, was)]
    if (earlier?.code !== later?.code) this.value(place, 'primary device type', earlier?.name, later?.name)
    this.sets(
      [was.deviceTypes, is.deviceTypes],
      identifierOf,
      ({ name }) => ({ place: { ...place, element: name }, what: `device type ${name}`, isNeeded: true }),
      (at, a, b) => {
        this.value(at, 'version', a.version, b.version, b.version < a.version)
      },
    )
    this.sets(
      [was.clusters, is.clusters],
      (it) => identifierOf(it) * 2 + Number(it.side === 'server'),
      ({ name, side }) => ({
        place: { ...place, cluster: name, side },
        what: 'cluster',
        isNeeded: true,
      }),
      (at, a, b) => {
        this.#cluster(at, a, b)
      },
    )
  }

  #cluster(place: DevicePart, was: ClusterOutline, is: ClusterOutline): void {
    const isServer = is.side === 'server'
    if (this.#isLossy && !isServer) return
    const element =
      (kind: string) =>
      ({ name }: Named) => ({
        place: { ...place, element: name },
        what: `${kind} ${name}`,
        isNeeded: isServer,
      })
    this.sets([was.attributes, is.attributes], identifierOf, element('attribute'), (at, a, b) => {
      this.#attribute(at, a, b)
    })
    for (const direction of this.#isLossy ? ['incoming'] : ['incoming', 'outgoing']) {
      const going = ({ commands }: ClusterOutline) => commands.filter((it) => it.direction === direction)
      const kind = (direction === 'incoming') === isServer ? 'command' : `${direction} command`
      this.sets([going(was), going(is)], (it) => (this.#isLossy ? it.code : identifierOf(it)), element(kind))
    }
    this.sets([was.events, is.events], identifierOf, element('event'))
  }

  #attribute(place: DevicePart, was: AttributeOutline, is: AttributeOutline): void {
    this.value(place, 'storage', was.storage, is.storage, was.storage === 'NVM' && is.storage === 'RAM')
    const [before, after] = [was, is].map((it) => {
      const value = valueOf(
        this.#isLossy ? { ...it, type: /string/i.test(was.type + is.type) ? 'string' : was.type } : it,
      )
      if (it.storage !== 'External') return this.#isLossy ? (value ?? '') : value
      return this.#isLossy || it.code !== FEATURE_MAP ? undefined : (value ?? '')
    })
    this.value(place, 'default', before, after, isLess(is.code, before, after))
    this.value(place, 'value', was.value, is.value, isLess(is.code, was.value, is.value))
    this.value(place, 'reporting', was.reporting, is.reporting, is.reporting === 'off')
    this.value(place, 'singleton', was.singleton, is.singleton)
    this.value(place, 'bounded', was.bounded, is.bounded)
  }

  /** What is added or removed as a whole is not listed part by part. */
  details(was: ReadonlyMap<string, string>, is: ReadonlyMap<string, string>, areDefinitions: boolean): void {
    const isPartOfChange = (name: string) => {
      const owner = name.slice(0, Math.max(name.lastIndexOf(', '), 0))
      return areDefinitions && was.has(owner) !== is.has(owner)
    }
    const listed = (details: ReadonlyMap<string, string>) =>
      [...details].filter(([name]) => !isPartOfChange(name))
    this.sets(
      [listed(was), listed(is)],
      ([name]) => name,
      // A whole definition goes when nothing uses it, and then its uses are reported.
      ([name]) => ({ place: { element: name }, what: name, isNeeded: areDefinitions && name.includes(', ') }),
      (place, [name, a], [, b]) => {
        this.value(place, '', a, b, areDefinitions && (!name.endsWith(', revision') || Number(b) < Number(a)))
      },
    )
  }
}

export function differencesBetween(before: Outline, after: Outline): Difference[] {
  const comparison = new Comparison([before, after].some(({ format }) => format === 'matter'))
  const isScoped = [before, after].every(({ endpoints }) => endpoints.some(({ protocol }) => protocol))
  comparison.sets(
    [before.endpoints, after.endpoints],
    ({ endpoint, protocol }) => endpoint + (protocol === 'zigbee' && isScoped ? 0x10000 : 0),
    ({ endpoint, protocol, deviceTypes }) => ({
      place: { endpoint, protocol },
      what: listOf(
        deviceTypes.map(({ name }) => name),
        'and',
      ),
      isNeeded: true,
    }),
    (place, was, is) => {
      comparison.endpoint(place, was, is)
    },
  )
  if (before.format === after.format)
    comparison.details(before.details(), after.details(), before.format === 'matter')
  return comparison.differences
}
