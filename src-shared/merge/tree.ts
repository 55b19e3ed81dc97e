// Two sound trees of endpoints can merge into one that is not. Each such fault is a conflict, and the endpoints in it
// get the places that the winner gave them.
import { groupBy, sortBy } from '../util/collections'
import { listOf } from '../util/words'
import { isNew, nameOf } from './family'
import type { Merge } from './three-way'
import { titleOf, type Whole } from './wholes'

type Branches = readonly [ours: readonly Whole[], theirs: readonly Whole[]]

const find = (wholes: readonly Whole[], key: string | null) => wholes.find((it) => it.key === key)

export function soundTree(merge: Merge, merged: readonly Whole[], branches: Branches): Whole[] {
  // Each step moves towards the winner's own tree, so this ends.
  for (let tree = merged; ;) {
    const mended =
      withOwnNumbers(merge, tree, branches) ??
      withParents(merge, tree, branches) ??
      withoutCycle(merge, tree, branches)
    if (!mended) return sortedLike(tree, merged)
    tree = mended
  }
}

const sortedLike = (tree: readonly Whole[], merged: readonly Whole[]) =>
  tree === merged ? [...tree] : sortBy(tree, ({ entry }) => entry.endpointId)

function withOwnNumbers(merge: Merge, tree: readonly Whole[], branches: Branches): Whole[] | undefined {
  for (const [title, rivals] of groupBy(tree, titleOf)) {
    const holders = branches.map((wholes) =>
      rivals.filter(({ key }) => wholes.some((it) => it.key === key && titleOf(it) === title)),
    )
    if (holders.some((all) => all.length === rivals.length)) continue
    const [ours = '', theirs = ''] = holders.map((all) => listOf(all.map(describe), 'and'))
    merge.refuse([title], `has ${ours} there`, `has ${theirs} there`)
    return tree.flatMap((whole) => {
      if (!rivals.includes(whole)) return whole
      const own = find(merge.winnerOf(branches), whole.key)
      return own ? { ...whole, entry: { ...whole.entry, endpointId: own.entry.endpointId } } : []
    })
  }
  return undefined
}

export function describe({ key, type }: Whole): string {
  const deviceTypes = listOf(
    type.deviceTypes.map(({ name }) => name),
    'and',
  )
  return isNew(key) ? `a new ${deviceTypes}` : `the ${deviceTypes} that was ${nameOf(key)}`
}

/** One branch may have deleted the endpoint that the other made a parent. */
function withParents(merge: Merge, tree: readonly Whole[], branches: Branches): Whole[] | undefined {
  const orphan = tree.find(({ parent }) => !find(tree, parent) && branches.some((it) => find(it, parent)))
  if (!orphan?.parent) return undefined
  const [ours = '', theirs = ''] = branches.map((it) =>
    find(it, orphan.parent) ? 'has an endpoint below it' : 'removes it',
  )
  merge.refuse([nameOf(orphan.parent)], ours, theirs)
  const winners = merge.winnerOf(branches)
  const restored = find(winners, orphan.parent)
  return restored ? [...tree, restored] : tree.map((it) => (it === orphan ? withParentFrom(winners, it) : it))
}

const withParentFrom = (wholes: readonly Whole[], whole: Whole) => ({
  ...whole,
  parent: find(wholes, whole.key)?.parent ?? null,
})

function withoutCycle(merge: Merge, tree: readonly Whole[], branches: Branches): Whole[] | undefined {
  for (const start of tree) {
    const line = new Set<Whole>()
    for (let at = find(tree, start.parent); at && !line.has(at); at = find(tree, at.parent)) line.add(at)
    if (!line.has(start)) continue
    const links = branches.map((wholes) =>
      [...line].filter(({ key, parent }) => find(wholes, key)?.parent === parent),
    )
    if (links.some((all) => all.length === line.size)) continue
    const [ours = '', theirs = ''] = links.map(
      (all) =>
        `has ${listOf(
          all.map((it) => `${nameOf(it.key)} below ${nameOf(it.parent ?? '')}`),
          'and',
        )}`,
    )
    merge.refuse([nameOf(start.key), 'parent'], ours, theirs)
    return tree.map((it) => (line.has(it) ? withParentFrom(merge.winnerOf(branches), it) : it))
  }
  return undefined
}
