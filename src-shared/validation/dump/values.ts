// The rule about the values that a device had when it was read.
import { error, warning } from '#shared/diagnostics/diagnostic'
import { attributeWithId, clusterWithId } from '#shared/outline/by-identifier'
import { AGREEMENTS, LIMITS_IN_PROSE } from '#shared/specification/agreements'
import { amountOf } from '#shared/specification/amounts'
import type { SpecifiedAttribute } from '#shared/specification/specification'
import { looseName } from '#shared/util/suggest'
import { shapeOf } from '#shared/values/shape'
import type { CheckedServer } from './checked'
import { defineDumpRule } from './rule'

/** Completes "…, but". */
function brokenRule(
  { server, specified, deviceTypes }: CheckedServer,
  rule: SpecifiedAttribute,
  isNumber: boolean,
): string | undefined {
  const integer = (attribute: SpecifiedAttribute | undefined) => {
    const reading = attribute && server.values.get(attribute.code)
    return typeof reading === 'bigint' ? reading : undefined
  }
  const named = (name: string) =>
    integer(specified?.attributes.find((it) => looseName(it.name) === looseName(name)))
  const [value, agreement] = [integer(rule), AGREEMENTS[server.id]?.[rule.name]]
  if (value === undefined) return undefined
  if (
    agreement &&
    server.featureMap !== undefined &&
    agreement.corrected(value, BigInt(server.featureMap)) !== value
  )
    return agreement.rule
  const demanded = deviceTypes
    .flatMap(({ requirements }) =>
      requirements.filter((it) => it.cluster === server.id && it.side === 'server'),
    )
    .flatMap(({ elements }) => elements.filter((it) => it.kind === 'attribute' && it.name === rule.name))
  const constraints = [
    ...demanded.map((it) => it.constraint),
    rule.constraint,
    LIMITS_IN_PROSE[server.id]?.[rule.name],
  ]
  for (const constraint of isNumber ? constraints : []) {
    const [min, max] = [amountOf(constraint?.min, named), amountOf(constraint?.max, named)]
    if (min !== undefined && value < min) return `it must be at least ${min}`
    if (max !== undefined && value > max) return `it must be at most ${max}`
  }
  return undefined
}

const invalidValue = defineDumpRule({
  code: 'invalid-value',
  help: {
    summary: "A value breaks the specification's limits",
    explanation:
      "A number lies within its limits, which other attributes and the device type can set, and some attributes repeat what FeatureMap says. The cluster's own certification test reads them. It is a warning for a value that can change, since a dump shows one moment.",
  },
  messages: {
    default: error('{place}: {name} is {value}, but {rule}'),
    passing: warning('{place}: {name} is {value}, but {rule}'),
  },
  server(checked, report, { model }) {
    const { server, specified } = checked
    const cluster = clusterWithId(model, server.id)
    for (const rule of specified?.attributes ?? []) {
      const value = server.values.get(rule.code)
      if (typeof value !== 'bigint') continue
      // The limits of a bitmap are patterns of bits.
      const attribute = attributeWithId(model, cluster, rule.code)
      const isNumber =
        attribute !== undefined && shapeOf(attribute).kind === 'integer' && attribute.type?.kind !== 'bitmap'
      const broken = brokenRule(checked, rule, isNumber)
      if (broken === undefined) continue
      const fields = { name: rule.name, value: String(value), rule: broken }
      report(rule.persistence === 'fixed' ? 'default' : 'passing', fields, {
        element: rule.name,
        at: rule.code,
      })
    }
  },
})

export const valueRules = [invalidValue]
