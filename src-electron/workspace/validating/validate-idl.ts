import type { Report } from '#shared/diagnostics/report'
import { checkIdl } from '#electron/formats/idl/check'
import type { PackageChoice } from '../loading/choose-packages'
import { configurationOfIdl } from '../loading/read-input'
import { readIdl } from '../loading/read-outline'
import { validateFile, type Validation } from './validate-file'
import type { Workspace } from '../loading/workspace'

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
