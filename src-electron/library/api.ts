// The types of the library. They reach only src-shared, so programs need none of Node's to use them.
import type { Configuration } from '#shared/configuration/configuration'
import { formatDiagnostic, type Diagnostic } from '#shared/diagnostics/diagnostic'
import type { Change } from '#shared/operations/draft'
import type { BatchOperation, Operation } from '#shared/operations/operation'
import type { Footprint } from '#shared/project/storage'
import type { Finding } from '#shared/validation/finding'

export type { BatchOperation, Change, Configuration, Diagnostic, Finding, Footprint, Operation }

export interface Options {
  /** The data model, in place of the file's: a manifest's path, `matter` or `zigbee`. */
  readonly zcl?: string
  /** The templates, in place of the file's: a manifest's path, `c-firmware` or `matter-idl`. */
  readonly gen?: string
  /** The Matter specification to go by, if not the one that the SDK declares: a version, or a folder. */
  readonly spec?: string
  /** False neither reads nor writes the cache of parsed inputs. */
  readonly cache?: boolean
}

export interface CreateOptions extends Options {
  /** By name or code. Each gets an endpoint, with all that it requires. */
  readonly deviceTypes: readonly (string | number)[]
}

export interface GenerateOptions {
  readonly gen?: string
  /** A folder to write the files to. Those that are unchanged are not touched. */
  readonly output?: string
}

export interface Edit {
  /** Everything that changed, including what followed from the operations. */
  readonly changes: readonly Change[]
  /** Passed to `edit` before any other change, these bring back the earlier state exactly. */
  readonly undo: readonly Operation[]
}

export interface Generated {
  /** Names are relative to the output folder. */
  readonly files: readonly { readonly name: string; readonly content: string }[]
  readonly warnings: readonly Diagnostic[]
}

/** An open `.zap` file. Its methods throw a `ZaplineError` for bad input, and then have changed nothing. */
export interface Device {
  /** The absolute path. */
  readonly file: string
  /** With every edit so far, in the shape of the file. */
  readonly configuration: Configuration
  /** Applies all of the operations, or none. Nothing reaches the disk before `save`. */
  edit(operations: readonly BatchOperation[]): Edit
  /** What is wrong with the configuration as it is now. Errors among these are not thrown. */
  validate(): readonly Finding[]
  /** Runs templates over the configuration as it is now. */
  generate(options?: GenerateOptions): Promise<Generated>
  /** The bytes that attributes take, by endpoint and cluster. */
  footprint(): Footprint
  /** What `save` would write. */
  text(): string
  /** Refuses to replace a file that changed on disk since it was loaded. Given another path, it saves a copy there. */
  save(file?: string): void
}

export class ZaplineError extends Error {
  override readonly name = 'ZaplineError'
  /** At least one is an error. */
  readonly diagnostics: readonly Diagnostic[]

  constructor(diagnostics: readonly Diagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error')
    super(errors.map((it) => formatDiagnostic(it)).join('\n'))
    this.diagnostics = diagnostics
  }
}
