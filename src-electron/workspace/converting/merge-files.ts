import { EMPTY_CONFIGURATION, type Configuration } from '#shared/configuration/configuration'
import { Report } from '#shared/diagnostics/report'
import { mergeConfigurations } from '#shared/merge/configurations'
import { Merge, type Conflict, type Party } from '#shared/merge/three-way'
import { bindProject } from '#shared/project/bind'
import { isSameJson } from '#shared/util/json-diff'
import { messageOf } from '#shared/util/words'
import { validateProject } from '#shared/validation/validate'
import { decodeSource, encodeSource, readBytes, type Source } from '#electron/files/source'
import { withConflictMarkers } from '#electron/files/text-diff'
import { mergeLines, resolutionsOf } from '#electron/files/text-merge'
import { checkIdl } from '#electron/formats/idl/check'
import { mergeIdl } from '#electron/formats/idl/merge'
import { parseIdl } from '#electron/formats/idl/parse'
import type { Idl } from '#electron/formats/idl/tree'
import { parseZapFile, type ZapFile } from '#electron/formats/zap/read'
import { savedSource } from '#electron/formats/zap/write'
import type { PackageChoice } from '../loading/choose-packages'
import { openModels } from '../loading/open-projects'
import { isIdl } from '../loading/read-outline'
import type { Workspace } from '../loading/workspace'

export interface MergeRequest {
  readonly files: readonly [base: string, ours: string, theirs: string]
  /** Where the result belongs, and so where its packages are looked for. Git's own files are somewhere else. */
  readonly home: string
  readonly winner: Party | undefined
  readonly workspace: Workspace
  readonly choice: PackageChoice
}

export interface Merged {
  /** With a conflict, it has git's markers around the lines on which the two results differ. */
  readonly content: Buffer
  readonly conflicts: readonly Conflict[]
}

type Merger = (merge: Merge) => string

/** Undefined only if a file is not there. What cannot be merged as a device is merged as lines, and that is an error. */
export function mergeFiles(request: MergeRequest, report: Report): Merged | undefined {
  const [base, ours, theirs] = request.files.map((file) => readBytes(file, report))
  if (!base || !ours || !theirs) return undefined
  let problem = 'an input cannot be read'
  try {
    const merged = mergeDevices(request, [base, ours, theirs], report)
    if (merged) return merged
  } catch (error) {
    // Git would take an untouched OURS for a merge that a person only has to confirm.
    problem = `Zapline has a bug: ${messageOf(error)}`
  }
  report.add('merged-as-text', { file: request.home }, { problem })
  return { content: mergeLines(request.files, { ours, theirs }), conflicts: [] }
}

function mergeDevices(
  request: MergeRequest,
  bytes: readonly [Buffer, Buffer, Buffer],
  report: Report,
): Merged | undefined {
  const { files, winner } = request
  const [ours, theirs] = ([1, 2] as const).map((index) => decodeSource(files[index], bytes[index], report))
  // After a criss-cross, the ancestor is git's merge of two, and has markers where those disagree.
  const bases = resolutionsOf(bytes[0].toString('latin1')).map((it) =>
    decodeSource(files[0], Buffer.from(it, 'latin1'), report),
  )
  const mergers = bases.map(
    (base) => base && ours && theirs && report.attempt((own) => mergerOf(request, base, ours, theirs, own)),
  )
  if (!ours || !theirs || !mergers.every((it) => it !== undefined)) return undefined

  const [merger, ...others] = mergers as [Merger, ...Merger[]]
  const merge = new Merge(winner ?? 'ours')
  const text = merger(merge)
  const rival = others.map((it) => it(merge)).find((it) => it !== text)
  if (rival !== undefined && merge.conflicts.length === 0)
    merge.refuse(['the common ancestors'], 'agrees with one', 'with the other')
  const conflicts = [...new Map(merge.conflicts.map((it) => [JSON.stringify(it), it])).values()]
  const done = (result: string) => ({ conflicts, content: encodeSource({ ...ours, text: result }) })
  if (rival !== undefined)
    return done(winner ? merge.winnerOf([ours, theirs]).text : withConflictMarkers(ours.text, theirs.text))
  if (winner || conflicts.length === 0) return done(text)
  const other = merger(new Merge('theirs'))
  return done(other === text ? withConflictMarkers(ours.text, theirs.text) : withConflictMarkers(text, other))
}

/** Git gives an empty ancestor for a file that both branches add. */
function mergerOf(
  request: MergeRequest,
  base: Source,
  ours: Source,
  theirs: Source,
  report: Report,
): Merger | undefined {
  const parseAll = <File>(parse: (source: Source, report: Report) => File | undefined) =>
    [
      base.text.trim() === '' ? undefined : parse(base, report),
      parse(ours, report),
      parse(theirs, report),
    ] as const
  if (isIdl(ours)) {
    const [a, b, c] = parseAll(parseIdl)
    return b && c && ((merge) => withoutNewIdlFaults(merge, mergeIdl(merge, a, b, c), [b, c]))
  }
  const [a, b, c] = parseAll(parseZapFile)
  if (!b || !c) return undefined
  const versions = [a?.configuration ?? EMPTY_CONFIGURATION, b.configuration, c.configuration] as const
  const isTrivial = versions.some((it, index) => isSameJson(it, versions[(index + 1) % 3]))
  const errorsOf = isTrivial ? undefined : validatorFor(request, b, report)
  return (merge) => savedSource(b, mergeConfigurations(merge, ...versions, errorsOf)).text
}

function validatorFor({ workspace, home, choice }: MergeRequest, ours: ZapFile, report: Report) {
  const modelsOf = (configuration: Configuration) =>
    openModels(
      workspace,
      { ...ours, configuration, source: { ...ours.source, file: home } },
      choice,
      new Report(),
    )
  if (modelsOf(ours.configuration).length === 0) {
    report.add('merged-without-model', { file: home }, {})
    return undefined
  }
  return (configuration: Configuration) =>
    modelsOf(configuration)
      .flatMap((model) => validateProject(bindProject(model, configuration, () => undefined, new Report())))
      .filter(({ severity }) => severity === 'error')
}

/** One branch can take away a definition that the other begins to use. */
function withoutNewIdlFaults(merge: Merge, text: string, branches: readonly [Idl, Idl]): string {
  const errorsOf = (idl: Idl | undefined, report = new Report()) => {
    if (idl) checkIdl(idl, report)
    // A duplicate's message has a line in it, and rivals for one name or code are conflicts already.
    return report.diagnostics
      .filter(({ severity, code }) => severity === 'error' && code !== 'duplicate-definition')
      .map(({ message }) => message)
  }
  const report = new Report()
  const known = branches.flatMap((it) => errorsOf(it))
  const faults = errorsOf(parseIdl({ ...branches[0].source, text }, report), report).filter(
    (it) => !known.includes(it),
  )
  for (const fault of faults) merge.refuse(['the device'], 'changes it', 'changes it too', fault)
  return faults.length === 0 ? text : merge.winnerOf(branches).source.text
}
