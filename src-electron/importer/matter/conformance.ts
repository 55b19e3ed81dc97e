import { Conformance, type ClusterModel } from '@matter/model'
import { node, type XmlNode } from '#electron/files/xml-writer'

const { Flag, Operator, Special } = Conformance

const PLAIN_RULES = new Map<string, string>([
  [Flag.Mandatory, 'mandatoryConform'],
  [Special.Empty, 'mandatoryConform'],
  [Flag.Optional, 'optionalConform'],
  [Flag.Provisional, 'provisionalConform'],
  [Flag.Deprecated, 'deprecateConform'],
  [Flag.Disallowed, 'disallowConform'],
  [Flag.Obsolete, 'disallowConform'],
  [Special.Desc, 'describedConform'],
])

const TERMS = new Map<string, string>([
  [Operator.AND, 'andTerm'],
  [Operator.OR, 'orTerm'],
  [Operator.XOR, 'xorTerm'],
  [Operator.EQ, 'equalTerm'],
  [Operator.NE, 'notEqualTerm'],
  [Operator.LT, 'lessTerm'],
  [Operator.LTE, 'lessOrEqualTerm'],
  [Operator.GT, 'greaterTerm'],
  [Operator.GTE, 'greaterOrEqualTerm'],
])

/** Whether the element is there in every device, now or once it stops being provisional. */
export function isAlwaysPresent(ast: Conformance.Ast): boolean {
  const first = ast.type === Special.Otherwise ? ast.param.find(({ type }) => type !== Flag.Provisional) : ast
  return first?.type === Flag.Mandatory || first?.type === Special.Empty
}

/** Names are looked up in the cluster. One that it lacks is a condition, which validation leaves undecided. */
export function conformanceNode(ast: Conformance.Ast, cluster: ClusterModel | undefined): XmlNode {
  const plain = PLAIN_RULES.get(ast.type)
  if (plain !== undefined) return node(plain)
  if (ast.type === Special.OptionalIf) return node('optionalConform', {}, [termNode(ast.param, cluster)])
  if (ast.type === Special.Otherwise)
    return node(
      'otherwiseConform',
      {},
      ast.param.map((rule) => conformanceNode(rule, cluster)),
    )
  if (ast.type !== Special.Choice) return node('mandatoryConform', {}, [termNode(ast, cluster)])

  const { name, num, orMore, orLess, expr } = ast.param
  const attributes = {
    choice: name,
    more: orMore,
    min: orLess ? undefined : num,
    max: orLess ? num : undefined,
  }
  return { ...conformanceNode(expr, cluster), name: 'optionalConform', attributes }
}

function termNode(ast: Conformance.Ast, cluster: ClusterModel | undefined): XmlNode {
  if (ast.type === Special.Name) return node(kindOfName(ast.param, cluster), { name: ast.param })
  if (ast.type === Operator.NOT) return node('notTerm', {}, [termNode(ast.param, cluster)])
  if (ast.type === Special.Value) return node('literal', { value: Conformance.serialize(ast) })
  if (ast.type === Special.Revision)
    return node(
      'greaterOrEqualTerm',
      {},
      ['current', ast.param].map((value) => node('revision', { value })),
    )

  const term = TERMS.get(ast.type)
  if (term === undefined || !('param' in ast) || !('lhs' in ast.param))
    return node('condition', { name: Conformance.serialize(ast) })
  const operands = [ast.param.lhs, ast.param.rhs].map((operand) => termNode(operand, cluster))
  const isChain = ast.type === Operator.AND || ast.type === Operator.OR
  return node(
    term,
    {},
    operands.flatMap((it) => (isChain && it.name === term ? (it.content as XmlNode[]) : it)),
  )
}

function kindOfName(name: string, cluster: ClusterModel | undefined): string {
  if (cluster?.features.some((feature) => feature.name === name)) return 'feature'
  const element =
    cluster && [...cluster.attributes, ...cluster.commands, ...cluster.events].find((it) => it.name === name)
  return element?.tag ?? 'condition'
}
