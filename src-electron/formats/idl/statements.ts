// Cuts a `.matter` file into statements. Each keeps its text, with the comments and space before it.
import { sortBy } from '#shared/util/collections'
import { sideOf } from './older-forms'
import { Tokens } from './tokens'
import type { Declared, Extent, Idl, IdlCluster, IdlServer, IdlType, Use } from './tree'

export interface IdlStatement {
  readonly name: string
  /** What no other statement of its block may have, such as its code. */
  readonly claim?: string
  readonly text: string
  /** In a block, `text` is what opens it. */
  readonly members?: readonly IdlStatement[]
  readonly closing?: string
  /**
   * The space before each further copy. The SDK's templates repeat a cluster whose two sides are enabled, and its
   * parser wants the copies equal.
   */
  readonly repeats?: readonly string[]
}

interface Part extends Extent, Pick<IdlStatement, 'name' | 'claim'> {
  readonly parts?: readonly Part[]
}

export const REVISION = 'revision'

const titled = (kind: string, items: readonly (Use & Partial<Declared>)[]): Part[] =>
  items.map(({ name, code, start, end }) => ({
    name: `${kind} ${name}`,
    claim: code === undefined ? undefined : `${kind} ${code}`,
    start,
    end,
  }))
const typeParts = (types: readonly IdlType[]) =>
  types.map((it): Part => ({
    ...it,
    name: `${it.kind} ${it.name}`,
    claim: `type ${it.name}`,
    parts: [...titled('field', it.fields), ...titled('item', it.constants)],
  }))
const elementParts = ({ attributes, commands, events }: IdlCluster | IdlServer) => [
  ...titled('attribute', attributes),
  ...titled('command', commands),
  ...titled('event', events),
]

function partsOf({ types, clusters, endpoints }: Idl, isBySide: boolean): Part[] {
  return [
    ...typeParts(types),
    ...clusters.map((it) => {
      const kind = isBySide ? `${sideOf(it)} cluster` : 'cluster'
      const revisions = it.revisionStatements.map((extent) => ({ ...extent, name: REVISION }))
      return {
        ...it,
        name: `${kind} ${it.name}`,
        claim: `${kind} ${it.code}`,
        parts: [...revisions, ...typeParts(it.types), ...elementParts(it)],
      }
    }),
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

/** Where a match of the sticky pattern ends, or else `start`. */
function past(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : start
}

const REMARK = /[ \t]*\/\/[^\r\n]*/y
const BANNER_LINE = /\s*\/\/[^\r\n]*/y

/** A comment can hold a brace. */
function pastBrace(text: string, { start, end }: Extent): number {
  const tokens = new Tokens(text.slice(start, end))
  while (tokens.text !== '' && tokens.take() !== '{');
  return past(REMARK, text, start + tokens.end)
}

function statementOf(text: string, from: number, part: Part, opened?: number): IdlStatement {
  const { name, claim, end, parts = [] } = part
  if (parts.length === 0) return { name, claim, text: text.slice(from, end) }
  let at = opened ?? pastBrace(text, part)
  const opening = text.slice(from, at)
  const members = sortBy(parts, (it) => it.start).map((it) =>
    statementOf(text, at, { ...it, end: (at = past(REMARK, text, it.end)) }),
  )
  return { name, claim, text: opening, members: withRepeatsFolded(members), closing: text.slice(at, end) }
}

function withRepeatsFolded(statements: readonly IdlStatement[]): IdlStatement[] {
  const distinct: IdlStatement[] = []
  for (const statement of statements) {
    const last = distinct.at(-1)
    const copy = last?.name === statement.name ? textOf(statement) : undefined
    if (last && copy?.trimStart() === textOf({ ...last, repeats: [] }).trimStart()) {
      const space = copy.slice(0, copy.length - copy.trimStart().length)
      distinct[distinct.length - 1] = { ...last, repeats: [...(last.repeats ?? []), space] }
    } else distinct.push(statement)
  }
  return distinct
}

/** With `isBySide`, a cluster's client and server definitions are two different statements. */
export function wholeOf(idl: Idl, isBySide: boolean): IdlStatement {
  const { text } = idl.source
  // The banner is no part of the first definition.
  let banner = 0
  for (let next; (next = past(BANNER_LINE, text, banner)) > banner;) banner = next
  return statementOf(text, 0, { name: '', start: 0, end: text.length, parts: partsOf(idl, isBySide) }, banner)
}

/** Whether a line comment is open at the end, and would swallow what follows on its line. */
function endsInComment(text: string): boolean {
  const line = text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1)
  return line.includes('//') && line.replace(/"(\\.|[^"\\])*"|\/\*.*?\*\//g, '').includes('//')
}

function joined(pieces: readonly string[]): string {
  const keptApart = pieces.map((piece, index) =>
    /^[ \t]*\S/.test(piece) && endsInComment(pieces[index - 1] ?? '') ? `\n${piece}` : piece,
  )
  return keptApart.join('')
}

export function textOf({ text, members = [], closing = '', repeats = [] }: IdlStatement): string {
  const once = joined([text, ...members.map(textOf), closing])
  return joined([once, ...repeats.map((space) => space + once.trimStart())])
}
