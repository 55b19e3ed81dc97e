import path from 'node:path'
import type { Report } from '#shared/diagnostics/report'
import { writeAtomically } from '#electron/files/atomic-write'
import { bytesOnDisk } from '#electron/files/source'
import type { GeneratedFile } from '#electron/generator/generate'
import type { TemplatePackage } from '#electron/generator/template-package'
import { postProcess } from './post-process'

export interface OutputFile {
  readonly file: string
  readonly content: string
}

export interface ComparedOutput extends OutputFile {
  readonly state: 'unchanged' | 'changed' | 'new'
  /** What is on disk, where that differs. */
  readonly previous?: string
}

/**
 * Fills in `{dir}`, `{name}`, `{basename}` and `{index}`. As in ZAP, a pattern that has any of them starts at
 * the input's folder, unless it is absolute or starts with `./`.
 */
export function expandOutputPattern(pattern: string, input: string, index: number, folder: string): string {
  const name = path.basename(input)
  const values = {
    dir: path.dirname(input),
    name,
    basename: name.split('.')[0] ?? name,
    index: String(index),
  }
  const expanded = pattern.replace(
    /\{(dir|name|basename|index)\}/g,
    (_, key: keyof typeof values) => values[key],
  )
  const startsAtInput = expanded !== pattern && !/^\.[/\\]/.test(pattern)
  return path.resolve(startsAtInput ? values.dir : folder, expanded)
}

export function compareWithDisk(output: OutputFile): ComparedOutput {
  const previous = bytesOnDisk(output.file)
  if (!previous) return { ...output, state: 'new' }
  if (previous.equals(Buffer.from(output.content))) return { ...output, state: 'unchanged' }
  return { ...output, state: 'changed', previous: previous.toString() }
}

/** Leaves unchanged files alone, so that what is built from them is not built again. */
export function writeChanged(outputs: readonly ComparedOutput[], report: Report): boolean {
  return writeAtomically(
    outputs.filter(({ state }) => state !== 'unchanged'),
    report,
  )
}

/** Writes what one package made, and post-processes it. */
export function writeGenerated(
  folder: string,
  files: readonly GeneratedFile[],
  templates: TemplatePackage,
  report: Report,
) {
  const outputs = files.map(({ name, content }) => ({
    name,
    ...compareWithDisk({ file: path.join(folder, name), content }),
  }))
  if (!writeChanged(outputs, report)) return undefined
  postProcess(
    templates,
    outputs.map(({ file }) => file),
    report,
  )
  return outputs.map(({ name, state }) => ({ name, state }))
}
