import type { Report } from '../../../src-shared/diagnostics/report'
import { getOrCreate } from '../../../src-shared/util/memo'
import type { Source } from '../../files/source'
import type { Cache } from '../../store/cache'
import type { TemplatePackage } from '../template-package'
import type { Generation } from './call'
import { compileTemplate, type CompiledTemplate } from './compile'
import { failureOf, Runtime } from './runtime'

/** Renders the templates of one package. Each compiles when it is first used. */
export class Renderer {
  readonly #templates: TemplatePackage
  readonly #cache: Cache
  readonly #compiled = new Map<Source, CompiledTemplate>()

  constructor(templates: TemplatePackage, cache: Cache) {
    this.#templates = templates
    this.#cache = cache
  }

  render(source: Source, generation: Generation): string | undefined {
    const { path, category, version } = this.#templates
    const root = { global: { templatePath: source.file, genTemplatePackage: { path, category, version } } }
    const runtime = new Runtime(generation, (partial) => this.#load(partial, true))
    try {
      return this.#load(source, false)(runtime, root, { root }, new Map())
    } catch (error) {
      generation.report.include([failureOf(error, { file: source.file }).diagnostic])
      return undefined
    }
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
      compileTemplate(source, this.#templates.helpers, isPartial, this.#cache),
    )
  }
}
