import type { Configuration, PackageEntry } from '#shared/configuration/configuration'
import { isMultiProtocol, type Protocol } from '#shared/configuration/protocols'
import type { Place } from '#shared/diagnostics/diagnostic'
import { Report } from '#shared/diagnostics/report'
import type { DataModel } from '#shared/model/model'
import type { Pack } from '#shared/model/pack'
import { applyOperations, type Applied } from '#shared/operations/apply'
import type { BatchOperation } from '#shared/operations/operation'
import { getOrCreate, lazy } from '#shared/util/memo'
import { parseBoolean } from '#shared/values/numbers'
import { isSamePath } from '#electron/files/paths'
import type { Source } from '#electron/files/source'
import { resolvePackagePath } from '#electron/formats/zap/package-paths'
import { parseZapFile, problemWithConfiguration, readZapFile, type ZapFile } from '#electron/formats/zap/read'
import { newZapSource, savedSource, writeZapFile, type Expected } from '#electron/formats/zap/write'
import { checkChosenSpecification } from '../loading/check-specification'
import {
  chooseCustomXml,
  chooseDataModels,
  chooseTemplates,
  FROM_THE_FILE,
  reportMissingPackages,
  type PackageChoice,
} from '../loading/choose-packages'
import { versionDrifts } from '../loading/pack-versions'
import type { Workspace } from '../loading/workspace'

/** A `.zap` file that is being edited. Every host changes and saves files through this. */
export class ZapDocument {
  readonly workspace: Workspace
  readonly #choice: PackageChoice
  readonly #opened: ZapFile
  readonly #packs = new WeakMap<Configuration['package'], [Pack, ...Pack[]][]>()
  #configuration: Configuration
  #onDisk: Expected

  constructor(
    workspace: Workspace,
    opened: ZapFile,
    choice: PackageChoice,
    onDisk: Expected = opened.source,
  ) {
    this.workspace = workspace
    this.#choice = choice
    this.#opened = opened
    this.#configuration = opened.configuration
    this.#onDisk = onDisk
  }

  /** A package that is missing gets a warning, and its entry stays as it is. */
  static open(
    workspace: Workspace,
    file: string,
    choice: PackageChoice,
    report: Report,
  ): ZapDocument | undefined {
    const zap = readZapFile(file, report)
    if (zap) reportMissingPackages({ workspace, zap, choice, report })
    return zap && new ZapDocument(workspace, zap, choice)
  }

  /** An empty configuration. Saving it does not replace a file unless `mayReplace`. */
  static create(workspace: Workspace, file: string, mayReplace = false): ZapDocument {
    const zap = parseZapFile(newZapSource(file), new Report()) as ZapFile
    return new ZapDocument(workspace, zap, FROM_THE_FILE, mayReplace ? 'anything' : 'absent')
  }

  get file(): string {
    return this.#opened.source.file
  }

  /** The file as it was read. */
  get opened(): ZapFile {
    return this.#opened
  }

  get configuration(): Configuration {
    return this.#configuration
  }

  /** Goes to a state that operations have led to before. */
  at(configuration: Configuration): this {
    this.#configuration = configuration
    return this
  }

  /** That of a protocol, in a multi-protocol file; or else the first. */
  model(report: Report, protocol?: Protocol, configuration = this.#configuration): DataModel | undefined {
    const models = this.models(report, configuration)
    return protocol && isMultiProtocol(configuration)
      ? models.find(({ category }) => category === protocol)
      : models[0]
  }

  /** Custom XML that cannot be loaded is left out, so that a file can still be mended without it. */
  models(report: Report, configuration = this.#configuration): DataModel[] {
    const modelOf = (packs: [Pack, ...Pack[]]) => this.workspace.model(packs, configuration)
    return getOrCreate(this.#packs, configuration.package, () => {
      const request = {
        workspace: this.workspace,
        zap: { ...this.#opened, configuration },
        choice: this.#choice,
      }
      const packs = chooseDataModels({ ...request, report })
      const aside = new Report()
      const custom = chooseCustomXml({ ...request, report: aside })
      report.warn(aside.diagnostics.filter(({ code }) => code !== 'missing-package'))
      const chosen = packs.map((pack): [Pack, ...Pack[]] => [pack, ...custom])
      checkChosenSpecification(this.workspace, chosen.map(modelOf), report)
      return chosen
    }).map(modelOf)
  }

  #sharesClusterState(protocol: string | null): boolean {
    if (protocol === 'matter') return false
    const zap = { ...this.#opened, configuration: this.#configuration }
    return chooseTemplates({
      workspace: this.workspace,
      zap,
      choice: this.#choice,
      report: new Report(),
    }).some(({ options }) =>
      parseBoolean(options.get('generator')?.get('shareClusterStatesAcrossEndpoints') ?? ''),
    )
  }

  /** The entry that leads to this file, however it spells the path. */
  packageAt(file: string): PackageEntry | undefined {
    return this.#configuration.package.find((entry) => {
      const resolved = resolvePackagePath(entry, this.file, this.workspace.env)
      return 'file' in resolved && isSamePath(resolved.file, file)
    })
  }

  /** Applies all of the operations or none. Nothing reaches the disk before `save`. */
  apply(
    operations: readonly BatchOperation[],
    report: Report,
    placeOf: (index: number) => Place | undefined = () => ({ file: this.file }),
  ): Applied | undefined {
    const modelOf = (configuration: Configuration, protocol?: Protocol) =>
      this.model(report, protocol, configuration)
    const context = {
      modelOf,
      sharesClusterState: (it: string | null) => this.#sharesClusterState(it),
      problemWith: problemWithConfiguration,
      placeOf,
    }
    const run = (all: readonly BatchOperation[]) => applyOperations(this.#configuration, all, context, report)
    let applied = run(operations)
    // A change also records the version of the built-in pack that it was made with.
    const isNew = applied?.changes.length && operations.every(({ op }) => op !== 'restore')
    const updates = applied && isNew ? versionDrifts(this.workspace, applied.configuration) : []
    if (updates.length > 0) applied = run([...operations, ...updates.map(({ update }) => update)])
    if (applied) this.#configuration = applied.configuration
    return applied
  }

  /** What saving would write. */
  source(file = this.file): Source {
    return savedSource(this.#opened, this.#configuration, file)
  }

  /** The file as it would be read after saving, so that findings point at the lines that it would have. */
  current(): ZapFile {
    const configuration = this.#configuration
    if (configuration === this.#opened.configuration) return this.#opened
    const source = lazy(() => this.source())
    const saved = lazy(() => parseZapFile(source(), new Report()) as ZapFile)
    const locate: ZapFile['locate'] = (path) => saved().locate(path)
    return {
      get source() {
        return source()
      },
      configuration,
      locate,
      isModern: true,
    }
  }

  /** Refuses to replace a file that changed on disk since it was opened or last saved. */
  save(report: Report): boolean {
    const source = this.source()
    const isSaved = writeZapFile(source, this.#onDisk, report)
    if (isSaved) this.#onDisk = source
    return isSaved
  }

  /** Saves under another name, with the package paths adjusted to the new folder. */
  saveCopy(file: string, report: Report): boolean {
    return isSamePath(file, this.file)
      ? this.save(report)
      : writeZapFile(this.source(file), 'anything', report)
  }
}
