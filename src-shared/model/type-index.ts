import { append } from '../util/collections'
import type { AtomicType, DataType, NamedType } from './elements'

type OfKind<Kind> = Extract<NamedType, { kind: Kind }>

/** Finds types by name. Atomic names ignore case; other names can repeat, once for each cluster. */
export class TypeIndex {
  readonly atomics: readonly AtomicType[]
  readonly named: readonly NamedType[]
  readonly #atomicsByName = new Map<string, AtomicType>()
  readonly #byName = new Map<string, NamedType[]>()
  readonly #byCluster = new Map<number, NamedType[]>()

  constructor(atomics: readonly AtomicType[], named: readonly NamedType[]) {
    this.atomics = atomics
    this.named = named
    for (const atomic of atomics.toReversed()) this.#atomicsByName.set(atomic.name.toLowerCase(), atomic)
    for (const type of named) {
      append(this.#byName, type.name, type)
      for (const code of new Set(type.clusterCodes)) append(this.#byCluster, code, type)
    }
  }

  atomic(name: string): AtomicType | undefined {
    return this.#atomicsByName.get(name) ?? this.#atomicsByName.get(name.toLowerCase())
  }

  withName(name: string): readonly NamedType[] {
    return this.#byName.get(name) ?? []
  }

  ofCluster(code: number): readonly NamedType[] {
    return this.#byCluster.get(code) ?? []
  }

  /** The types declared for a cluster, or with no code all types, of one kind. */
  ofKind<Kind extends NamedType['kind']>(kind: Kind, clusterCode?: number): OfKind<Kind>[] {
    const candidates = clusterCode === undefined ? this.named : this.ofCluster(clusterCode)
    return candidates.filter((type): type is OfKind<Kind> => type.kind === kind)
  }

  /**
   * A cluster's own type wins over a global one. Another cluster's type is the last resort: SDKs rely on
   * that, and the model check reports it.
   */
  resolve(name: string, clusterCodes: readonly number[]): DataType | null {
    const candidates = this.#byName.get(name)
    if (!candidates) return this.atomic(name) ?? null
    return (
      candidates.find((type) => type.clusterCodes.some((code) => clusterCodes.includes(code))) ??
      candidates.find((type) => type.clusterCodes.length === 0) ??
      this.atomic(name) ??
      candidates[0] ??
      null
    )
  }
}
