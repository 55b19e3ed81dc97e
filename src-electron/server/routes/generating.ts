// The routes that run templates, and so need the package to be trusted.
import path from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { TemplatePackage } from '../../generator/template-package'
import { compareWithDisk, writeChanged } from '../../workspace/output'
import { orReject, reject } from '../rejection'
import type { Services } from '../services'
import { bindingOf } from '../sessions/binding'
import { render, type Rendered } from '../sessions/rendering'
import type { Session } from '../sessions/session'
import type { Handlers } from './handler'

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
