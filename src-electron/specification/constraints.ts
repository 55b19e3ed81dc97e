// The specification's limits on a number. Its XML has spelt them in three ways.
import type { Amount, Constraint } from '#shared/specification/specification'
import { isDefined } from '#shared/util/collections'
import { parseInteger } from '#shared/values/numbers'
import { childNamed, childrenNamed, type XmlElement } from '../files/xml'

/** Several constraints are alternatives, which one range cannot hold. */
export function readConstraint(owner: XmlElement): Constraint | undefined {
  const [constraint, ...alternatives] = childrenNamed(owner, 'constraint')
  if (!constraint || alternatives.length > 0 || constraint.children.length > 1) return undefined
  const [limit = constraint] = constraint.children
  const end = (name: string) => amountOfText(limit.attributes[name]) ?? amountIn(childNamed(limit, name))
  switch (limit.attributes.type ?? limit.name) {
    case 'between':
      return { min: end('from'), max: end('to') }
    case 'min':
      return { min: amountIn(limit) }
    case 'max':
      return { max: amountIn(limit) }
    case 'allowed':
      return { min: amountIn(limit), max: amountIn(limit) }
    default:
      return undefined
  }
}

function amountIn(holder: XmlElement | undefined): Amount | undefined {
  const [term] = holder?.children ?? []
  return term ? amountOf(term) : amountOfText(holder?.attributes.value)
}

function amountOf(term: XmlElement): Amount | undefined {
  const { name, attributes, children } = term
  // An attribute with a child stands for one of its fields.
  if (name === 'attribute')
    return attributes.name && children.length === 0 ? { attribute: attributes.name } : undefined
  if (name === 'maxOf' || name === 'minOf') return computed(name.slice(0, 3), children.map(amountOf))
  if (name !== 'compute') return amountOfText(attributes.value ?? term.text)
  const operands = ['left', 'right'].map((side) => amountIn(childNamed(term, side)))
  return computed(childNamed(term, 'operation')?.text.trim(), operands)
}

function computed(name: string | undefined, operands: readonly (Amount | undefined)[]): Amount | undefined {
  const operation = (['add', 'subtract', 'multiply', 'max', 'min'] as const).find((it) => it === name)
  return operation && operands.length > 0 && operands.every(isDefined) ? { operation, operands } : undefined
}

/** A number, a name, or a sum such as `MaxMeasuredValue - 1`. */
function amountOfText(text = ''): Amount | undefined {
  const number = parseInteger(text)
  if (number !== undefined) return number
  if (/^[A-Za-z]\w*$/.test(text)) return { attribute: text }
  const [, left, sign, right] = /^(\w+) ?([+-]) ?(\w+)$/.exec(text) ?? []
  return sign ? computed(sign === '+' ? 'add' : 'subtract', [left, right].map(amountOfText)) : undefined
}
