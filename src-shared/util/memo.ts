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

/**
 * Computes once for each immutable object, and forgets the result with the object. The context must follow
 * from the object, as a model does from one of its clusters.
 */
export function derived<K extends object, V, Context = void>(
  compute: (source: K, context: Context) => V,
): (source: K, context: Context) => V {
  const results = new WeakMap<K, V>()
  return (source, context) => {
    const known = results.get(source)
    if (known !== undefined) return known
    const computed = compute(source, context)
    results.set(source, computed)
    return computed
  }
}

const MOST_REMEMBERED = 20_000

/** For a costly function of texts that come again and again, as names do in templates. */
export function remembered(compute: (text: string) => string): (text: string) => string {
  const results = new Map<string, string>()
  return (text) => {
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
