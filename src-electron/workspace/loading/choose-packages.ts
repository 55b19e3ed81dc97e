import path from 'node:path'
import { PACKAGE_TYPES } from '#shared/configuration/configuration'
import { protocolOfType } from '#shared/configuration/protocols'
import type { Diagnostic } from '#shared/diagnostics/diagnostic'
import { Report } from '#shared/diagnostics/report'
import type { Pack } from '#shared/model/pack'
import { isDefined } from '#shared/util/collections'
import { listOf } from '#shared/util/words'
import { isFile, statOf } from '#electron/files/paths'
import { resolvePackagePath, type PackagePath } from '#electron/formats/zap/package-paths'
import type { ZapFile } from '#electron/formats/zap/read'
import type { TemplatePackage } from '#electron/generator/template-package'
import { builtInPath, type PackageKind } from '#electron/installation'
import { manifestIn, placesTried } from '../sdk/sdk-folders'
import type { Loader, Workspace } from './workspace'

export const PACKAGE_MATCHES = ['ignore', 'fuzzy', 'strict'] as const

/** Packages that were asked for apart from any file, as absolute paths. */
export interface PackageChoice extends Readonly<Record<PackageKind, readonly string[]>> {
  /**
   * What the file's own packages count for: `ignore` uses them only when no others are given, `fuzzy` whenever
   * they exist, and `strict` always.
   */
  readonly match: (typeof PACKAGE_MATCHES)[number]
  /** Where it differs for templates. */
  readonly templateMatch?: PackageChoice['match']
  /** Only the files that are for one of these clusters are generated. */
  readonly clusters?: readonly string[]
  /** They count as the file's own, for one run. */
  readonly options?: Readonly<Record<string, string>>
}

export const FROM_THE_FILE: PackageChoice = { dataModel: [], templates: [], match: 'ignore' }

/** The value of `--zcl` or `--gen`: a manifest's path, the name of a built-in package, or an SDK's folder. */
export function resolvePackageArgument(kind: PackageKind, given: string, folder: string): string {
  const file = path.resolve(folder, given)
  return [file, builtInPath(kind, given)].find(isFile) ?? manifestIn(file, kind) ?? file
}

const WORDS = {
  dataModel: { kind: 'data model', option: '--zcl' },
  templates: { kind: 'template package', option: '--gen' },
  customXml: { kind: 'custom XML file' },
}

interface Request {
  readonly workspace: Workspace
  readonly zap: ZapFile | undefined
  readonly choice: PackageChoice
  readonly report: Report
}

export function chooseDataModels(request: Request): Pack[] {
  return choose(request, 'dataModel', request.workspace.pack, (pack) => pack.settings.category)
}

export function chooseTemplates(request: Request): TemplatePackage[] {
  return choose(request, 'templates', request.workspace.templates, ({ category }) => category)
}

export function chooseCustomXml(request: Request): Pack[] {
  const packs = namedIn(request, 'customXml').map((named) =>
    loadNamed(request, named, request.workspace.customXml),
  )
  return [...new Set(packs.filter(isDefined))]
}

/** Warns of each package that the file names and that is not there, whether or not another stands in for it. */
export function reportMissingPackages(request: Request): void {
  const found = new Report()
  for (const kind of ['dataModel', 'templates', 'customXml'] as const) {
    for (const named of namedIn(request, kind))
      loadNamed({ ...request, report: found }, named, () => undefined)
  }
  const hint = 'its entry stays as it is'
  request.report.include(
    found.diagnostics.map((diagnostic) => ({ ...diagnostic, severity: 'warning', hint })),
  )
}

/** For an editor, which loads no templates until they are to run. Those that were given stand in for the file's. */
export function reportMissingTemplates(request: Request): void {
  const { choice, report } = request
  if (choice.templates.length > 0 && choice.match !== 'strict') return
  for (const { path, unexpanded } of namedIn(request, 'templates')) {
    if ('file' in path && isFile(path.file)) continue
    report.add('missing-templates', undefined, { path: unexpanded ?? ('file' in path ? path.file : '') })
  }
}

