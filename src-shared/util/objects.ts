type Extended<Base, Added> = Omit<Base, keyof Added> & Added

type Results<Getters> = {
  readonly [Key in keyof Getters]: Getters[Key] extends () => infer Result ? Result : never
}

/**
 * Makes `{ ...base, ...added }`, with properties that call a function when they are read. The getters are shared on a prototype, so
 * a spread of such an object leaves those properties out.
 */
export function withLazy<Key extends string>(...keys: Key[]) {
  const sources = Symbol('sources')
  const prototype = {}
  for (const key of keys) {
    Object.defineProperty(prototype, key, {
      get(this: { [sources]: Record<Key, () => unknown> }) {
        return this[sources][key]()
      },
    })
  }
  return <Base extends object, Added extends object, Getters extends Record<Key, () => unknown>>(
    base: Base,
    added: Added,
    getters: Getters,
  ) => {
    const made = Object.create(prototype) as Record<string | symbol, unknown>
    for (const key in base) if (!Object.hasOwn(getters, key)) made[key] = base[key]
    made[sources] = getters
    return Object.assign(made, added) as unknown as Extended<Base, Added & Results<Getters>>
  }
}
