// The rule about the kind of value that a device answered with.
import { error } from '#shared/diagnostics/diagnostic'
import type { Attribute } from '#shared/model/model'
import { attributeWithId, clusterWithId } from '#shared/outline/by-identifier'
import { REDACTED, type Reading } from '#shared/outline/dump'
import { shapeOf } from '#shared/values/shape'
import { defineDumpRule } from './rule'

/** JSON does not tell a whole float from an integer, nor bytes from text. */
type Kind = 'a list' | 'a struct' | 'a string' | 'a boolean' | 'a number'

function kindOfReading(reading: NonNullable<Reading>): Kind {
  if (typeof reading === 'object') return Array.isArray(reading) ? 'a list' : 'a struct'
  if (typeof reading === 'string') return 'a string'
  return typeof reading === 'boolean' ? 'a boolean' : 'a number'
}

function kindOfAttribute(attribute: Attribute): Kind | undefined {
  if (attribute.isArray) return 'a list'
  if (attribute.type?.kind === 'struct') return 'a struct'
  const { kind } = shapeOf(attribute)
  if (kind === 'opaque') return undefined
  return kind === 'string' ? 'a string' : kind === 'boolean' ? 'a boolean' : 'a number'
}

export const wrongType = defineDumpRule({
  code: 'wrong-type',
  help: {
    summary: "A value is not of its attribute's type",
    explanation:
      'A controller cannot decode a value of another type, or null where the attribute is not nullable. It may then drop the whole report.',
    predicts: ['TC-IDM-10.1'],
  },
  messages: {
    default: error('{place}: {name} is {found}, and must be {wanted}'),
    null: error('{place}: {name} is null, and is not nullable'),
  },
  isAboutDump: true,
  server({ server, specified }, report, { model }) {
    const cluster = clusterWithId(model, server.id)
    for (const { code, name, isNullable } of specified?.attributes ?? []) {
      const [reading, attribute] = [server.values.get(code), attributeWithId(model, cluster, code)]
      if (reading === undefined || reading === REDACTED || !attribute) continue
      const details = { element: name, at: code }
      // Where the data model and the specification differ, one of them has a slip.
      if (reading === null) {
        if (!isNullable && !attribute.isNullable) report('null', { name }, details)
        continue
      }
      const [found, wanted] = [kindOfReading(reading), kindOfAttribute(attribute)]
      if (wanted !== undefined && found !== wanted) report('default', { name, found, wanted }, details)
    }
  },
})
