import { Report } from '#shared/diagnostics/report'
import type { Project } from '#shared/project/project'
import { derived } from '#shared/util/memo'
import type { Cache } from '../store/cache'
import { dataFileReader } from './data-files'
import { Renderer } from './engine/renderer'
import { reportInvalidDefaults } from './invalid-defaults'
import { outputsOf, type PlannedOutput } from './outputs'
import { viewOf } from './rows/model-view'
import type { TemplatePackage } from './template-package'

export interface GeneratedFile {
  /** Relative to the output folder. */
  readonly name: string
  readonly content: string
}

export interface RenderRequest {
  readonly project: Project
  /** Those of all the file's protocols. */
  readonly projects: readonly Project[]
  readonly templates: TemplatePackage
  /** Learns of each file that a template reads by name. */
  readonly onRead?: (file: string) => void
  readonly select?: (output: PlannedOutput) => boolean
}

const rendererOf = derived((templates: TemplatePackage, cache: Cache) => new Renderer(templates, cache))

/** Renders template packages. It keeps their compiled templates, so later projects render faster. */
export class Generator {
  readonly #cache: Cache

  constructor(cache: Cache) {
    this.#cache = cache
  }

  /** Writes nothing, and gives no files at all if any template fails. Only add-on helpers make it wait. */
  async generate(
    { project, projects, templates, select, onRead }: RenderRequest,
    outer: Report,
  ): Promise<GeneratedFile[] | undefined> {
    const report = new Report()
    const renderer = rendererOf(templates, this.#cache)
    const generation = {
      project,
      projects,
      view: viewOf(project.model),
      templates,
      report,
      firstResults: new Map<string, unknown>(),
      readData: dataFileReader(this.#cache, onRead),
    }
    reportInvalidDefaults(project, report)
    const outputs = outputsOf(project, templates, report, select)
    const files: GeneratedFile[] = []
    for (const { name, template, subject } of renderer.isReady(report) ? outputs : [])
      files.push({ name, content: await renderer.render(template.source, generation, subject) })
    renderer.keepCompiledCode()
    outer.include(report.diagnostics)
    return report.failed ? undefined : files
  }

  /** Whether every template and partial is free of syntax errors, and every add-on loads. */
  compiles(templates: TemplatePackage, outer: Report): boolean {
    const renderer = rendererOf(templates, this.#cache)
    return (
      outer.attempt((report) => {
        if (renderer.isReady(report)) renderer.compileAll(report)
        return true
      }) ?? false
    )
  }
}
