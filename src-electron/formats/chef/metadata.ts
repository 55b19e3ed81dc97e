// The convention by which the Matter SDK's Chef names its sample apps. Every spelling here goes into a hash.
import { createHash } from 'node:crypto'
import type { ClusterEntry, Configuration } from '#shared/configuration/configuration'
import { titleOf } from '#shared/conformance/device-rules'
import { FEATURE_MAP } from '#shared/model/lookup'
import type { DataModel } from '#shared/model/model'
import { sortBy } from '#shared/util/collections'
import { parseDecimal, parseInteger } from '#shared/values/numbers'

export type Tree = string | readonly Tree[] | { readonly [key: string]: Tree }

const NETWORK_COMMISSIONING = 0x31
/** Chef knows these, and the specification no longer does. */
const RETIRED_DEVICE_TYPES = new Map([[0x0300, 'Heating/Cooling Unit']])

/** Only letters are kept, and a run of capitals starts one word: `OTA Provider` is `OtaProvider`. */
function keyOf(name: string | null | undefined, code: number): string {
  const words = (name ?? '').match(/[A-Z]+[a-z]*|[a-z]+/g) ?? []
  return `${words.map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()).join('')}/${code}`
}

/** A number as Python prints it. */
function numberIn(text: string): string | undefined {
  const decimal = text.includes('.') ? parseDecimal(text) : undefined
  if (decimal === undefined) return parseInteger(text)?.toString()
  return Number.isInteger(decimal) ? `${decimal}.0` : String(decimal)
}

function clusterTree({ attributes = [], commands = [], side }: ClusterEntry, isFull: boolean): Tree {
  const listed = attributes.filter(({ included, code }) => included && (isFull || code === FEATURE_MAP))
  const values = listed.map(
    ({ name, code, defaultValue }) =>
      [keyOf(name, code), numberIn(defaultValue ?? '') ?? (isFull ? (defaultValue ?? '') : '')] as const,
  )
  const requests = commands.filter(
    ({ isEnabled, isIncoming }) => isEnabled && isIncoming === Number(side === 'server'),
  )
  return {
    attributes: { [keyOf('FeatureMap', FEATURE_MAP)]: '0', ...Object.fromEntries(values) },
    ...(isFull && { commands: requests.map(({ name, code }) => keyOf(name, code)).sort() }),
  }
}

/** One item for each endpoint type. `model` has the specification's names of device types. */
export function chefMetadata(
  { endpointTypes }: Configuration,
  model: DataModel,
  isFull: boolean,
): Record<string, Tree>[] {
  return endpointTypes.map(({ deviceTypeCode, deviceTypes: [primary], clusters }) => {
    const code = deviceTypeCode ?? primary?.code ?? 0
    const known = model.deviceTypes.find((it) => it.code === code)
    const name = known
      ? titleOf(known)
      : (RETIRED_DEVICE_TYPES.get(code) ?? primary?.name.replace(/^MA-/, ''))
    const onSide = (isClient: boolean) =>
      Object.fromEntries(
        clusters
          .filter(
            (it) =>
              it.enabled &&
              (it.side === 'client') === isClient &&
              (isFull || it.code !== NETWORK_COMMISSIONING),
          )
          .map((it) => [keyOf(it.name, it.code), clusterTree(it, isFull)]),
      )
    return { [keyOf(name, code)]: { client_clusters: onSide(true), server_clusters: onSide(false) } }
  })
}

const isList = (tree: Tree): tree is readonly Tree[] => Array.isArray(tree)

/** As Python's `json.dumps` with sorted keys, and with each name reduced to its ID. */
function digestText(tree: Tree): string {
  if (typeof tree === 'string') return JSON.stringify(tree)
  if (isList(tree)) return `[${tree.map(digestText).join(', ')}]`
  const pairs = new Map(Object.entries(tree).map(([key, value]) => [key.replace(/.*\//, ''), value]))
  return `{${sortBy(pairs, ([key]) => key)
    .map(([key, value]) => `"${key}": ${digestText(value)}`)
    .join(', ')}}`
}

export function chefName(metadata: readonly Record<string, Tree>[]): string {
  const hash = createHash('md5').update(digestText(metadata)).digest('base64url').slice(0, 10)
  const names = metadata.flatMap(Object.keys).map((key) => key.replace(/[^a-z]/gi, '').toLowerCase())
  return [...names, hash.replaceAll('-', 'a').replaceAll('_', 'b')].join('_')
}

/** In the layout of PyYAML with an indentation of 4, so that files which Chef wrote do not change. */
export function chefYaml(tree: Tree): string {
  const inline = (value: Tree) => {
    if (typeof value !== 'string')
      return Object.keys(value).length > 0 ? undefined : isList(value) ? '[]' : '{}'
    if (/^[A-Za-z]+\/\d+$/.test(value)) return value
    return /^[ -~]*$/.test(value) ? `'${value.replaceAll("'", "''")}'` : JSON.stringify(value)
  }
  const lines = (value: Tree): string[] => {
    const short = inline(value)
    if (short !== undefined || typeof value === 'string') return [short ?? '']
    if (isList(value))
      return value.flatMap((item) =>
        typeof item === 'string'
          ? `- ${inline(item)}`
          : lines(item).map((line, index) => (index === 0 ? '-   ' : '    ') + line),
      )
    return sortBy(Object.entries(value), ([key]) => key).flatMap(([key, item]) =>
      inline(item) === undefined
        ? [`${key}:`, ...lines(item).map((line) => (isList(item) ? line : `    ${line}`))]
        : `${key}: ${inline(item)}`,
    )
  }
  return `${lines(tree).join('\n')}\n`
}
