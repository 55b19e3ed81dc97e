import type { Request } from 'express'
import type * as v from 'valibot'
import { CONTRACT } from '#shared/rest/contract'
import { hasBody, type RouteName } from '#shared/rest/routes'
import { isRecord } from '#shared/util/collections'
import { parseBoolean } from '#shared/values/numbers'
import { conformValue } from '../files/json'
import { orReject, reject } from './rejection'

/** A request's path, query and body as one value, checked against the contract. */
export function inputOf(name: RouteName, request: Request): unknown {
  const schema: v.GenericSchema & { entries: v.ObjectEntries } = CONTRACT[name].input
  const typed = (given: object) =>
    Object.entries(given).map(([key, value]): [string, unknown] => [
      key,
      fromText(value, Object.hasOwn(schema.entries, key) ? schema.entries[key] : undefined),
    ])

  if (request.is('json') === false && request.headers['content-length'] !== '0')
    reject('bad-request', { problem: 'the body has to be application/json' }, { status: 415 })
  const body: unknown = request.body ?? {}
  if (!isRecord(body)) reject('bad-request', { problem: 'the body has to be a JSON object' })
  const rest = hasBody(request.method) ? Object.entries(body) : typed(request.query)
  return orReject(
    (report) => conformValue(Object.fromEntries([...rest, ...typed(request.params)]), schema, report),
    400,
  )
}

/** A URL has only text. */
function fromText(value: unknown, schema: { type: string; wrapped?: { type: string } } | undefined): unknown {
  const { type } = schema?.wrapped ?? schema ?? {}
  if (typeof value !== 'string') return value
  if (type === 'number' && /^\d+$/.test(value)) return Number(value)
  return type === 'boolean' ? (parseBoolean(value) ?? value) : value
}
