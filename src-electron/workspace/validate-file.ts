import { Report } from '../../src-shared/diagnostics/report'
import type { Applied } from '../../src-shared/operations/apply'
import type { Change } from '../../src-shared/operations/draft'
import { patchesBetween } from '../../src-shared/operations/patch'
import { bindProject } from '../../src-shared/project/bind'
import type { Project } from '../../src-shared/project/project'
import { uniqueBy } from '../../src-shared/util/collections'
import type { Finding } from '../../src-shared/validation/finding'
import { inputFindings } from '../../src-shared/validation/inputs'
import { validateProject } from '../../src-shared/validation/validate'
import type { ZapFile } from '../formats/zap/read'
import type { PackageChoice } from './choose-packages'
import type { ZapDocument } from './document'
import { openProjects } from './open-projects'
import type { Workspace } from './workspace'

export interface Validation {
  readonly projects: readonly Project[]
  /** With them, what went wrong in loading the packages and binding the file to them. */
  readonly findings: readonly Finding[]
}

export function validateFile(workspace: Workspace, zap: ZapFile, choice: PackageChoice): Validation {
  const report = new Report()
  const projects = openProjects(workspace, zap, choice, report)
  return {
    projects,
    findings: [...inputFindings(projects, report.diagnostics), ...projects.flatMap(validateProject)],
  }
}

/**
 * Applies the automatic fixes or, given `codes`, every fix of those findings. One fix can settle or cause
 * others in its cluster, so each round takes the first of each cluster and then looks again.
 */
export function fixFindings(document: ZapDocument, codes: readonly string[], report: Report): Applied {
  const original = document.configuration
  const changes: Change[] = []
  const tried = new Set<string>()
  const isWanted = ({ code, fix }: Finding) =>
    fix &&
    (codes.length > 0 ? codes.includes(code) : fix.isAutomatic) &&
    !tried.has(JSON.stringify(fix.operations))
  const nextRound = () =>
    document.models(report).flatMap((model) => {
      const project = bindProject(model, document.configuration, () => undefined, new Report())
      return uniqueBy(
        validateProject(project).filter(isWanted),
        ({ endpoint, cluster }) => `${endpoint}/${cluster}`,
      )
    })
  for (let round = nextRound(); round.length > 0; round = nextRound()) {
    for (const { operations } of round.flatMap(({ fix }) => fix ?? [])) {
      tried.add(JSON.stringify(operations))
      // A fix that is refused leaves its finding to be reported.
      changes.push(...(document.apply(operations, new Report())?.changes ?? []))
    }
  }
  const { configuration } = document
  return { configuration, changes, undo: { op: 'restore', patches: patchesBetween(configuration, original) } }
}
