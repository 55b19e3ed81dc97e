// Merges `.matter` files statement by statement. Each keeps its text, with the comments and space before it.
import { pick, type Merge, type Versions } from '../../../src-shared/merge/three-way'
import { sortBy } from '../../../src-shared/util/collections'
import type { Extent, Idl, IdlCluster, IdlServer, IdlType, Use } from './tree'

interface Statement {
  readonly name: string
  readonly text: string
  /** In a block, `text` is what opens it. */
  readonly members?: readonly Statement[]
  readonly closing?: string
}

interface Part extends Extent {
  readonly name: string
  readonly parts?: readonly Part[]
}

const titled = (kind: string, items: readonly Use[]): Part[] =>
  items.map(({ name, start, end }) => ({ name: `${kind} ${name}`, start, end }))
const typeParts = (types: readonly IdlType[]) =>
  types.map((it): Part => ({
    ...it,
    name: `${it.kind} ${it.name}`,
    parts: [...titled('field', it.fields), ...titled('item', it.constants)],
  }))
const elementParts = ({ attributes, commands, events }: IdlCluster | IdlServer) => [
  ...titled('attribute', attributes),
  ...titled('command', commands),
  ...titled('event', events),
]

function partsOf({ types, clusters, endpoints }: Idl): Part[] {
  return [
    ...typeParts(types),
    ...clusters.map((it) => ({
      ...it,
      name: `cluster ${it.name}`,
      parts: [...typeParts(it.types), ...elementParts(it)],
    })),
    ...endpoints.map((it) => ({
      ...it,
      name: `endpoint ${it.id}`,
      parts: [
        ...titled('device type', it.deviceTypes),
        ...titled('binding', it.bindings),
        ...it.servers.map((server) => ({ ...server, parts: elementParts(server) })),
      ],
    })),
  ]
}

function statementOf(
  text: string,
  from: number,
  { name, start, end, parts = [] }: Part,
  opened = text.indexOf('{', start) + 1,
): Statement {
  if (parts.length === 0) return { name, text: text.slice(from, end) }
  let at = opened
  const members = sortBy(parts, (it) => it.start).map((part) =>
    statementOf(text, at, { ...part, end: (at = part.end) }),
  )
  return { name, text: text.slice(from, opened), members, closing: text.slice(at, end) }
}

function wholeOf(idl: Idl): Statement {
  const { text } = idl.source
  // The banner is no part of the first definition.
  const banner = /^(\s*\/\/.*)*/.exec(text.slice(0, 4000))?.[0].length ?? 0
  return statementOf(text, 0, { name: '', start: 0, end: text.length, parts: partsOf(idl) }, banner)
}

const textOf = ({ text, members = [], closing = '' }: Statement): string =>
  text + members.map(textOf).join('') + closing

function combine(
  merge: Merge,
  place: readonly string[],
  versions: Versions<Statement>,
): Statement | undefined {
  const [base, ours, theirs] = versions
  const words = (it: Statement) => textOf(it).trim().replace(/\s+/g, ' ')
  if (!ours || !theirs || words(ours) === words(theirs)) return ours
  const isRivalEndpoint = !base && place.length === 1 && ours.name.startsWith('endpoint')
  if (!ours.members || !theirs.members || isRivalEndpoint)
    return merge.conflict(place, versions, (it) => `"${words(it).slice(0, 80)}"`)
  const members = merge.list(
    place,
    pick(versions, (it) => it.members ?? []),
    { keyOf: (it) => it.name, nameOf: (it) => it.name, combine: (at, all) => combine(merge, at, all) },
  )
  return merge.record(place, versions, { members })
}

export function mergeIdl(merge: Merge, base: Idl | undefined, ours: Idl, theirs: Idl): string {
  return textOf(combine(merge, [], pick([base, ours, theirs], wholeOf)) ?? wholeOf(ours))
}
