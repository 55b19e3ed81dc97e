import type { Report } from '../../src-shared/diagnostics/report'
import { checkIdl } from '../formats/idl/check'
import type { PackageChoice } from './choose-packages'
import { configurationOfIdl } from './read-input'
import { readIdl } from './read-outline'
import { validateFile, type Validation } from './validate-file'
import type { Workspace } from './workspace'

/** IDL has no parents, so these would be wrong as often as right. */
const INEXPRESSIBLE = ['missing-child', 'missing-tag-list']

/** Conformance is checked only against a data model that is given. */
export function validateIdl(
  workspace: Workspace,
  file: string,
  choice: PackageChoice,
  report: Report,
): Validation {
  const idl = readIdl(file, report)
  const zap =
    idl && choice.dataModel.length > 0 ? configurationOfIdl(workspace, idl, choice, report) : undefined
  const { projects = [], findings = [], ignored = [] } = zap ? validateFile(workspace, zap, choice) : {}
  if (idl) checkIdl(idl, report, projects[0]?.model)
  return {
    projects,
    ignored,
    findings: findings
      .filter(({ code }) => !INEXPRESSIBLE.includes(code))
      .map((it) => ({ ...it, fix: undefined })),
  }
}
