// What a running Matter device answered to a wildcard read. IDs have the vendor in their upper half.
import type { Locate } from '../configuration/configuration'
import { getOrCreate } from '../util/memo'

/** An integer is a bigint, bytes are Base64 text, and a struct is keyed by the IDs of its fields. */
export type Reading =
  | null
  | boolean
  | bigint
  | number
  | string
  | readonly Reading[]
  | { readonly [field: string]: Reading | undefined }

export const [GENERATED_COMMAND_LIST, ACCEPTED_COMMAND_LIST, ATTRIBUTE_LIST] = [0xfff8, 0xfff9, 0xfffb]
export const [DEVICE_TYPE_LIST, SERVER_LIST, CLIENT_LIST, PARTS_LIST, TAG_LIST] = [0, 1, 2, 3, 4]
export const BASIC_INFORMATION = 0x0028

/** What Home Assistant puts in place of a private value. */
export const REDACTED = '**REDACTED**'

/** A global attribute is undefined where the device gave no value for it. */
export interface DumpedServer {
  readonly id: number
  /** By attribute ID. */
  readonly values: ReadonlyMap<number, Reading>
  /** Those that it lists, gave a value for, or failed to read. */
  readonly attributes: readonly number[]
  readonly attributeList: readonly number[] | undefined
  readonly accepted: readonly number[] | undefined
  readonly generated: readonly number[] | undefined
  readonly featureMap: number | undefined
  readonly revision: number | undefined
}

export interface DumpedDeviceType {
  readonly code: number
  readonly revision: number
}

export interface SemanticTag {
  readonly vendor: number | null
  readonly namespace: number
  readonly tag: number
  readonly label: string | null
}

export interface DumpedEndpoint {
  readonly id: number
  /** By ID. One that only ServerList tells of has no attributes. */
  readonly servers: readonly DumpedServer[]
  /** The rest is what its Descriptor says. */
  readonly deviceTypes: readonly DumpedDeviceType[]
  readonly serverList: readonly number[] | undefined
  readonly clients: readonly number[]
  readonly parts: readonly number[]
  readonly tags: readonly SemanticTag[] | undefined
}

export interface Dump {
  readonly file: string
  /** Whether it is one read as the device answered it. A controller's store can lack values, and add some. */
  readonly isVerbatim: boolean
  /** By ID. */
  readonly endpoints: readonly DumpedEndpoint[]
  /** A path is an endpoint's ID, a cluster's and an attribute's, or the start of that. */
  readonly locate: Locate
}

export const serverOn = (endpoint: DumpedEndpoint | undefined, cluster: number) =>
  endpoint?.servers.find(({ id }) => id === cluster)

export const wasRead = ({ attributes }: { readonly attributes: readonly unknown[] }) => attributes.length > 0

export const rootOf = ({ endpoints }: Dump) => endpoints.find(({ id }) => id === 0)

export const hasDeviceType = ({ deviceTypes }: DumpedEndpoint, ...codes: number[]) =>
  deviceTypes.some(({ code }) => codes.includes(code))

export const featureBitsOf = ({ featureMap = 0 }: DumpedServer) =>
  Array.from({ length: 32 }, (_, bit) => bit).filter((bit) => (featureMap >>> bit) & 1)

/** The endpoints that list each one as a part, but for the root, which lists them all. */
export function ownersOf({ endpoints }: Dump): Map<number, DumpedEndpoint[]> {
  const owners = new Map<number, DumpedEndpoint[]>()
  for (const owner of endpoints.filter(({ id }) => id !== 0))
    for (const part of new Set(owner.parts))
      if (part !== owner.id) getOrCreate(owners, part, () => []).push(owner)
  return owners
}

/** An aggregator lists all that is below it, so of two owners the parent is the one with fewer parts. */
export function parentsOf(dump: Dump): Map<number, number> {
  const nearest = (a: DumpedEndpoint, b: DumpedEndpoint) => (b.parts.length < a.parts.length ? b : a)
  return new Map([...ownersOf(dump)].map(([part, owners]) => [part, owners.reduce(nearest).id]))
}

export function readingText(reading: Reading): string {
  if (typeof reading !== 'object' || reading === null) return String(reading)
  const inner = (it: Reading = null) => (typeof it === 'string' ? JSON.stringify(it) : readingText(it))
  if (Array.isArray(reading)) return `[${(reading as readonly Reading[]).map(inner).join(', ')}]`
  const fields = Object.entries(reading).map(([field, value]) => `${field}: ${inner(value)}`)
  return `{${fields.join(', ')}}`
}
