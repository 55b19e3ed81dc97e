// Makes endpoints of a dump's entries. It reads the global attributes and Descriptor, whose types no version has changed.
import { CLUSTER_REVISION, DESCRIPTOR_CLUSTER, FEATURE_MAP } from '#shared/model/lookup'
import {
  ACCEPTED_COMMAND_LIST,
  ATTRIBUTE_LIST,
  CLIENT_LIST,
  DEVICE_TYPE_LIST,
  GENERATED_COMMAND_LIST,
  PARTS_LIST,
  SERVER_LIST,
  TAG_LIST,
  type DumpedDeviceType,
  type DumpedEndpoint,
  type DumpedServer,
  type Reading,
  type SemanticTag,
} from '#shared/outline/dump'
import { groupBy, isDefined, isRecord, sortBy } from '#shared/util/collections'
import { LAST_ID, type Entry, type DumpReader } from './entries'

/** Gives undefined for a reading of another type. */
interface Decoder<Value> {
  readonly expected: string
  readonly decode: (reading: Reading | undefined) => Value | undefined
}

const id = (reading: Reading | undefined) =>
  typeof reading === 'bigint' && reading >= 0n && reading <= LAST_ID ? Number(reading) : undefined

/** Early versions of Home Assistant key a struct by its fields' names. */
const field = (struct: Reading | undefined, ...keys: string[]) =>
  isRecord(struct)
    ? keys.map((key) => (struct as Record<string, Reading | undefined>)[key]).find(isDefined)
    : undefined

const listOf = <Item>(expected: string, item: Decoder<Item>['decode']): Decoder<Item[]> => ({
  expected,
  decode(reading) {
    const items = Array.isArray(reading) ? (reading as readonly Reading[]).map(item) : undefined
    return items?.every(isDefined) ? items : undefined
  },
})

const NUMBER: Decoder<number> = { expected: 'an integer of at most 32 bits', decode: id }
const IDS = listOf('a list of IDs', id)
const DEVICE_TYPES = listOf(
  'a list of device types, each with an ID and a revision',
  (it): DumpedDeviceType | undefined => {
    const [code, revision] = [id(field(it, '0', 'deviceType', 'type')), id(field(it, '1', 'revision'))]
    return code === undefined || revision === undefined ? undefined : { code, revision }
  },
)
const TAGS = listOf('a list of tags, each with a namespace and an ID', (it): SemanticTag | undefined => {
  const [namespace, tag] = [id(field(it, '1', 'namespaceID')), id(field(it, '2', 'tag'))]
  const [vendor = null, label] = [id(field(it, '0', 'mfgCode')), field(it, '3', 'label')]
  if (namespace === undefined || tag === undefined) return undefined
  return { vendor, namespace, tag, label: typeof label === 'string' ? label : null }
})

function decoderOf(entries: readonly Entry[], reader: DumpReader) {
  return <Value>(attribute: number, { expected, decode }: Decoder<Value>): Value | undefined => {
    const entry = entries.find((it) => it.attribute === attribute)
    if (entry?.reading === undefined) return undefined
    const value = decode(entry.reading)
    if (value === undefined) reader.refuse(entry.path, `expected ${expected}`)
    return value
  }
}

function serverOf(cluster: number, entries: readonly Entry[], reader: DumpReader): DumpedServer {
  const [decoded, seen] = [decoderOf(entries, reader), new Set<number>()]
  for (const { attribute, path } of entries) {
    if (seen.has(attribute))
      reader.refuse(path, `attribute ${attribute} of cluster ${cluster} is there twice`)
    seen.add(attribute)
  }
  const attributeList = decoded(ATTRIBUTE_LIST, IDS)
  return {
    id: cluster,
    values: new Map(
      entries.flatMap(({ attribute, reading }) => (reading === undefined ? [] : [[attribute, reading]])),
    ),
    attributes: sortBy(new Set([...seen, ...(attributeList ?? [])]), (it) => it),
    attributeList,
    accepted: decoded(ACCEPTED_COMMAND_LIST, IDS),
    generated: decoded(GENERATED_COMMAND_LIST, IDS),
    featureMap: decoded(FEATURE_MAP, NUMBER),
    revision: decoded(CLUSTER_REVISION, NUMBER),
  }
}

export function endpointsOf(all: readonly Entry[], reader: DumpReader): DumpedEndpoint[] {
  const byEndpoint = groupBy(all, ({ endpoint }) => endpoint)
  return sortBy(byEndpoint, ([endpoint]) => endpoint).map(([endpoint, entries]) => {
    const byCluster = groupBy(entries, ({ cluster }) => cluster)
    const decoded = decoderOf(byCluster.get(DESCRIPTOR_CLUSTER) ?? [], reader)
    const serverList = decoded(SERVER_LIST, IDS)
    const clusters = sortBy(new Set([...byCluster.keys(), ...(serverList ?? [])]), (it) => it)
    return {
      id: endpoint,
      servers: clusters.map((cluster) => serverOf(cluster, byCluster.get(cluster) ?? [], reader)),
      deviceTypes: decoded(DEVICE_TYPE_LIST, DEVICE_TYPES) ?? [],
      serverList,
      clients: [...new Set(decoded(CLIENT_LIST, IDS))],
      parts: decoded(PARTS_LIST, IDS) ?? [],
      tags: decoded(TAG_LIST, TAGS),
    }
  })
}
