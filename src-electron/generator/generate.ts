import type { Report } from '../../src-shared/diagnostics/report'
import type { Project } from '../../src-shared/project/project'
import { getOrCreate } from '../../src-shared/util/memo'
import type { Cache } from '../store/cache'
import { Renderer } from './engine/renderer'
import { viewOf } from './rows/model-view'
import type { TemplatePackage } from './template-package'

export interface GeneratedFile {
  /** Relative to the output folder. */
  readonly name: string
  readonly content: string
}

/** Renders template packages. It keeps their compiled templates, so later projects render faster. */
export class Generator {
  readonly #cache: Cache
  readonly #renderers = new WeakMap<TemplatePackage, Renderer>()

  constructor(cache: Cache) {
    this.#cache = cache
  }

  /** Writes nothing. Gives no files at all if any template fails. */
  generate(
    project: Project,
    templates: TemplatePackage,
    outer: Report,
    selected = templates.templates,
  ): GeneratedFile[] | undefined {
    const renderer = this.#rendererOf(templates)
    return outer.attempt((report) => {
      const generation = { project, view: viewOf(project.model), templates, report }
      return selected.map(({ source, output }) => ({
        name: output,
        content: renderer.render(source, generation) ?? '',
      }))
    })
  }

  /** Whether every template and partial is free of syntax errors. */
  compiles(templates: TemplatePackage, outer: Report): boolean {
    return (
      outer.attempt((report) => {
        this.#rendererOf(templates).compileAll(report)
        return true
      }) ?? false
    )
  }

  #rendererOf(templates: TemplatePackage): Renderer {
    return getOrCreate(this.#renderers, templates, () => new Renderer(templates, this.#cache))
  }
}
