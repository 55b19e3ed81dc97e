import type { Configuration } from '../configuration/configuration'
import { isMultiProtocol, type Protocol } from '../configuration/protocols'
import type { Place } from '../diagnostics/diagnostic'
import type { Report } from '../diagnostics/report'
import type { DataModel } from '../model/model'
import { lazy } from '../util/memo'
import { setAttribute } from './attributes'
import { setCluster, setCommand, setEvent, setFeature } from './clusters'
import { copyCluster } from './copy-cluster'
import { removeDeviceType, setDeviceType } from './device-types'
import { Draft, type Change } from './draft'
import { checkProtocolOfSet, forEachEndpoint, isOnOneEndpoint } from './each-endpoint'
import {
  addDeviceType,
  addEndpoint,
  deleteEndpoint,
  duplicateEndpoint,
  renumberEndpoint,
  setEndpoint,
} from './endpoints'
import { followModel } from './follow-model'
import type { BatchOperation, Operation, OperationOf } from './operation'
import { patched, patchesBetween } from './patch'
import { protocolsFor, withinProtocol } from './protocol-scope'
import { refuse, unlessRefused } from './refusal'
import { addPackage, removePackage, setOption } from './settings'
import { adoptSharedState, echoesOf } from './shared-state'

export interface Applied {
  readonly configuration: Configuration
  /** Everything that changed, including what followed from the operations. */
  readonly changes: readonly Change[]
  /** Applied to the new configuration, this gives back the old one exactly. */
  readonly undo: OperationOf<'restore'>
  /** Whether one of several answers was taken, or a value made up that only the maker knows. */
  readonly hasGuessed?: boolean
}

export interface ApplyContext {
  /** Asked again for each operation, since one can change the packages. */
  readonly modelOf: (configuration: Configuration, protocol?: Protocol) => DataModel | undefined
  /** Whether the templates want a cluster of this protocol to be the same on all endpoints. */
  readonly sharesClusterState: (protocol: string | null) => boolean
  /** A restore carries raw values, which could make a configuration that no file can hold. */
  readonly problemWith: (restored: Configuration) => string | undefined
  /** Where to report that the operation at this position was refused. */
  readonly placeOf?: (index: number) => Place | undefined
}

const HANDLERS: { readonly [Op in Operation['op']]: (draft: Draft, operation: OperationOf<Op>) => void } = {
  addEndpoint,
  duplicateEndpoint,
  renumberEndpoint,
  deleteEndpoint,
  setEndpoint,
  addDeviceType,
  setDeviceType,
  removeDeviceType,
  setCluster,
  copyCluster,
  setFeature,
  setAttribute,
  setCommand,
  setEvent,
  setOption,
  addPackage,
  removePackage,
  followModel,
  restore,
}

const CLUSTER_CHANGES = ['addEndpoint', 'addDeviceType', 'setCluster', 'setAttribute', 'setCommand']

/** Applies all of the operations or, if one is refused, none. */
export function applyOperations(
  configuration: Configuration,
  operations: readonly BatchOperation[],
  context: ApplyContext,
  report: Report,
): Applied | undefined {
  const tried = tryOperations(configuration, operations, context, report)
  if (!tried) return undefined
  // The editor keeps a history of its own, so an ordinary edit there does not need this.
  const undo = lazy((): Applied['undo'] => ({
    op: 'restore',
    patches: patchesBetween(tried.configuration, configuration),
  }))
  return {
    ...tried,
    get undo() {
      return undo()
    },
  }
}

/** The same, for a result that is only looked at and so needs no undoing. */
export function tryOperations(
  configuration: Configuration,
  operations: readonly BatchOperation[],
  { modelOf, sharesClusterState, problemWith, placeOf }: ApplyContext,
  report: Report,
): Omit<Applied, 'undo'> | undefined {
  const draft: Draft = new Draft(configuration, () => modelOf(draft.configuration, draft.protocol))
  const perform = (operation: Operation) => {
    const before = draft.configuration
    const handle = HANDLERS[operation.op] as (draft: Draft, operation: Operation) => void
    handle(draft, operation)
    if (!CLUSTER_CHANGES.includes(operation.op) || !sharesClusterState(draft.model.category)) return
    for (const echo of echoesOf(draft, operation)) handle(draft, echo)
    adoptSharedState(draft, before)
  }
  const performAnywhere = (operation: BatchOperation) => {
    if (isOnOneEndpoint(operation)) {
      for (const protocol of protocolsFor(draft.configuration, operation, (it) =>
        modelOf(draft.configuration, it),
      ))
        withinProtocol(draft, protocol, () => {
          perform(operation)
        })
      return
    }
    checkProtocolOfSet(draft.configuration, operation)
    withinProtocol(draft, isMultiProtocol(draft.configuration) ? operation.protocol : undefined, () => {
      forEachEndpoint(draft, operation).forEach(perform)
    })
  }
  for (const [index, operation] of operations.entries()) {
    const isApplied = unlessRefused(
      report,
      () => placeOf?.(index),
      () => {
        performAnywhere(operation)
        const problem = operation.op === 'restore' && problemWith(draft.configuration)
        if (problem) refuse('not-allowed', { what: 'this restore', reason: problem })
        return true
      },
    )
    if (!isApplied) return undefined
  }
  return { configuration: draft.configuration, changes: draft.changes, hasGuessed: draft.hasGuessed }
}

function restore(draft: Draft, { patches }: OperationOf<'restore'>): void {
  for (const patch of patches) {
    const result = patched(draft.configuration, patch) ?? refuse('stale-undo', { path: patch.path.join('/') })
    draft.configuration = result as Configuration
  }
  if (patches.length > 0) draft.changes.push({ text: 'an earlier state restored' })
}
