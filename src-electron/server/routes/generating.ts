// The routes that run templates, and so need the package to be trusted.
import path from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { TemplatePackage } from '#electron/generator/template-package'
import { writeGenerated } from '#electron/workspace/generating/output'
import { orReject, reject } from '../rejection'
import type { Services } from '../services'
import { projectsOf } from '../sessions/bound-projects'
import { outputsFor, render, type Rendered } from '../sessions/rendering'
import type { Session } from '../sessions/session'
import type { Handlers } from './handler'

function trustedPackage(services: Services, session: Session, given: string): TemplatePackage {
  const file = services.resolvePackage('templates', given)
  if (!services.trusts(session, file)) reject('untrusted-templates', { path: file })
  return orReject((report) => services.workspace.templates(file, report))
}

export const generatingRoutes = {
  async preview({ session: id, templates: given, file }, { services }) {
    const { workspace } = services
    const session = services.sessions.get(id)
    const templates = trustedPackage(services, session, given)
    const binding = projectsOf(session, workspace)
    const outputs = outputsFor(binding, templates)
    const files = outputs.map(({ name }) => name)
    const output = outputs[file === undefined ? 0 : files.indexOf(file)]
    if (!output && file !== undefined)
      reject('unknown-name', { within: 'the template package', kind: 'file', name: file }, { status: 404 })

    const { files: [now] = [], diagnostics = [] } = output
      ? await render(workspace, binding, templates, output)
      : {}
    const before =
      output &&
      now &&
      (await render(workspace, projectsOf(session, workspace, session.savedConfiguration), templates, output))
    const saved = before?.files?.[0]?.content
    const savedContent = saved === undefined || saved === now?.content ? null : saved
    return { files, file: output?.name ?? null, content: now?.content ?? null, savedContent, diagnostics }
  },

  async generate({ session: id, templates: given, folder: wanted }, { services }) {
    const { workspace, setup } = services
    const session = services.sessions.get(id)
    const templates = trustedPackage(services, session, given)
    const folder = path.join(services.resolve(wanted), setup.appendsSubfolder ? templates.subfolder : '')
    const binding = projectsOf(session, workspace)

    const rendered: Rendered[] = []
    const outputs = outputsFor(binding, templates)
    for (const output of outputs) {
      session.emit({ type: 'progress', done: rendered.length, total: outputs.length, file: output.name })
      // Other windows get their turn, and the progress gets out.
      await nextTurn()
      rendered.push(await render(workspace, binding, templates, output))
    }
    return orReject((report) => {
      report.include(rendered.flatMap(({ diagnostics }) => diagnostics))
      const files = report.failed
        ? undefined
        : writeGenerated(
            folder,
            rendered.flatMap((it) => it.files ?? []),
            templates,
            report,
          )
      return files && { folder, files, diagnostics: report.diagnostics }
    })
  },
} satisfies Partial<Handlers>