function choose<T>(
  request: Request,
  kind: PackageKind,
  load: Loader<T>,
  categoryOf: (it: T) => string | null,
): T[] {
  const { zap, choice, report } = request
  const named = namedIn(request, kind)
  const given = choice[kind]
  const match = (kind === 'templates' ? choice.templateMatch : undefined) ?? choice.match
  if (named.length === 0 && given.length === 0) {
    report.add('no-package', zap?.locate(['package']), WORDS[kind])
    return []
  }

  const loadGiven = () =>
    given.flatMap((file) => {
      if (!statOf(file)?.isDirectory()) return load(file, report) ?? []
      const reason = `it is a folder, and no SDK's: it has no ${listOf(placesTried(kind), 'or')}`
      report.add('unreadable-file', undefined, { path: file, reason })
      return []
    })
  if (named.length === 0 || (match === 'ignore' && given.length === 1)) return loadGiven()

  // Each of the file's packages is either used, or stood in for by a given one of the same protocol.
  const chosen = named.flatMap((it) => {
    const exists = 'file' in it.path && isFile(it.path.file)
    if (given.length === 0 || match === 'strict' || (match === 'fuzzy' && exists)) {
      return loadNamed(request, it, load) ?? []
    }
    const candidates = loadGiven()
    const serves = (category: string | null) =>
      category === it.category || (kind === 'templates' && (category === null || it.category === null))
    const sameProtocol = candidates.filter((candidate) => serves(categoryOf(candidate)))
    return sameProtocol.length > 0 ? sameProtocol : candidates
  })
  return [...new Set(chosen)]
}

interface NamedPackage {
  readonly kind: keyof typeof PACKAGE_TYPES
  readonly index: number
  readonly category: string | null
  readonly path: PackagePath
  /** The path as the file has it, if that has variables. Their values may be secrets, so a message shows this. */
  readonly unexpanded: string | undefined
}

function namedIn({ zap, workspace }: Request, kind: NamedPackage['kind']): NamedPackage[] {
  if (!zap) return []
  return zap.configuration.package.flatMap((entry, index) => {
    if (entry.type !== PACKAGE_TYPES[kind]) return []
    const path = resolvePackagePath(entry, zap.source.file, workspace.env)
    const unexpanded = entry.pathRelativity === 'resolveEnvVars' ? entry.path : undefined
    return [{ kind, index, category: entry.category ?? null, path, unexpanded }]
  })
}

function loadNamed<T>(
  request: Request,
  { kind, index, path, unexpanded }: NamedPackage,
  load: Loader<T>,
): T | undefined {
  const { zap, report } = request
  const at = () => zap?.locate(['package', index, 'path'])
  if ('unsetVariable' in path) {
    report.add('unset-variable', at(), { name: path.unsetVariable })
    return undefined
  }
  if (isFile(path.file)) return load(path.file, report, at)
  report.add(
    'missing-package',
    at(),
    { kind: WORDS[kind].kind, path: unexpanded ?? path.file },
    { hint: remedies(request, kind) },
  )
  return undefined
}

function remedies({ zap }: Request, kind: NamedPackage['kind']): string | undefined {
  if (kind === 'customXml' || !zap) return undefined
  if (kind === 'templates')
    return 'name an SDK or a manifest with --gen, or use the built-in --gen c-firmware'
  const protocol = protocolOfType(zap.configuration, 0)
  const templates = protocol === 'matter' ? 'matter-idl' : 'c-firmware'
  return [
    'name the SDK: --zcl FOLDER --gen FOLDER',
    `or use the built-in model and templates: --zcl ${protocol} --gen ${templates}`,
    'with the same options, "zapline upgrade" saves the choice in the file',
  ].join('\n        ')
}

/** A file that has lost its SDK lacks its data model and its templates for one reason, so it gets one message. */
export function withOneMissingSdk(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const isMissing = ({ code, severity }: Diagnostic) => code === 'missing-package' && severity === 'error'
  const [first, ...others] = diagnostics.filter(isMissing)
  const message = listOf(
    diagnostics.filter(isMissing).map((it) => it.message),
    'and',
  )
  return diagnostics
    .filter((it) => !others.includes(it))
    .map((it) => (it === first ? { ...it, message } : it))
}
