import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { footprintOf } from '#shared/project/storage'
import { checkOperations } from '../formats/operations'
import type { PackageKind } from '../installation'
import { resolvePackageArgument, type PackageChoice } from '../workspace/loading/choose-packages'
import type { ZapDocument } from '../workspace/documents/document'
import { generateFile } from '../workspace/generating/generate-file'
import { openProjects } from '../workspace/loading/open-projects'
import { writeGenerated } from '../workspace/generating/output'
import { validateFile } from '../workspace/validating/validate-file'
import { ZaplineError, type Device, type Options } from './api'

export function orThrow<T>(step: (report: Report) => T | undefined): T {
  const report = new Report()
  const result = step(report)
  if (result === undefined || report.failed) throw new ZaplineError(report.diagnostics)
  return result
}

export function choiceOf({ zcl, gen }: Options): PackageChoice {
  const resolve = (kind: PackageKind, given: string | undefined) =>
    given === undefined ? [] : [resolvePackageArgument(kind, given, process.cwd())]
  return { dataModel: resolve('dataModel', zcl), templates: resolve('templates', gen), match: 'ignore' }
}

export function deviceOf(document: ZapDocument, choice: PackageChoice): Device {
  const { workspace } = document
  return {
    file: document.file,
    get configuration() {
      return structuredClone(document.configuration)
    },
    edit(operations) {
      const { changes, undo } = orThrow((report) => {
        const checked = checkOperations(operations, report)
        return checked && document.apply(checked, report)
      })
      return { changes, undo: [structuredClone(undo)] }
    },
    validate: () => validateFile(workspace, document.current(), choice).findings,
    async generate({ gen, output } = {}) {
      const report = new Report()
      const chosen = gen === undefined ? choice : { ...choice, templates: choiceOf({ gen }).templates }
      const renderings = (await generateFile(workspace, document.current(), chosen, report)) ?? []
      for (const { files, templates } of output === undefined ? [] : renderings)
        writeGenerated(path.resolve(output ?? ''), files, templates, report)
      if (report.failed) throw new ZaplineError(report.diagnostics)
      return { files: renderings.flatMap((it) => it.files), warnings: report.diagnostics }
    },
    footprint: () =>
      footprintOf(orThrow((report) => openProjects(workspace, document.current(), choice, report)[0])),
    text: () => document.source().text,
    save(file = document.file) {
      orThrow((report) => document.saveCopy(path.resolve(file), report))
    },
  }
}
