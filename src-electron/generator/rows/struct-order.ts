import toposort from 'toposort'
import type { StructType } from '#shared/model/model'
import { groupBy, sortBy } from '#shared/util/collections'
import { Misuse } from '../engine/failure'

/** Global structs first; and in each half, a struct after those that it contains, as C needs. */
export function inDependencyOrder(structs: readonly StructType[]): StructType[] {
  // ZAP loads files side by side, so of two namesakes the one in the slighter file is there first.
  const inFile = groupBy(structs, ({ file }) => file)
  const byName = sortBy(
    structs,
    ({ name }) => name,
    ({ file }) => inFile.get(file)?.length ?? 0,
  )
  return [
    ...dependenciesFirst(byName.filter(({ clusterCodes }) => clusterCodes.length === 0)),
    ...dependenciesFirst(byName.filter(({ clusterCodes }) => clusterCodes.length > 0)),
  ]
}

function dependenciesFirst(structs: readonly StructType[]): StructType[] {
  const namesakes = groupBy(structs, ({ name }) => name)
  const edges = structs.flatMap(({ name, fields }) =>
    fields
      .filter(({ typeName }) => typeName !== name && namesakes.has(typeName))
      .map(({ typeName }): [string, string] => [name, typeName]),
  )
  const related = new Set(sortedNames(edges))
  const unrelated = structs.map(({ name }) => name).filter((name) => !related.has(name))
  // ZAP orders names, so across clusters the first struct of a name stands for its namesakes.
  return [...related, ...unrelated].flatMap((name) => namesakes.get(name)?.[0] ?? [])
}

function sortedNames(edges: [string, string][]): string[] {
  try {
    return toposort(edges).reverse()
  } catch (error) {
    throw new Misuse(
      `cannot order structs that contain each other (${String(error).split(':').at(-1) ?? ''})`,
    )
  }
}
