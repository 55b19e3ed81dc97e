import type { Configuration } from '#shared/configuration/configuration'
import type { Diagnostic, Place } from '#shared/diagnostics/diagnostic'
import { Report } from '#shared/diagnostics/report'
import { linkModel } from '#shared/model/link'
import type { DataModel } from '#shared/model/model'
import type { Pack } from '#shared/model/pack'
import type { Authority } from '#shared/specification/specification'
import { getOrCreate } from '#shared/util/memo'
import { readIgnoreList, type IgnoreList } from '#electron/formats/findings/ignore-list'
import { Generator } from '#electron/generator/generate'
import type { TemplatePackage } from '#electron/generator/template-package'
import { loadTemplatePackage } from '#electron/generator/load-template-package'
import { findAuthority, versionClaimedBy } from '#electron/specification/find-authority'
import type { Cache, Environment } from '#electron/store/cache'
import { loadCustomXml, loadPack } from '#electron/zcl/load-pack'

type NamedAt = () => Place | undefined
type Load<T> = (file: string, cache: Cache, report: Report, namedAt?: NamedAt) => T | undefined
export type Loader<T> = (file: string, report: Report, namedAt?: NamedAt) => T | undefined

export interface WorkspaceOptions {
  /** Learns of each file that a package needs, so that a long run can tell when to start afresh. */
  readonly onRead?: (file: string) => void
  readonly specification?: string
}

/** The packages of one run. Each is read once, however many files use it; a new run takes a new workspace. */
export class Workspace {
  readonly env: Environment
  readonly generator: Generator
  readonly pack: Loader<Pack>
  readonly customXml: Loader<Pack>
  readonly templates: Loader<TemplatePackage>
  /** The findings that a project has chosen to live with, by the name of their file. */
  readonly ignoreList: Loader<IgnoreList>
  /** The version of Matter's specification, or its folder, if the user has named one. */
  readonly specification: string | undefined
  readonly #findAuthority: (pack: Pack, version: string | undefined) => Authority
  readonly #authorities = new Map<string, Authority>()
  readonly #models = new Map<string, DataModel>()

  constructor(cache: Cache, env: Environment, { onRead, specification }: WorkspaceOptions = {}) {
    this.env = env
    this.specification = specification
    this.#findAuthority = (pack, version) => findAuthority(pack, version, cache, onRead)
    this.ignoreList = once((file, _, report) => readIgnoreList(file, report), cache, onRead)
    this.generator = new Generator(cache)
    this.pack = once(loadPack, cache, onRead)
    this.customXml = once(loadCustomXml, cache, onRead)
    this.templates = once(loadTemplatePackage, cache, onRead)
  }

  /** `configuration` can choose the specification, where nothing else does. */
  model(packs: readonly [Pack, ...Pack[]], configuration?: Configuration): DataModel {
    const [pack] = packs
    const version = this.specification ?? (configuration && versionClaimedBy(configuration, pack))
    const keyOf = (used: readonly Pack[]) => [version, ...used.map(({ path }) => path)].join('\0')
    const authority = () =>
      getOrCreate(this.#authorities, keyOf([pack]), () => this.#findAuthority(pack, version))
    return getOrCreate(this.#models, keyOf(packs), () => linkModel(packs, authority))
  }
}

function once<T extends { readonly files: readonly string[] }>(
  load: Load<T>,
  cache: Cache,
  onRead?: (file: string) => void,
): Loader<T> {
  const loaded = new Map<string, { value: T | undefined; diagnostics: Diagnostic[] }>()
  return (file, report, namedAt) => {
    const { value, diagnostics } = getOrCreate(loaded, file, () => {
      const own = new Report()
      const result = load(file, cache, own, namedAt)
      for (const it of [file, ...(result?.files ?? []), ...own.diagnostics.flatMap((at) => at.file ?? [])])
        onRead?.(it)
      return { value: own.failed ? undefined : result, diagnostics: own.diagnostics }
    })
    report.include(diagnostics)
    return value
  }
}
