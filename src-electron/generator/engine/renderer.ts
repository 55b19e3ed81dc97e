import { Report } from '#shared/diagnostics/report'
import { getOrCreate } from '#shared/util/memo'
import type { Source } from '#electron/files/source'
import type { Cache } from '#electron/store/cache'
import { loadAddOn } from '../add-ons'
import type { HelperSet } from '../helpers/define'
import type { TemplatePackage } from '../template-package'
import { CachedScripts } from './cached-script'
import type { Generation } from './call'
import type { Scope } from './scope'
import { compileTemplate } from './compile'
import type { CompiledTemplate } from './runtime'
import { failureOf, Runtime } from './runtime'
import { selectHelpers } from '../helpers/registry'

/** Renders the templates of one package. Each compiles when it is first used. */
export class Renderer {
  readonly #templates: TemplatePackage
  readonly #scripts: CachedScripts
  readonly #compiled = new Map<Source, CompiledTemplate>()
  readonly #helpers: HelperSet
  readonly #addOnFaults = new Report()

  /** Runs the package's add-on files. */
  constructor(templates: TemplatePackage, cache: Cache) {
    this.#templates = templates
    this.#scripts = new CachedScripts(cache)
    const addOns = templates.addOns.flatMap((source) => loadAddOn(source, this.#addOnFaults))
    const builtIn = selectHelpers(templates.helperFiles, templates.helperCategories)
    this.#helpers = new Map([...builtIn, ...addOns.map((it) => [it.name, it] as const)])
  }

  isReady(report: Report): boolean {
    report.include(this.#addOnFaults.diagnostics)
    return !this.#addOnFaults.failed
  }

  /** A failure goes to the generation's report. */
  async render(source: Source, generation: Generation, subject?: Scope): Promise<string> {
    const { path, category, version, resources } = this.#templates
    const resource = (key: string) => resources.get(key)?.path ?? null
    const global = {
      sessionId: 1,
      templatePath: source.file,
      genTemplatePackage: { path, category, version },
      resource,
    }
    const root = { global, ...subject }
    const runtime = new Runtime(generation, this.#helpers, (partial) => this.#load(partial, true))
    const { file } = runtime
    try {
      let text = this.#load(source, false)(runtime, root, { root }, new Map())
      if (file.hasGaps) text = await file.fill(text)
      for (const ending of [...file.endings]) text += await file.fill(ending(root))
      return text
    } catch (error) {
      generation.report.include([failureOf(error, { file: source.file }).diagnostic])
      return ''
    }
  }

  /** For later runs. */
  keepCompiledCode(): void {
    this.#scripts.keep()
  }

  compileAll(report: Report): void {
    const { templates, partials } = this.#templates
    for (const source of [...templates.map((it) => it.source), ...partials.values()]) {
      try {
        this.#load(source, !templates.some((it) => it.source === source))
      } catch (error) {
        report.include([failureOf(error, { file: source.file }).diagnostic])
      }
    }
  }

  #load(source: Source, isPartial: boolean): CompiledTemplate {
    return getOrCreate(this.#compiled, source, () =>
      compileTemplate(source, this.#helpers, isPartial, this.#scripts),
    )
  }
}
