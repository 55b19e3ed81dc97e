import fs from 'node:fs'
import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { statOf } from '../files/paths'
import { renamePatiently } from '../files/rename'
import { errorCode, reasonOf } from '../files/system-error'
import { chefMetadata, chefName, chefYaml } from '../formats/chef/metadata'
import { builtInPath } from '../installation'
import { readConfigurationFile } from '../workspace/loading/read-input'
import { UsageError } from './usage-error'
import { newWorkspace, packageChoice, type Invocation, type Run } from './command'
import type { ChefOptions } from './inspect/usage'
import { EXIT } from './terminal'
import { isTrial, tellPending, writeOrTell } from './trial'

const LONGEST_FILE_NAME = 255
const LONGEST_SUFFIX = '_hashmeta.yaml'

export const run: Run<ChefOptions> = (invocation) => {
  const { options, host, terminal } = invocation
  const { file, metadataPath } = requestOf(invocation)
  const [workspace, report] = [newWorkspace(invocation), new Report()]
  const zap = readConfigurationFile(workspace, file, packageChoice(invocation), report)
  const pack = zap && workspace.pack(builtInPath('dataModel', 'matter'), report)
  const metadata = (isFull: boolean) =>
    pack ? chefMetadata(zap.configuration, workspace.model([pack]), isFull) : []
  const name = chefName(metadata(false))
  const buildName = options.buildName === undefined ? undefined : `${options.buildName}_${name}`
  const most = LONGEST_FILE_NAME - LONGEST_SUFFIX.length
  if (name.length > most && (options.renameFile || options.generateName || buildName))
    report.add(
      'name-too-long',
      { file },
      { length: name.length, most },
      options.renameFile ? {} : { severity: 'warning' },
    )

  const target = options.renameFile ? path.join(path.dirname(file), name + path.extname(file)) : file
  const isReal = !isTrial(invocation)
  const renames = !report.failed && target !== file
  if (renames && isReal) renameUnlessTaken(file, target, report)
  else if (renames && statOf(target)) reportTaken(target, report)
  const beside = (suffix: string) => path.join(path.dirname(target), path.parse(target).name + suffix)
  const written = [
    ...(metadataPath === undefined
      ? []
      : [
          {
            file: metadataPath ? path.resolve(host.cwd, metadataPath) : beside('_meta.yaml'),
            content: chefYaml(metadata(true)),
          },
        ]),
    ...(options.generateHashMetadata
      ? [{ file: beside(LONGEST_SUFFIX), content: chefYaml(metadata(false)) }]
      : []),
  ]
  if (!report.failed) {
    if (renames && !isReal)
      tellPending(invocation, `rename ${terminal.path(file)} to ${terminal.path(target)}`, report)
    writeOrTell(invocation, written, report)
  }

  terminal.printDiagnostics(report.diagnostics)
  const result = {
    name,
    buildName,
    file: target,
    written: written.map((it) => it.file),
    hashMetadata: metadata(false),
  }
  if (options.json) terminal.printJson({ ...(!report.failed && result), diagnostics: report.diagnostics })
  else if (!report.failed) {
    if (options.generateName) terminal.print(name)
    if (buildName !== undefined) terminal.printPlain(buildName)
    if (options.renameFile && (isReal || !renames))
      terminal.print(
        target === file
          ? `${terminal.path(file)} has its name already.`
          : `Renamed ${terminal.path(file)} to ${terminal.path(target)}`,
      )
    for (const it of isReal ? result.written : []) terminal.print(`Created ${terminal.path(it)}`)
  }
  return report.failed ? EXIT.failure : EXIT.success
}

/** The SDK's own script has the word `zap` before the file. An empty `metadataPath` means the usual one. */
function requestOf({ words, options, host }: Invocation<ChefOptions>): {
  file: string
  metadataPath: string | undefined
} {
  const given = options.generateMetadata
  const isInput = /\.(zap|matter)$/i.test(given ?? '')
  const [name, ...others] = [
    ...words.filter((word, index) => index > 0 || word !== 'zap'),
    ...options.zapFile,
    ...(isInput && given ? [given] : []),
  ]
  if (name === undefined || others.length > 0) throw new UsageError('chef needs one file')
  const { generateName, renameFile, generateHashMetadata, buildName, json } = options
  if (![generateName, renameFile, generateHashMetadata, buildName, json, given !== undefined].some(Boolean))
    throw new UsageError('chef needs something to do', 'for example --generate-name')
  return { file: path.resolve(host.cwd, name), metadataPath: isInput ? '' : given }
}

/** The new name is claimed first, since a rename replaces whatever has it. */
function renameUnlessTaken(from: string, to: string, report: Report): void {
  try {
    fs.copyFileSync(from, to, fs.constants.COPYFILE_EXCL)
    try {
      renamePatiently(from, to)
    } catch (error) {
      fs.rmSync(to)
      throw error
    }
  } catch (error) {
    if (errorCode(error) === 'EEXIST') reportTaken(to, report)
    else report.add('unwritable-file', { file: to }, { reason: reasonOf(error) })
  }
}

function reportTaken(file: string, report: Report): void {
  report.add(
    'file-exists',
    { file },
    {},
    { hint: 'it has the same device types and features; nothing was renamed' },
  )
}
