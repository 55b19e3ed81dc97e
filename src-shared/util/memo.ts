interface Store<K, V> {
  get(key: K): V | undefined
  has(key: K): boolean
  set(key: K, value: V): unknown
}

export function getOrCreate<K, V>(store: Store<K, V>, key: K, create: (key: K) => V): V {
  const known = store.get(key)
  if (known !== undefined || store.has(key)) return known as V
  const created = create(key)
  store.set(key, created)
  return created
}

/** One level for each key. An object is held weakly, so what lies below it goes when it does. */
interface Trie<V> {
  value?: V
  byObject?: WeakMap<object, Trie<V>>
  byPrimitive?: Map<unknown, Trie<V>>
  leaves?: WeakMap<object, V>
}

function below<V>(node: Trie<V>, key: unknown): Trie<V> {
  const children: Store<unknown, Trie<V>> = typeof key === 'object' && key !== null
    ? (node.byObject ??= new WeakMap<object, Trie<V>>())
    : (node.byPrimitive ??= new Map<unknown, Trie<V>>())
  let child = children.get(key)
  if (!child) children.set(key, (child = {}))
  return child
}

/** A parameter with a default would not count in a function's length. */
type NoneOptional<Inputs extends unknown[]> = Inputs['length'] extends Required<Inputs>['length']
  ? unknown
  : never

/**
 * Computes once for each combination of its arguments, which are compared by identity and must never change.
 * Every argument is part of the key, so `compute` is safe as long as it reads nothing else. A result is forgotten
 * with any object among them. The first should be the shortest-lived, and the others of few values.
 */
export function derived<Source extends object, Others extends unknown[], V>(
  compute: ((source: Source, ...others: Others) => V) & NoneOptional<Others>,
): (source: Source, ...others: Others) => V {
  const root: Trie<V> = {}
  // `map` passes more arguments than were declared.
  const count = compute.length - 1
  return (source, ...others) => {
    let node = root
    for (let index = count - 1; index >= 0; index--) node = below(node, others[index])
    const leaves = (node.leaves ??= new WeakMap<object, V>())
    const known = leaves.get(source)
    if (known !== undefined) return known
    const computed = compute(source, ...others)
    leaves.set(source, computed)
    return computed
  }
}

const lists: Trie<readonly object[]> = {}

/** The one list that has these items, so that it can be an argument of a derived function. */
export function canonical<Item extends object>(items: readonly Item[]): readonly Item[] {
  return (items.reduce((node, item) => below(node, item), lists).value ??= items) as readonly Item[]
}

const MOST_REMEMBERED = 20_000

/** For a costly function of texts that come again and again, as names do in templates. */
export function remembered<V>(compute: (text: string) => V): (text: string) => V {
  const results = new Map<string, V>()
  return (text) => {
    const known = results.get(text)
    if (known !== undefined) return known
    if (results.size > MOST_REMEMBERED) results.clear()
    return getOrCreate(results, text, compute)
  }
}

/** A value that is known already, in the form of one that is not. */
export function ready<V>(value: V): () => V {
  return () => value
}

export function lazy<V>(compute: () => V): () => V {
  let result: { value: V } | undefined
  return () => (result ??= { value: compute() }).value
}
