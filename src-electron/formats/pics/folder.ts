// A folder of PICS: endpointN.txt, and the XML in endpointN. The SDK's tests take either as their --PICS.
import fs from 'node:fs'
import path from 'node:path'
import type { Report } from '#shared/diagnostics/report'
import { isDefined } from '#shared/util/collections'
import { statOf } from '#electron/files/paths'
import { readSource } from '#electron/files/source'
import { reasonOf } from '#electron/files/system-error'
import { parsePicsText, type PicsText } from './text'
import { parsePicsXml, type PicsXml } from './xml'

export interface EndpointFiles {
  readonly textFile: string
  readonly formsFolder: string
  readonly text: PicsText | undefined
  readonly forms: readonly PicsXml[]
}

export function readEndpointFiles(folder: string, endpoint: number, report: Report): EndpointFiles {
  const formsFolder = path.join(folder, `endpoint${endpoint}`)
  const textFile = `${formsFolder}.txt`
  return {
    textFile,
    formsFolder,
    text: statOf(textFile) && readText(textFile, report),
    forms: statOf(formsFolder) ? readForms(formsFolder, report) : [],
  }
}

/** One endpoint's PICS under any name: a folder of XML, one XML file, or a text. */
export function readLooseFiles(place: string, report: Report): EndpointFiles {
  const files = { textFile: place, formsFolder: place, text: undefined, forms: [] }
  if (statOf(place)?.isDirectory()) return { ...files, forms: readForms(place, report) }
  if (isXml(place)) return { ...files, forms: [readForm(place, report)].filter(isDefined) }
  return { ...files, text: readText(place, report) }
}

export function readForms(folder: string, report: Report): PicsXml[] {
  return namesIn(folder, report)
    .filter(isXml)
    .map((name) => readForm(path.join(folder, name), report))
    .filter(isDefined)
}

/** Each file or folder that is named after an endpoint. */
export function endpointsIn(folder: string, report: Report): { file: string; endpoint: number }[] {
  return (statOf(folder)?.isDirectory() ? namesIn(folder, report) : []).flatMap((name) => {
    const id = /^endpoint(\d+)(\.txt)?$/.exec(name)?.[1]
    return id === undefined ? [] : { file: path.join(folder, name), endpoint: Number(id) }
  })
}

// An archive made on a Mac has a hidden namesake of each file.
const isXml = (file: string) => /^[^.].*\.xml$/i.test(path.basename(file))

function readText(file: string, report: Report): PicsText | undefined {
  const source = readSource(file, report)
  return source && parsePicsText(source, report)
}

function readForm(file: string, report: Report): PicsXml | undefined {
  const source = readSource(file, report)
  return source && parsePicsXml(source, report)
}

function namesIn(folder: string, report: Report): string[] {
  try {
    return fs.readdirSync(folder).sort()
  } catch (error) {
    report.add('unreadable-file', { file: folder }, { path: 'this folder', reason: reasonOf(error) })
    return []
  }
}
