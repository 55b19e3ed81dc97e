import { Report } from '#shared/diagnostics/report'
import type { Applied } from '#shared/operations/apply'
import type { Change } from '#shared/operations/draft'
import { patchesBetween } from '#shared/operations/patch'
import type { Dump } from '#shared/outline/dump'
import { bindProject } from '#shared/project/bind'
import type { Project } from '#shared/project/project'
import { uniqueBy } from '#shared/util/collections'
import type { Finding } from '#shared/validation/finding'
import {
  isCoveredBy,
  setAside,
  unusedIgnores,
  type Ignore,
  type IgnoredFinding,
} from '#shared/validation/ignoring'
import { inputFindings } from '#shared/validation/inputs'
import { validateProject } from '#shared/validation/validate'
import { ignoreListOf } from '#electron/formats/findings/ignore-list'
import type { ZapFile } from '#electron/formats/zap/read'
import { checkChosenSpecification } from '../loading/check-specification'
import type { PackageChoice } from '../loading/choose-packages'
import type { ZapDocument } from '../documents/document'
import { openProjects } from '../loading/open-projects'
import type { Workspace } from '../loading/workspace'

export interface Validation {
  readonly projects: readonly Project[]
  /** In their place, where the file is a dump. */
  readonly dump?: Dump
  /** With them, what went wrong in loading the packages and binding the file to them. */
  readonly findings: readonly Finding[]
  /** Those that the file's ignore list has set aside. */
  readonly ignored: readonly IgnoredFinding[]
}

/** False where the file or its packages could not be read. */
export const wasChecked = ({ projects, dump }: Validation) => projects.length > 0 || dump !== undefined

export function validateFile(workspace: Workspace, zap: ZapFile, choice: PackageChoice): Validation {
  const report = new Report()
  const projects = openProjects(workspace, zap, choice, report)
  const found = projects.flatMap(validateProject)
  checkChosenSpecification(
    workspace,
    projects.map(({ model }) => model),
    report,
  )
  // The specification's files are read as the rules ask for them, and a fault there is not the user's.
  const faults = new Report()
  for (const { model } of projects) faults.warn(model.authority().specification?.faults() ?? [])
  const all = [...inputFindings(projects, report.diagnostics), ...faults.diagnostics, ...found]
  // Ignoring the reason why nothing could be checked would pass a file that nobody has looked at.
  return {
    projects,
    ...(projects.length > 0
      ? withIgnoreList(workspace, zap.source.file, all)
      : { findings: all, ignored: [] }),
  }
}

export function ignoresOf(workspace: Workspace, file: string, report: Report): readonly Ignore[] {
  return workspace.ignoreList(ignoreListOf(file), report)?.ignores ?? []
}

export function withIgnoreList(workspace: Workspace, file: string, all: readonly Finding[]) {
  const report = new Report()
  const ignores = ignoresOf(workspace, file, report)
  const { findings, ignored } = setAside(all, ignores)
  return { findings: [...report.diagnostics, ...findings, ...unusedIgnores(ignores, ignored)], ignored }
}

/**
 * Applies the automatic fixes or, given `codes`, every fix of those findings. One fix can settle or cause
 * others in its cluster, so each round takes the first of each cluster and then looks again.
 */
export function fixFindings(document: ZapDocument, codes: readonly string[], report: Report): Applied {
  const original = document.configuration
  const changes: Change[] = []
  const tried = new Set<string>()
  const ignores = ignoresOf(document.workspace, document.file, report)
  const isWanted = (finding: Finding) =>
    finding.fix &&
    (codes.length > 0 ? codes.includes(finding.code) : finding.fix.isAutomatic) &&
    !tried.has(JSON.stringify(finding.fix.operations)) &&
    !ignores.some((it) => isCoveredBy(finding, it))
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
