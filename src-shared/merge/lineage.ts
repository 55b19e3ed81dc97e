// Which endpoint of the common ancestor each endpoint of a branch is. No file records that, so it is worked out from
// their numbers, their contents and the IDs of their types.
import { sortBy } from '../util/collections'

export interface Trace {
  readonly endpoint: number
  /** Only endpoints of one protocol can be the same. */
  readonly protocol?: string
  /** The primary one is first. */
  readonly deviceTypes: readonly (number | null)[]
  /** All but its number and its parent. */
  readonly content: string
  /** Zapline keeps it through every edit. ZAP counts them afresh whenever it loads a file. */
  readonly typeId?: number
}

export interface Lineage {
  /** From the branch's endpoints to the ancestor's. */
  readonly origins: ReadonlyMap<Trace, Trace>
  /** The ancestor's endpoints that may be gone, or may be one of these. */
  readonly doubts: ReadonlyMap<Trace, readonly Trace[]>
}

export const isAtOnePlace = (a: Trace, b: Trace) => a.protocol === b.protocol && a.endpoint === b.endpoint
export const isAlike = (a: Trace, b: Trace) => a.protocol === b.protocol && a.content === b.content
const includesPrimary = (a: Trace, b: Trace) => a.deviceTypes.includes(b.deviceTypes[0] ?? null)
const isRelated = (a: Trace, b: Trace) =>
  isAlike(a, b) || (a.protocol === b.protocol && (includesPrimary(a, b) || includesPrimary(b, a)))

/** An ID tells nothing where several endpoints share the type. */
const ownsItsType = (trace: Trace, all: readonly Trace[]) =>
  trace.typeId !== undefined && all.every((it) => it === trace || it.typeId !== trace.typeId)

/** Whether the IDs are what ZAP would have counted, or none of the ancestor's is left. */
function mayBeRecounted(base: readonly Trace[], branch: readonly Trace[]): boolean {
  const ids = [...new Set(sortBy(branch, ({ endpoint }) => endpoint).map(({ typeId }) => typeId ?? NaN))]
  return (
    ids.every((id, index) => id === (ids[0] ?? 0) + index) ||
    !base.some(({ typeId }) => ids.includes(typeId ?? Infinity))
  )
}

export function lineageOf(base: readonly Trace[], branch: readonly Trace[]): Lineage {
  const origins = new Map<Trace, Trace>()
  const [earlier, later] = [new Set(base), new Set(branch)]
  const match = (was: Trace, is: Trace) => {
    origins.set(is, was)
    earlier.delete(was)
    later.delete(is)
  }
  const isRecounted = mayBeRecounted(base, branch)
  /** Those whose ID says one thing and whose number another. */
  const contested = new Set<Trace>()

  // From the highest down, since a new type can get a deleted one's ID only if no higher one is left.
  for (const was of sortBy(base, ({ typeId = 0 }) => -typeId).filter((it) => ownsItsType(it, base))) {
    const is = branch.find((it) => it.typeId === was.typeId && ownsItsType(it, branch) && isRelated(was, it))
    if (!is) continue
    const isSame = isAtOnePlace(was, is)
      ? !isRecounted || !hasTakenOver(is, was, base, branch)
      : hasSurelyMoved(was, is, { base, branch, isRecounted, mayBeReused: origins.size === 0 })
    if (isSame) match(was, is)
    else if (!isAtOnePlace(was, is)) contested.add(was).add(is)
  }

  const open = (all: Set<Trace>) => [...all].filter((it) => !contested.has(it))
  const matchOnly = (fits: (was: Trace, is: Trace) => boolean) => {
    for (const was of open(earlier).filter((it) => isRecounted || !ownsItsType(it, base))) {
      const [is, rival] = open(later).filter((it) => fits(was, it))
      if (is && !rival && open(earlier).every((it) => it === was || !fits(it, is))) match(was, is)
    }
  }
  const keepsType = (was: Trace, is: Trace) => isAlike(was, is) && (isRecounted || was.typeId === is.typeId)
  matchOnly((was, is) => isAtOnePlace(was, is) && keepsType(was, is))
  matchOnly(keepsType)
  // An edit in place, unless a relative has left its own place and could have come here.
  const strays = [...earlier].filter(
    (was) => ![...later].some((is) => isAtOnePlace(was, is) && isRelated(was, is)),
  )
  matchOnly(
    (was, is) => isAtOnePlace(was, is) && isRelated(was, is) && !strays.some((it) => isRelated(it, is)),
  )

  const candidatesFor = (was: Trace) =>
    [...later].filter(
      (is) =>
        isRelated(was, is) || isAtOnePlace(was, is) || (is.typeId !== undefined && is.typeId === was.typeId),
    )
  const doubts = [...earlier]
    .map((was) => [was, candidatesFor(was)] as const)
    .filter(([, all]) => all.length > 0)
  return { origins, doubts: new Map(doubts) }
}

/** Whether it now has exactly the content of another endpoint, which has lost it. */
function hasTakenOver(is: Trace, was: Trace, base: readonly Trace[], branch: readonly Trace[]): boolean {
  return (
    !isAlike(was, is) &&
    base.some(
      (other) => isAlike(other, is) && !branch.some((it) => isAtOnePlace(it, other) && isAlike(it, other)),
    )
  )
}

interface Circumstances {
  readonly base: readonly Trace[]
  readonly branch: readonly Trace[]
  readonly isRecounted: boolean
  readonly mayBeReused: boolean
}

/** For two with one ID and different numbers. False where another story fits too. */
function hasSurelyMoved(
  was: Trace,
  is: Trace,
  { base, branch, isRecounted, mayBeReused }: Circumstances,
): boolean {
  const isUnmoved = (trace: Trace, others: readonly Trace[]) =>
    others.some((it) => isAtOnePlace(it, trace) && isAlike(it, trace))
  if (isAlike(was, is)) return !isRecounted || !(isUnmoved(is, base) || isUnmoved(was, branch))
  return !isRecounted && !mayBeReused && !isUnmoved(is, base)
}
