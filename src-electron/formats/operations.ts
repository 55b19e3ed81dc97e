import * as v from 'valibot'
import type { Place } from '#shared/diagnostics/diagnostic'
import type { Report } from '#shared/diagnostics/report'
import { batchOperationSchema, type BatchOperation } from '#shared/operations/operation'
import { conform, conformValue, parseJson } from '../files/json'
import type { Source } from '../files/source'

export interface Batch {
  readonly operations: readonly BatchOperation[]
  readonly placeOf?: (index: number) => Place
}

const batchSchema = v.array(batchOperationSchema, 'an array of operations')

export function readBatch(source: Source, report: Report): Batch | undefined {
  const json = parseJson(source, report)
  const batch = json && conform(json, batchSchema, report)
  return batch && { operations: batch.value, placeOf: (index) => batch.locate([index]) }
}

/** For operations from a program, which may have no types. They are copied, so the program cannot change them later. */
export function checkOperations(given: unknown, report: Report): readonly BatchOperation[] | undefined {
  return conformValue(JSON.parse(JSON.stringify(given ?? null)), batchSchema, report)
}
