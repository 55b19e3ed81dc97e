// The routes that run templates, and so need the package to be trusted.
import path from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Diagnostic } from '../../../src-shared/diagnostics/diagnostic'
import { Report } from '../../../src-shared/diagnostics/report'
import { derived, getOrCreate } from '../../../src-shared/util/memo'
import type { GeneratedFile } from '../../generator/generate'
import type { Template, TemplatePackage } from '../../generator/template-package'
import { projectFor } from '../../workspace/generate-file'
import { compareWithDisk, writeChanged } from '../../workspace/output'
import type { Workspace } from '../../workspace/workspace'
import { orReject, reject } from '../rejection'
import type { Services } from '../services'
import { bindingOf, type Binding } from '../sessions/binding'
import type { Session } from '../sessions/session'
import type { Handlers } from './handler'

interface Rendered {
  /** Undefined if it failed. */
  readonly files: readonly GeneratedFile[] | undefined
  readonly diagnostics: readonly Diagnostic[]
}

const renderings = derived<Binding, Map<Template, Rendered>>(() => new Map())

function render(
  { generator }: Workspace,
  binding: Binding,
  templates: TemplatePackage,
  template: Template,
): Rendered {
  return getOrCreate(renderings(binding), template, () => {
    const report = new Report()
    report.include(binding.diagnostics.filter(({ severity }) => severity === 'error'))
    const project = report.failed ? undefined : projectFor(templates, binding.projects, report)
    const files = project && generator.generate(project, templates, report, [template])
    return { files, diagnostics: report.diagnostics }
  })
}

function trustedPackage(services: Services, session: Session, given: string): TemplatePackage {
  const file = services.resolvePackage('templates', given)
  if (!services.trusts(session, file)) reject('untrusted-templates', { path: file })
  return orReject((report) => services.workspace.templates(file, report))
}

export const generatingRoutes = {
  preview({ session: id, templates: given, file }, { services }) {
    const { workspace } = services
    const session = services.sessions.get(id)
    const templates = trustedPackage(services, session, given)
    const files = templates.templates.map(({ output }) => output)
    const template = templates.templates[file === undefined ? 0 : files.indexOf(file)]
    if (!template && file !== undefined)
      reject('unknown-name', { within: 'the template package', kind: 'file', name: file }, { status: 404 })

    const renderAt = (configuration = session.state.history.current) =>
      template && render(workspace, bindingOf(session, workspace, configuration), templates, template)
    const { files: [now] = [], diagnostics = [] } = renderAt() ?? {}
    const saved = now && renderAt(session.savedConfiguration)?.files?.[0]?.content
    const savedContent = saved === undefined || saved === now?.content ? null : saved
    return { files, file: template?.output ?? null, content: now?.content ?? null, savedContent, diagnostics }
  },

  async generate({ session: id, templates: given, folder: wanted }, { services }) {
    const { workspace, surroundings } = services
    const session = services.sessions.get(id)
    const templates = trustedPackage(services, session, given)
    const folder = path.join(
      services.resolve(wanted),
      surroundings.appendsSubfolder ? templates.subfolder : '',
    )
    const binding = bindingOf(session, workspace)

    const rendered: Rendered[] = []
    for (const template of templates.templates) {
      session.emit({
        type: 'progress',
        done: rendered.length,
        total: templates.templates.length,
        file: template.output,
      })
      // Other windows get their turn, and the progress gets out.
      await nextTurn()
      rendered.push(render(workspace, binding, templates, template))
    }
    return orReject((report) => {
      report.include(rendered.flatMap(({ diagnostics }) => diagnostics))
      const files = rendered
        .flatMap((it) => it.files ?? [])
        .map(({ name, content }) => ({
          name,
          ...compareWithDisk({ file: path.join(folder, name), content }),
        }))
      const isWritten = !report.failed && writeChanged(files, report)
      return (
        isWritten && {
          folder,
          files: files.map(({ name, state }) => ({ name, state })),
          diagnostics: report.diagnostics,
        }
      )
    })
  },
} satisfies Partial<Handlers>
