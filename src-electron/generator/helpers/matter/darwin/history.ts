// The `availability-data` resource: a list of releases, each saying what it introduced, deprecated, removed or renamed.
import { isRecord } from '#shared/util/collections'
import { derived, getOrCreate } from '#shared/util/memo'
import type { Call } from '#electron/generator/engine/call'
import type { Scope } from '#electron/generator/engine/scope'
import { Misuse } from '#electron/generator/engine/failure'
import { printed } from '#electron/generator/helpers/arguments'

/** An API: the kind of list that it stands in, its names from the outside in, and what holds it. */
export interface Api {
  readonly key: string
  readonly kind: string
  readonly container: Api | undefined
}

const SEPARATOR = '\0'
const OWNERS = [
  ['struct', 'structField', 'struct fields'],
  ['event', 'eventField', 'event fields'],
  ['command', 'commandField', 'command fields'],
  ['attribute', '', ''],
  ['enum', 'enumValue', 'enum values'],
  ['bitmap', 'bitmapValue', 'bitmap values'],
] as const
const STANDALONE = [
  ['api', 'apis'],
  ['globalAttribute', 'global attributes'],
  ['deviceType', 'device types'],
] as const

const within = (kind: string, name: unknown, container?: Api): Api => ({
  kind,
  key: `${container?.key ?? ''}${SEPARATOR}${printed(name)}`,
  container,
})

/** The options name it: `struct`, then perhaps `structField`, and so on. With none it is the cluster. */
export function subjectOf(cluster: unknown, hash: Scope): Api {
  for (const [option, member, members] of OWNERS) {
    if (!hash[option]) continue
    const owner = within(`${option}s`, hash[option], within('clusters', cluster))
    return hash[member] ? within(members, hash[member], owner) : owner
  }
  for (const [option, kind] of STANDALONE) if (hash[option]) return within(kind, hash[option])
  return within('clusters', cluster)
}

export function membersOf(cluster: unknown, hash: Scope): Api | undefined {
  const members = OWNERS.find(([option]) => hash[option])?.[2]
  return members ? { ...subjectOf(cluster, hash), kind: members } : undefined
}

export type Section = 'introduced' | 'deprecated' | 'removed' | 'provisional' | 'swiftUnavailable'

/** Releases are known by their position, so that later is greater. */
export class ReleaseHistory {
  readonly #releases: readonly Scope[]
  /** By section and kind of list, then by subject. */
  readonly #lists = new Map<string, Map<string, number[]>>()
  readonly #renames = new Map<string, unknown>()

  constructor(releases: readonly Scope[]) {
    this.#releases = releases
    releases.forEach((release, position) => {
      for (const [section, kinds] of Object.entries(release)) {
        if (section === 'renames') this.#indexRenames('', kinds)
        else if (isRecord(kinds)) this.#indexKinds(section, kinds, position)
      }
    })
  }

  #indexKinds(section: string, kinds: Scope, position: number): void {
    for (const [kind, tree] of Object.entries(kinds)) {
      if (kind === 'ids' && isRecord(tree)) this.#indexKinds(`${section} ids`, tree, position)
      const list = getOrCreate(this.#lists, `${section} ${kind}`, () => new Map<string, number[]>())
      const visit = (key: string, node: unknown) => {
        // A list of one is sometimes written without its dash.
        if (typeof node === 'string') visit(key, node.split(/\s+/))
        else if (Array.isArray(node))
          for (const name of new Set(node))
            getOrCreate(list, `${key}${SEPARATOR}${printed(name)}`, () => []).push(position)
        else if (isRecord(node))
          for (const [name, child] of Object.entries(node)) visit(`${key}${SEPARATOR}${name}`, child)
      }
      visit('', tree)
    }
  }

  #indexRenames(key: string, node: unknown): void {
    this.#renames.set(key, node)
    if (isRecord(node))
      for (const [name, child] of Object.entries(node))
        this.#indexRenames(key ? `${key}${SEPARATOR}${name}` : name, child)
  }

  named(name: unknown): number {
    const position = this.#releases.findIndex(({ release }) => release === name)
    if (position === -1) throw new Misuse(`finds no release named "${printed(name)}"`)
    return position
  }

  versionsOf(position: number): unknown {
    return this.#releases[position]?.versions
  }

  renameOf({ kind, key }: Api): unknown {
    return this.#renames.get(kind + key)
  }

  /** IDs and command payloads can have a history of their own, which `isForIds` and `isForCommandPayload` ask for. */
  releaseOf(section: Section, { kind, key }: Api, hash: Scope): number | undefined {
    const found =
      (hash.isForIds ? this.#lists.get(`${section} ids ${kind}`)?.get(key) : undefined) ??
      (hash.isForCommandPayload && kind === 'commands'
        ? this.#lists.get(`${section} command payloads`)?.get(key)
        : undefined) ??
      this.#lists.get(`${section} ${kind}`)?.get(key)
    if (found && found.length > 1)
      throw new Misuse(`finds ${describe({ kind, key })} ${section} in two releases`)
    return found?.[0]
  }

  /** The release for the subject itself, or else for the nearest that holds it. */
  inheritedReleaseOf(
    section: Section,
    subject: Api | undefined,
    hash: Scope,
  ): { release: number; subject: Api } | undefined {
    if (!subject) return undefined
    const release = this.releaseOf(section, subject, hash)
    return release === undefined
      ? this.inheritedReleaseOf(section, subject.container, hash)
      : { release, subject }
  }
}

export function describe({ kind, key }: Pick<Api, 'kind' | 'key'>): string {
  return `"${key.slice(1).replaceAll(SEPARATOR, '.')}" among the ${kind}`
}

const indexed = derived((releases: unknown[]) => new ReleaseHistory(releases.filter(isRecord)))

export function historyOf({ generation }: Call): ReleaseHistory {
  const data = generation.templates.resources.get('availability-data')?.data
  if (!Array.isArray(data)) throw new Misuse('needs the resource "availability-data", a list of releases')
  return indexed(data)
}
