import type { Diagnostic, Place } from '../../src-shared/diagnostics/diagnostic'
import { Report } from '../../src-shared/diagnostics/report'
import { linkModel } from '../../src-shared/model/link'
import type { DataModel } from '../../src-shared/model/model'
import type { Pack } from '../../src-shared/model/pack'
import { getOrCreate } from '../../src-shared/util/memo'
import { Generator } from '../generator/generate'
import { loadTemplatePackage, type TemplatePackage } from '../generator/template-package'
import type { Cache, Environment } from '../store/cache'
import { loadCustomXml, loadPack } from '../zcl/load-pack'

type NamedAt = () => Place | undefined
type Load<T> = (file: string, cache: Cache, report: Report, namedAt?: NamedAt) => T | undefined
export type Loader<T> = (file: string, report: Report, namedAt?: NamedAt) => T | undefined

/** The packages of one run. Each is read once, however many files use it; a new run takes a new workspace. */
export class Workspace {
  readonly env: Environment
  readonly generator: Generator
  readonly pack: Loader<Pack>
  readonly customXml: Loader<Pack>
  readonly templates: Loader<TemplatePackage>
  readonly #models = new Map<string, DataModel>()

  /** `onRead` learns of each file that a package needs, so that a long run can tell when to start afresh. */
  constructor(cache: Cache, env: Environment, onRead?: (file: string) => void) {
    this.env = env
    this.generator = new Generator(cache)
    this.pack = once(loadPack, cache, onRead)
    this.customXml = once(loadCustomXml, cache, onRead)
    this.templates = once(loadTemplatePackage, cache, onRead)
  }

  model(packs: readonly [Pack, ...Pack[]]): DataModel {
    return getOrCreate(this.#models, packs.map(({ path }) => path).join('\0'), () => linkModel(packs))
  }
}

function once<T extends { readonly files: readonly string[] }>(
  load: Load<T>,
  cache: Cache,
  onRead?: (file: string) => void,
): Loader<T> {
  const loaded = new Map<string, { value: T | undefined; diagnostics: Diagnostic[] }>()
  return (file, report, namedAt) => {
    const { value, diagnostics } = getOrCreate(loaded, file, () => {
      const own = new Report()
      const result = load(file, cache, own, namedAt)
      for (const it of [file, ...(result?.files ?? []), ...own.diagnostics.flatMap((at) => at.file ?? [])])
        onRead?.(it)
      return { value: own.failed ? undefined : result, diagnostics: own.diagnostics }
    })
    report.include(diagnostics)
    return value
  }
}
