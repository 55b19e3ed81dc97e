// Reads `NAME[=CODE][:TYPE][(MEMBER, ...)] WORD...`, in which the command line describes parts of a cluster.
import { DESIGN_LISTS, type Design, type DesignInput, type DesignList } from '#shared/design/design'
import { refuse } from '#shared/operations/refusal'
import { didYouMean, looseName } from '#shared/util/suggest'
import { listOf } from '#shared/util/words'
import { parseBoolean } from '#shared/values/numbers'
import { UsageError } from '../usage-error'
import type { ClusterOptions, MEMBER_OPTIONS } from './usage'

const SPEC = /^([^=:()\s]+)(?:=([^:(\s]+))?(?::([^(\s[]+)(\[\])?)?\s*(?:\(([^)]*)\))?(.*)$/s
const WORD = /([^\s=]+)(?:=(?:"([^"]*)"|(\S*)))?/g
const FLAGS = new Map(
  Object.entries({
    writable: 'isWritable',
    nullable: 'isNullable',
    optional: 'isOptional',
    timed: 'isTimed',
    'fabric-scoped': 'isFabricScoped',
    'fabric-sensitive': 'isFabricSensitive',
  }),
)
const OPERATIONS = ['read', 'write', 'invoke']
const ANSWERS = new Map(Object.entries({ yes: true, on: true, no: false, off: false }))
const FIELD_WORDS = ['nullable', 'optional', 'length', 'min', 'max']

const KINDS: Record<
  keyof typeof MEMBER_OPTIONS,
  { list: DesignList; words: readonly string[]; type?: string; members?: 'fields' | 'constants' }
> = {
  attribute: {
    list: 'attributes',
    words: [...FIELD_WORDS, 'writable', 'timed', 'default', 'read', 'write', 'conformance'],
    type: 'type',
  },
  command: {
    list: 'commands',
    words: ['optional', 'timed', 'fabric-scoped', 'response', 'invoke', 'conformance'],
    members: 'fields',
  },
  response: { list: 'commands', words: ['optional', 'conformance'], members: 'fields' },
  event: {
    list: 'events',
    words: ['optional', 'fabric-sensitive', 'priority', 'read', 'conformance'],
    members: 'fields',
  },
  enum: { list: 'enums', words: [], type: 'type', members: 'constants' },
  bitmap: { list: 'bitmaps', words: [], type: 'type', members: 'constants' },
  struct: { list: 'structs', words: ['fabric-scoped'], members: 'fields' },
  feature: { list: 'features', words: ['conformance'], type: 'abbreviation' },
}

interface Item {
  readonly name?: string
  readonly members?: readonly Item[]
}

function settingOf(word: string, value: string | undefined): [string, string | boolean] {
  const flag = FLAGS.get(word)
  if (flag) {
    const isOn = value ? (parseBoolean(value) ?? ANSWERS.get(value.toLowerCase())) : true
    if (isOn === undefined) throw new UsageError(`${word} is true or false, not "${value}"`)
    return [flag, isOn]
  }
  if (!OPERATIONS.includes(word)) return [word, value ?? '']
  if (value === undefined)
    throw new UsageError(`${word} needs a privilege`, `write ${word}=manage, for example`)
  return [`${word}Privilege`, value]
}

function parseSpec(
  text: string,
  { words, type: typeKey, members: kind }: Omit<(typeof KINDS)['enum'], 'list'>,
): Item {
  const [, name, code, type, brackets, members, rest = ''] = SPEC.exec(text.trim()) ?? []
  const isMisshapen =
    (type !== undefined && !typeKey) ||
    (members !== undefined && !kind) ||
    (brackets && !words.includes('length'))
  if (name === undefined || isMisshapen)
    throw new UsageError(`"${text}" has the wrong form`, 'run "zapline cluster --help" for examples')
  const settings = [...rest.matchAll(WORD)].map(([, word = '', quoted, plain]) => {
    if (!words.includes(word))
      throw new UsageError(
        `"${word}" does not apply to ${name}`,
        didYouMean(word, words) ?? (words.length > 0 ? `it takes ${listOf(words, 'and')}` : undefined),
      )
    return settingOf(word, quoted ?? plain)
  })
  const inner =
    kind === 'fields' ? { words: [...FIELD_WORDS, 'fabric-sensitive'], type: 'type' } : { words: [] }
  return {
    name,
    ...(code !== undefined && { code }),
    ...(typeKey &&
      type !== undefined && {
        [typeKey]: type,
        ...(words.includes('length') && { isList: brackets !== undefined }),
      }),
    ...(members !== undefined && {
      members: members
        .split(',')
        .filter((it) => it.trim() !== '')
        .map((it) => parseSpec(it, inner)),
    }),
    ...(Object.fromEntries(settings) as object),
  }
}

const namesake = (items: readonly Item[], { name = '' }: Item) =>
  items.find((it) => looseName(it.name ?? '') === looseName(name))

/** What is not said stays as it is. A list of members replaces the old one, in which namesakes keep their codes. */
export function overlaid(old: Item | undefined, said: Item): Item {
  return {
    ...old,
    ...said,
    ...(said.members && {
      members: said.members.map((it) => overlaid(namesake(old?.members ?? [], it), it)),
    }),
  }
}

function upserted(items: readonly Item[], said: Item): Item[] {
  const old = namesake(items, said)
  return old ? items.map((it) => (it === old ? overlaid(old, said) : it)) : [...items, said]
}

export function withSpecs(design: Design, options: ClusterOptions): DesignInput {
  const lists = new Map<string, readonly Item[]>(DESIGN_LISTS.map((key) => [key, design[key]]))
  for (const name of options.remove) {
    const all = [...lists.values()].flat()
    if (!namesake(all, { name }))
      refuse(
        'unknown-name',
        { within: design.name, kind: 'element or type', name },
        didYouMean(
          name,
          all.map((it) => it.name ?? ''),
        ),
      )
    for (const [key, items] of lists)
      lists.set(
        key,
        items.filter((it) => it !== namesake(items, { name })),
      )
  }
  for (const [option, kind] of Object.entries(KINDS)) {
    for (const text of options[option as keyof typeof KINDS])
      lists.set(
        kind.list,
        upserted(lists.get(kind.list) ?? [], {
          ...parseSpec(text, kind),
          ...(option === 'response' && { isResponse: true }),
        }),
      )
  }
  const {
    code = design.code,
    vendor = '',
    description = design.description,
    revision = design.revision,
  } = options
  return { ...design, code, vendor, description, revision, ...Object.fromEntries(lists) }
}
