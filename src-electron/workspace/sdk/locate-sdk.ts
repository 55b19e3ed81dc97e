// Points a file's packages at an SDK.
import { PACKAGE_TYPES, type Configuration, type PackageEntry } from '#shared/configuration/configuration'
import { protocolOfType } from '#shared/configuration/protocols'
import type { Report } from '#shared/diagnostics/report'
import type { Applied } from '#shared/operations/apply'
import type { Change } from '#shared/operations/draft'
import { patchesBetween } from '#shared/operations/patch'
import { listOf } from '#shared/util/words'
import { isFile, isSamePath } from '#electron/files/paths'
import { portablePath, resolvePackagePath } from '#electron/formats/zap/package-paths'
import type { ZapDocument } from '../documents/document'
import { addPackageOperation } from '../documents/package-operations'
import { counterpartIn, isInCopyOf, placesTried, sdkIn, type Sdk } from './sdk-folders'

type Kind = keyof typeof PACKAGE_TYPES

export interface Located {
  readonly applied: Applied
  /** The SDK's manifests that the file now names. */
  readonly dataModel: string
  readonly templates: readonly string[]
}

interface Move {
  readonly kind: Kind
  /** Undefined where the file names none of this kind. */
  readonly entry: PackageEntry | undefined
  readonly file: string
}

/** Old files name no category, and then their endpoints tell. */
export function protocolsOf(configuration: Configuration): string[] {
  const named = configuration.package.flatMap(({ type, category }) =>
    type === PACKAGE_TYPES.dataModel && category ? category : [],
  )
  const spoken = configuration.endpoints.map((it) => protocolOfType(configuration, it.endpointTypeIndex))
  return [...new Set(named.length > 0 ? named : spoken)]
}

/** Only paths change, except that an entry which is new or was built in gets the package's own description. */
export function locateSdk(document: ZapDocument, folder: string, report: Report): Located | undefined {
  const { workspace, configuration } = document
  const protocols = protocolsOf(configuration)
  const sdk = sdkIn(folder, protocols)
  if (!sdk) {
    report.add('no-sdk-here', undefined, { folder, places: listOf(placesTried('dataModel'), 'or') })
    return undefined
  }
  const protocol = sdk.protocol ?? workspace.pack(sdk.dataModel, report)?.settings.category ?? undefined
  if (protocol && protocols.length > 0 && !protocols.includes(protocol)) {
    report.add('protocol-mismatch', undefined, {
      what: folder,
      wanted: protocol,
      found: listOf(protocols, 'and'),
    })
    return undefined
  }

  const moves = movesTo(document, sdk, protocol)
  let packages = configuration.package
  const changes: Change[] = []
  for (const { kind, entry, file } of moves) {
    // Loading it keeps the file from naming one that does not work.
    const operation = addPackageOperation(workspace, kind, file, document.file, report)
    if (!operation) return undefined
    const now = entry && fileOf(document, entry)
    if (now !== undefined && isSamePath(now, file)) continue
    const { op, ...described } = operation
    const isDescribed = entry && entry.pathRelativity !== 'builtIn'
    const moved = {
      ...entry,
      ...(isDescribed ? portablePath(file, document.file) : described),
    } as PackageEntry
    packages = entry ? packages.map((it) => (it === entry ? moved : it)) : [...packages, moved]
    changes.push({ text: entry ? `package ${entry.path} → ${moved.path}` : `package ${moved.path} added` })
  }
  const patches = patchesBetween(configuration, { ...configuration, package: packages })
  const applied = document.apply([{ op: 'restore', patches }], report, () => undefined)
  const filesOf = (kind: Kind) => moves.filter((it) => it.kind === kind).map(({ file }) => file)
  const [dataModel = sdk.dataModel] = filesOf('dataModel')
  return applied && { applied: { ...applied, changes }, dataModel, templates: filesOf('templates') }
}

/** Undefined if it is missing. */
function fileOf({ file, workspace }: ZapDocument, entry: PackageEntry): string | undefined {
  const resolved = resolvePackagePath(entry, file, workspace.env)
  return 'file' in resolved && isFile(resolved.file) ? resolved.file : undefined
}

/** A file keeps its choice among an SDK's manifests, and the templates and XML that are its own. */
function movesTo(document: ZapDocument, sdk: Sdk, protocol: string | undefined): Move[] {
  const entriesOf = (kind: Kind) =>
    document.configuration.package.filter(
      ({ type, category }) =>
        type === PACKAGE_TYPES[kind] && (!category || !protocol || category === protocol),
    )
  const move = (kind: Kind, entry: PackageEntry | undefined, usual?: string): Move[] => {
    const file = (entry && counterpartIn(sdk, entry.path)) ?? usual
    return file === undefined ? [] : [{ kind, entry, file }]
  }
  const isMissing = (entry: PackageEntry) => fileOf(document, entry) === undefined
  const isBuiltIn = (entry: PackageEntry | undefined) => entry?.pathRelativity === 'builtIn'
  const isOwn = (entry: PackageEntry) => {
    const [file, counterpart] = [fileOf(document, entry), counterpartIn(sdk, entry.path)]
    return file !== undefined && counterpart !== undefined && !isInCopyOf(sdk, counterpart, file)
  }
  const [[model], templates] = [entriesOf('dataModel'), entriesOf('templates')]
  // Built-in templates beside another SDK were chosen over that SDK's.
  const givesWay = (entry: PackageEntry) => isMissing(entry) || (isBuiltIn(entry) && isBuiltIn(model))
  return [
    ...move('dataModel', model, sdk.dataModel),
    ...(templates.length === 0 ? move('templates', undefined, sdk.templates) : []),
    ...templates.flatMap((it, index) =>
      isOwn(it) ? [] : move('templates', it, index === 0 && givesWay(it) ? sdk.templates : undefined),
    ),
    ...entriesOf('customXml')
      .filter(isMissing)
      .flatMap((it) => move('customXml', it)),
  ]
}
