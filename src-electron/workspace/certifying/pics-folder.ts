// Writes a device's PICS into a folder, or checks the ones that are there.
import fs from 'node:fs'
import path from 'node:path'
import type { Report } from '#shared/diagnostics/report'
import type { EndpointPics } from '#shared/pics/answers'
import { comparePics, reportGapsInForms } from '#shared/pics/compare'
import type { Guess, OpenItem } from '#shared/pics/questions'
import { writeAtomically } from '#electron/files/atomic-write'
import { isSamePath, statOf } from '#electron/files/paths'
import { endpointsIn, readEndpointFiles, readForms, readLooseFiles } from '#electron/formats/pics/folder'
import { updateOf, type UpdatedFile } from '#electron/formats/pics/update'
import type { PicsXml } from '#electron/formats/pics/xml'

export interface PicsRequest {
  readonly folder: string
  readonly templates?: string
  /** The only one to write or check. */
  readonly endpoint?: number
}

export interface PicsOutcome {
  readonly files: readonly UpdatedFile[]
  readonly endpoints: readonly {
    readonly endpoint: number
    readonly guesses: readonly Guess[]
    readonly open: readonly OpenItem[]
  }[]
}

/** Writes nothing. Undefined if any existing file cannot be read, since it may hold answers. */
export function planPics(
  device: readonly EndpointPics[],
  request: PicsRequest,
  outer: Report,
): PicsOutcome | undefined {
  return outer.attempt((report) => {
    const templates = readTemplates(request, report)
    const updates = chosenEndpoints(device, request, report).map((pics) => {
      const existing = readEndpointFiles(request.folder, pics.endpoint, report)
      if (request.templates !== undefined && isSameFolder(request.templates, existing.formsFolder))
        report.add(
          'no-pics',
          { file: request.templates },
          { reason: 'the output would replace the templates' },
        )
      const update = updateOf(pics, existing, templates, report)
      reportGapsInForms(pics, update.forms, { file: existing.formsFolder }, report)
      return { endpoint: pics.endpoint, ...update }
    })
    return {
      files: updates.flatMap(({ files }) => files),
      endpoints: updates.map(({ endpoint, guesses, open }) => ({ endpoint, guesses, open })),
    }
  })
}

export function writePics({ files }: PicsOutcome, report: Report): boolean {
  const changed = files.filter(({ state }) => state !== 'unchanged')
  return writeAtomically(
    changed.map(({ file, content, state }) => ({ file, content, isUsersWork: state === 'changed' })),
    report,
  )
}

export function checkPics(
  device: readonly EndpointPics[],
  request: PicsRequest,
  report: Report,
): PicsOutcome {
  const { folder } = request
  const templates = readTemplates(request, report)
  const isLoose = request.endpoint !== undefined && endpointsIn(folder, report).length === 0
  const endpoints = chosenEndpoints(device, request, report).flatMap((pics) => {
    const { endpoint } = pics
    const existing = report.attempt((own) =>
      isLoose ? readLooseFiles(folder, own) : readEndpointFiles(folder, endpoint, own),
    )
    if (!existing) return []
    if (!existing.text && existing.forms.length === 0) {
      report.add('missing-pics', { file: existing.textFile }, { endpoint, what: 'PICS' })
      return []
    }
    comparePics(pics, existing, { file: existing.formsFolder }, report)
    const { forms, guesses, open } = updateOf(pics, existing, templates, report)
    for (const { file } of forms.filter((it) => !existing.forms.includes(it)))
      report.add('missing-pics', { file }, { endpoint, what: `copy of ${path.basename(file)}` })
    return { endpoint, guesses, open }
  })
  return { files: [], endpoints }
}

function chosenEndpoints(
  device: readonly EndpointPics[],
  { folder, endpoint: only }: PicsRequest,
  report: Report,
): readonly EndpointPics[] {
  if (only !== undefined) {
    const chosen = device.filter(({ endpoint }) => endpoint === only)
    if (chosen.length === 0) report.add('no-pics', undefined, { reason: `there is no endpoint ${only}` })
    return chosen
  }
  for (const { file, endpoint } of endpointsIn(folder, report))
    if (!device.some((it) => it.endpoint === endpoint)) report.add('stray-pics', { file }, { endpoint })
  return device
}

function readTemplates({ templates }: PicsRequest, report: Report): PicsXml[] {
  if (templates === undefined) return []
  const forms = report.attempt((own) => readForms(templates, own))
  if (forms?.length === 0)
    report.add('no-pics', { file: templates }, { reason: 'the folder of templates has no PICS XML file' })
  return forms ?? []
}

function isSameFolder(first: string, second: string): boolean {
  return [first, second].every(statOf) && isSamePath(fs.realpathSync(first), fs.realpathSync(second))
}
