import { cachedDataVersionTag } from 'node:v8'
import vm from 'node:vm'
import { contentKey, type Cache } from '#electron/store/cache'

/** Runs the JavaScript that a template became, from V8's compiled form of it where the cache has that. */
export class CachedScripts {
  readonly #cache: Cache
  readonly #unkept = new Map<string, vm.Script>()

  constructor(cache: Cache) {
    this.#cache = cache
  }

  /** `key` stands for all that the code is made from. */
  run(key: string, write: () => string): unknown {
    const known = this.#cache.get('template', key)
    if (!known) {
      // A first run is often the only one, so it leaves the compiled form to the next.
      const code = write()
      this.#cache.put('template', key, Buffer.from(code))
      return vm.runInThisContext(code)
    }
    const compiledKey = contentKey([key, process.version, process.arch, String(cachedDataVersionTag())])
    const cachedData = this.#cache.get('v8', compiledKey)
    const script = new vm.Script(String(known), { cachedData })
    if (!cachedData || script.cachedDataRejected) this.#unkept.set(compiledKey, script)
    return script.runInThisContext()
  }

  /** V8 compiles a function when it is first called, so this comes after the rendering. */
  keep(): void {
    for (const [key, script] of this.#unkept) this.#cache.put('v8', key, script.createCachedData())
    this.#unkept.clear()
  }
}
