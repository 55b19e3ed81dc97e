// Makes the scope of one pass through a loop. V8 builds a spread one property at a time, and a literal all at once,
// so rows of a kind that keeps coming get a literal of their own.
import vm from 'node:vm'
import { getOrCreate } from '#shared/util/memo'
import type { Scope } from './scope'

type ScopeMaker = (row: object, global: unknown, parent: Scope, index: number, count: number) => Scope

interface Kind {
  readonly keys: readonly string[]
  passes: number
  make: ScopeMaker
}

const PASSES_THAT_REPAY_COMPILING = 20
const MOST_KINDS = 2000

const spread: ScopeMaker = (row, global, parent, index, count) => ({ global, parent, index, count, ...row })

function literalFor(keys: readonly string[]): ScopeMaker {
  if (!keys.every((key) => /^[a-z]\w*$/i.test(key))) return spread
  const names = ['global', 'parent', 'index', 'count']
  const code = `return {${[...names, ...keys.map((key) => `${key}:row.${key}`)].join()}}`
  return vm.compileFunction(code, ['row', ...names]) as ScopeMaker
}

const kinds = new Map<string, Kind>()
/** By the number of keys, which is nearly always enough to guess the next row's. */
const lastKinds: (Kind | undefined)[] = []

function kindOf(keys: readonly string[]): Kind {
  const last = lastKinds[keys.length]
  if (last) {
    let same = 0
    while (same < keys.length && keys[same] === last.keys[same]) same++
    if (same === keys.length) return last
  }
  if (kinds.size > MOST_KINDS) kinds.clear()
  return (lastKinds[keys.length] = getOrCreate(kinds, JSON.stringify(keys), () => ({
    keys,
    passes: 0,
    make: spread,
  })))
}

export function scopeMakerFor(row: object): ScopeMaker {
  const kind = kindOf(Object.keys(row))
  if (++kind.passes === PASSES_THAT_REPAY_COMPILING) kind.make = literalFor(kind.keys)
  return kind.make
}
