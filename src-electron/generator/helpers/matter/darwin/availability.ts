import { isRecord } from '#shared/util/collections'
import type { Call } from '#electron/generator/engine/call'
import type { Scope } from '#electron/generator/engine/scope'
import { Misuse } from '#electron/generator/engine/failure'
import { printed } from '#electron/generator/helpers/arguments'
import { deferred, value } from '#electron/generator/helpers/define'
import { typeOfCategory } from '#electron/generator/helpers/types/lookup'
import { describe, historyOf, membersOf, subjectOf, type ReleaseHistory, type Api } from './history'

function deprecationOf(history: ReleaseHistory, subject: Api | undefined, hash: Scope): number | undefined {
  const own = history.inheritedReleaseOf('deprecated', subject, hash)?.release
  return subject && hash.deprecatedRelease
    ? Math.min(own ?? Infinity, history.named(hash.deprecatedRelease))
    : own
}

/** What was marked provisional stays so, until it or something between it and the mark is introduced in that release or later. */
function isProvisional(history: ReleaseHistory, subject: Api, hash: Scope): boolean {
  if (history.releaseOf('introduced', subject, hash) === undefined) return true
  const mark =
    history.inheritedReleaseOf('provisional', subject, hash) ??
    (hash.attribute
      ? history.inheritedReleaseOf('provisional', subjectOf('', { globalAttribute: hash.attribute }), hash)
      : undefined)
  if (!mark) return false
  for (let step: Api | undefined = subject; step; step = step === mark.subject ? undefined : step.container)
    if ((history.releaseOf('introduced', step, hash) ?? -1) >= mark.release) return false
  return true
}

function messageOf(call: Call, subject: Api): string {
  const { hash } = call
  const type = typeOfCategory(call, hash.type, 'STRUCT')
  const byScope =
    type?.kind === 'struct' && type.isFabricScoped
      ? hash.fabricScopedDeprecationMessage
      : hash.nonFabricScopedDeprecationMessage
  const message = printed((hash.type ? byScope : undefined) ?? hash.deprecationMessage)
  if (message === '') throw new Misuse(`needs a deprecationMessage for ${describe(subject)}`)
  return message
}

const versionsIn = (versions: unknown) =>
  Object.entries(isRecord(versions) ? versions : {}).map(
    ([system, version]) => [system, printed(version)] as const,
  )

/** Undefined for what is provisional. */
function lifeOf(call: Call, cluster: unknown) {
  const [history, { hash }] = [historyOf(call), call]
  const subject = subjectOf(cluster, hash)
  const [own, deprecated] = [
    history.releaseOf('introduced', subject, hash),
    deprecationOf(history, subject, hash),
  ]
  if (own === undefined && deprecated !== undefined)
    throw new Misuse(`finds ${describe(subject)} deprecated, and never introduced`)
  if (own === undefined || isProvisional(history, subject, hash)) return undefined
  return {
    history,
    subject,
    deprecated,
    introduced: hash.minimalRelease ? Math.max(own, history.named(hash.minimalRelease)) : own,
  }
}

function objectiveC(call: Call, cluster: unknown): string {
  const life = lifeOf(call, cluster)
  if (!life) return 'MTR_PROVISIONALLY_AVAILABLE'
  const { history, subject, introduced, deprecated } = life
  const [since, until] = [history.versionsOf(introduced), history.versionsOf(deprecated ?? -1)]
  if (since === 'future') return 'MTR_NEWLY_AVAILABLE'
  const list = (more: (system: string) => string) =>
    versionsIn(since)
      .map(([system, version]) => `${system.toLowerCase()}(${version}${more(system)})`)
      .join(', ')
  if (until === undefined) return `MTR_AVAILABLE(${list(() => '')})`
  const message = messageOf(call, subject)
  if (until === 'future') return `MTR_AVAILABLE(${list(() => '')})\nMTR_NEWLY_DEPRECATED("${message}")`
  const ends = new Map(versionsIn(until))
  if (ends.size !== versionsIn(since).length || versionsIn(since).some(([system]) => !ends.has(system)))
    throw new Misuse(`finds ${describe(subject)} introduced and deprecated on different systems`)
  const hidden =
    history.releaseOf('swiftUnavailable', subject, call.hash) === undefined
      ? ''
      : ` NS_SWIFT_UNAVAILABLE("${message}")`
  return `MTR_DEPRECATED("${message}", ${list((system) => `, ${ends.get(system)}`)})${hidden}`
}

