// The example projects open as unsaved copies, so that the installed ones never change.
import fs from 'node:fs'
import path from 'node:path'
import { PACKAGE_TYPES } from '#shared/configuration/configuration'
import type { Report } from '#shared/diagnostics/report'
import { writeAtomically } from '#electron/files/atomic-write'
import { isFile, isSamePath } from '#electron/files/paths'
import type { Source } from '#electron/files/source'
import { savedSource } from '#electron/formats/zap/write'
import { installedPath } from '#electron/installation'
import { sourceOf, type SessionState } from './state'

export function exampleFile(name: string): string {
  return installedPath('examples', name, `${name}.zap`)
}

/** An example is described by the first sentence of its program. */
export function examples(): { name: string; description: string }[] {
  return fs
    .readdirSync(installedPath('examples'))
    .filter((name) => isFile(exampleFile(name)))
    .map((name) => {
      const program = fs.readFileSync(installedPath('examples', name, 'main.c'), 'utf8')
      return { name, description: /^\/\* ([^.,]+)/.exec(program)?.[1] ?? '' }
    })
}

/** What saving to this file writes. An example takes its custom XML along, unless a file of that name is there. */
export function sourceToSave(state: SessionState, file: string, report: Report): Source | undefined {
  const { opened, history } = state
  const home = path.dirname(opened.source.file)
  if (!isSamePath(path.dirname(home), installedPath('examples'))) return sourceOf(state, file)

  const isOwn = (entry: { type: string; path: string }) =>
    entry.type === PACKAGE_TYPES.customXml &&
    opened.configuration.package.some((it) => it.path === entry.path)
  const beside = (name: string) => path.join(path.dirname(file), name)
  const copies = history.current.package
    .filter((entry) => isOwn(entry) && !isFile(beside(entry.path)))
    .map((entry) => ({ file: beside(entry.path), content: fs.readFileSync(path.join(home, entry.path)) }))
  const moved = history.current.package.map((entry) =>
    isOwn(entry) ? { ...entry, path: path.relative(home, beside(entry.path)) } : entry,
  )
  return writeAtomically(copies, report)
    ? savedSource(opened, { ...history.current, package: moved }, file)
    : undefined
}
