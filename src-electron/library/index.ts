import path from 'node:path'
import { specificationAt } from '../specification/find-authority'
import { Cache, cacheFolder } from '../store/cache'
import { requireSqlite } from '../store/sqlite'
import { SqliteUnavailable } from '../store/sqlite-binary'
import { ZapDocument } from '../workspace/documents/document'
import { fillNewDevice } from '../workspace/documents/new-device'
import { Workspace } from '../workspace/loading/workspace'
import { ZaplineError, type CreateOptions, type Device, type Options } from './api'
import { choiceOf, deviceOf, orThrow } from './device'

export * from './api'

/** Opens a `.zap` file. Relative paths, here and in the options, start at the working folder. */
export function load(file: string, options: Options = {}): Device {
  const choice = choiceOf(options)
  const document = orThrow((report) =>
    ZapDocument.open(workspaceFor(options), path.resolve(file), choice, report),
  )
  return deviceOf(document, choice)
}

/** Starts a configuration, for built-in Matter unless `zcl` is given. Saving it does not replace a file. */
export function create(file: string, options: CreateOptions): Device {
  const document = ZapDocument.create(workspaceFor(options), path.resolve(file))
  orThrow((report) => fillNewDevice(document, choiceOf(options), options.deviceTypes, report))
  return deviceOf(document, choiceOf({}))
}

function workspaceFor({ cache = true, spec }: Options): Workspace {
  try {
    requireSqlite()
  } catch (error) {
    throw error instanceof SqliteUnavailable ? new ZaplineError([error.diagnostic]) : error
  }
  return new Workspace(new Cache(cache ? cacheFolder(process.env) : undefined), process.env, {
    specification: specificationAt(spec, process.cwd()),
  })
}