function swift(call: Call, cluster: unknown): string {
  const life = lifeOf(call, cluster)
  if (!life)
    return ['iOS', 'macOS', 'tvOS', 'watchOS'].map((system) => `@available(${system}, unavailable)`).join(' ')
  const { history, subject, introduced, deprecated } = life
  if (deprecated !== undefined) throw new Misuse(`cannot mark ${describe(subject)} as deprecated in Swift`)
  const since = history.versionsOf(history.versionsOf(introduced) === 'future' ? introduced - 1 : introduced)
  return `@available(${versionsIn(since)
    .map((pair) => pair.join(' '))
    .join(', ')}, *)`
}

const wasRemoved = (history: ReleaseHistory, subject: Api, hash: Scope) =>
  history.inheritedReleaseOf('removed', subject, hash) !== undefined

function isSupported(history: ReleaseHistory, subject: Api, hash: Scope): boolean {
  if (wasRemoved(history, subject, hash)) return false
  const closed = deprecationOf(history, subject.container, hash)
  return closed === undefined || (history.releaseOf('introduced', subject, hash) ?? Infinity) < closed
}

const question = (
  name: string,
  doc: string,
  answer: (history: ReleaseHistory, subject: Api, hash: Scope) => unknown,
) => value(name, doc, (call, [cluster]) => answer(historyOf(call), subjectOf(cluster, call.hash), call.hash))

export const availabilityHelpers = [
  deferred(
    value(
      'availability',
      'The Objective-C availability macro, such as `MTR_AVAILABLE(…)`, for `cluster`, according to the resource `availability-data`. The options `attribute`, `command`, `event`, `struct`, `enum` or `bitmap` (with `commandField`, `eventField`, `structField`, `enumValue` or `bitmapValue` for a member) name an API in the cluster instead, and `api`, `globalAttribute` or `deviceType` one outside it. `minimalRelease` is the earliest release to give for its introduction, `deprecatedRelease` the latest for its deprecation, and a deprecated API needs a `deprecationMessage`.',
      (call, [cluster]) => objectiveC(call, cluster),
    ),
  ),
  deferred(
    value(
      'swiftAvailability',
      'The Swift `@available` attribute for `cluster` or the API that the options name. The option `minimalRelease` is the earliest release to give, and a deprecated API stops the generation. Options such as `attribute` and `struct` name an API as they do for `availability`.',
      (call, [cluster]) => swift(call, cluster),
    ),
  ),
  question(
    'isProvisional',
    'Whether the resource `availability-data` marks as provisional, or never introduces, `cluster` or the API that the options name. Options such as `attribute` and `struct` name an API as they do for `availability`.',
    isProvisional,
  ),
  question(
    'wasRemoved',
    'Whether the resource `availability-data` removes `cluster` or the API that the options name, or anything that contains it. Options such as `attribute` and `struct` name an API as they do for `availability`.',
    wasRemoved,
  ),
  question(
    'isSupported',
    'Whether the Darwin framework has `cluster` or the API that the options name. It does unless the resource `availability-data` removes it, or does not introduce it before its container is deprecated. Options such as `attribute` and `struct` name an API as they do for `availability`.',
    isSupported,
  ),
  question(
    'oldName',
    'The former name, in the resource `availability-data`, of `cluster` or the API that the options name. Gives nothing if it was never renamed. Options such as `attribute` and `struct` name an API as they do for `availability`.',
    (history, subject) => history.renameOf(subject),
  ),
  question(
    'hasOldName',
    'Whether the resource `availability-data` records a former name for `cluster` or the API that the options name. Options such as `attribute` and `struct` name an API as they do for `availability`.',
    (history, subject) => history.renameOf(subject) !== undefined,
  ),
  value(
    'hasRenamedFields',
    'Whether the resource `availability-data` renames a field or value of a type, command or event of `cluster`. One of the options `struct`, `event`, `command`, `enum` and `bitmap` must name it.',
    (call, [cluster]) => {
      const members = membersOf(cluster, call.hash)
      if (!members) throw new Misuse('needs a struct, an event, a command, an enum or a bitmap')
      return historyOf(call).renameOf(members) !== undefined
    },
  ),
  value(
    'wasIntroducedBeforeRelease',
    'Whether a release earlier than `release` introduced `cluster` or the API that the options name, according to the resource `availability-data`. Options such as `attribute` and `struct` name an API as they do for `availability`.',
    (call, [release, cluster]) => {
      const history = historyOf(call)
      return (
        (history.releaseOf('introduced', subjectOf(cluster, call.hash), call.hash) ?? Infinity) <
        history.named(release)
      )
    },
  ),
]
