import { diffLines } from 'diff'
import { Report } from '#shared/diagnostics/report'
import { bindProject } from '#shared/project/bind'
import { validateProject } from '#shared/validation/validate'
import { Cache } from '#electron/store/cache'
import { FROM_THE_FILE } from '#electron/workspace/loading/choose-packages'
import { ZapDocument } from '#electron/workspace/documents/document'
import { Workspace } from '#electron/workspace/loading/workspace'

export const newWorkspace = () => new Workspace(new Cache(undefined), {})

/** Opens files as a host does. The documents share one workspace, so each pack is read once. */
export function documentOpener(choice = {}) {
  const workspace = newWorkspace()
  return (file) => ZapDocument.open(workspace, file, { ...FROM_THE_FILE, ...choice }, new Report())
}

/** Applies operations that must not be refused. */
export function apply(document, ...operations) {
  const report = new Report()
  const applied = document.apply(operations, report)
  if (!applied) throw new Error(report.diagnostics.map(({ message }) => message).join('\n'))
  return applied
}

export function findingsOf(document) {
  return validateProject(
    bindProject(document.model(new Report()), document.configuration, () => undefined, new Report()),
  )
}

/** The lines that a diff would show as removed and as added. */
export function changedLines(before, after) {
  const parts = diffLines(before, after)
  const linesOf = (kind) =>
    parts.filter((part) => part[kind]).flatMap(({ value }) => value.trimEnd().split('\n'))
  return { removed: linesOf('removed'), added: linesOf('added') }
}
