// A design's privileges in XML.
import { USUAL_PRIVILEGES, type AccessOperation, type Privileges } from '#shared/design/privileges'
import type { DataModel } from '#shared/model/model'
import { isSamePath } from '#electron/files/paths'
import { childNamed, childrenNamed, type XmlElement } from '#electron/files/xml'
import { node, type XmlNode } from '#electron/files/xml-writer'
import type { Origins } from './origins'

const accessTo = (owner: XmlElement | undefined, operation: AccessOperation) =>
  childrenNamed(owner, 'access').find(({ attributes }) => attributes.op === operation)

export function privilegeOf(owner: XmlElement | undefined, operation: AccessOperation): string {
  const { privilege, role } = accessTo(owner, operation)?.attributes ?? {}
  return privilege ?? role ?? ''
}

export function accessNode(
  item: Privileges & { origin?: number },
  operation: AccessOperation,
  origins: Origins,
): XmlNode | undefined {
  const written = accessTo(origins.elementAt(item.origin), operation)
  const attributes = written?.attributes ?? {}
  const key = 'role' in attributes && !('privilege' in attributes) ? 'role' : 'privilege'
  // An element that says more than its privilege has to stay, and the SDK's templates need one in it.
  const saysMore = Object.keys(attributes).some((it) => it !== 'op' && it !== key)
  const usual = saysMore && key in attributes ? USUAL_PRIVILEGES[operation] : undefined
  const privilege = item[`${operation}Privilege`] || usual
  if (privilege === undefined && (!written || key in attributes)) return undefined
  return { ...node('access', { op: operation, [key]: privilege }), origin: origins.originOf(written) }
}

function valuesOfAccess({ name, attributes, content }: XmlNode): unknown[] {
  if (name === 'access') return Object.values(attributes)
  return typeof content === 'string' ? [] : content.flatMap(valuesOfAccess)
}

/**
 * ZAP drops a privilege whose terms its own file does not declare. So a new design brings all of the data model's, which
 * serves privileges that are added by hand too. An older one gets them once its file has a use for one.
 */
export function accessControlNodes(
  design: readonly XmlNode[],
  isNew: boolean,
  { packs: [base] }: DataModel,
  { root, elements, originOf }: Origins,
): { before: XmlNode[]; after: XmlNode[] } {
  const declared = childrenNamed(root, 'accessControl').flatMap(({ children }) => children)
  const missing = base.declarations.accessTerms.filter(
    ({ name }) => !declared.some((it) => it.attributes.type === name),
  )
  const used = [
    ...design.flatMap(valuesOfAccess),
    ...elements.flatMap(({ name, attributes }) => (name === 'access' ? Object.values(attributes) : [])),
  ]
  const isWanted = isNew ? missing.length > 0 : missing.some(({ name }) => used.includes(name))
  if (!isWanted || base.files.some((it) => isSamePath(it, root.at.file))) return { before: [], after: [] }
  const origin = originOf(childNamed(root, 'accessControl'))
  const terms = missing.map(({ kind, name, description }) =>
    node(kind, { type: name, description: description ?? name }),
  )
  return {
    before: origin === undefined ? [] : [{ ...node('accessControl'), origin }],
    after: [{ ...node('accessControl', {}, terms), origin }],
  }
}
