import { isRecord } from '#shared/util/collections'
import type { Scope } from '../engine/scope'
import { Misuse } from '../engine/failure'
import { value, type Helper } from '../helpers/define'
import { EndpointTables } from './tables'

export function tablesIn(scope: unknown): EndpointTables {
  if (!isRecord(scope)) throw new Misuse('must be inside {{#endpoint_config}}')
  return scope.endpointTables instanceof EndpointTables ? scope.endpointTables : tablesIn(scope.parent)
}

/** A helper that prints something from the tables of the enclosing `endpoint_config` block. */
export function tableValue(
  name: string,
  doc: string,
  print: (tables: EndpointTables, hash: Scope) => unknown,
): Helper {
  return value(name, doc, ({ scope, hash }) => print(tablesIn(scope), hash))
}
