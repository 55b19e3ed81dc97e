// The routes that prepare a device for certification.
import path from 'node:path'
import { planPics, writePics } from '#electron/workspace/certifying/pics-folder'
import { picsOfProjects } from '#electron/workspace/certifying/pics-of-project'
import { orReject } from '../rejection'
import { projectsOf } from '../sessions/bound-projects'
import type { Handlers } from './handler'

export const certifyingRoutes = {
  exportPics({ session: id, folder: wanted, templates }, { services }) {
    const { workspace } = services
    const { projects, diagnostics } = projectsOf(services.sessions.get(id), workspace)
    const folder = services.resolve(wanted)
    const request = { folder, templates: templates === undefined ? undefined : services.resolve(templates) }
    const nameOf = (file: string) => path.relative(folder, file)
    return orReject((report) => {
      report.include(diagnostics)
      const device = report.failed ? undefined : picsOfProjects(workspace, projects, report)
      const outcome = device && planPics(device, request, report)
      if (!outcome || !writePics(outcome, report)) return undefined
      return {
        folder,
        files: outcome.files.map(({ file, state, changes }) => ({ name: nameOf(file), state, changes })),
        endpoints: outcome.endpoints.map(({ endpoint, guesses, open }) => ({
          endpoint,
          guesses,
          open: open.map(({ key, wording, file }) => ({ key, wording, file: nameOf(file) })),
        })),
        diagnostics: report.diagnostics,
      }
    })
  },
} satisfies Partial<Handlers>
