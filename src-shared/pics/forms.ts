// Which of the Alliance's forms an endpoint needs.
import type { EndpointPics } from './answers'
import { parseKey } from './keys'
import type { Form } from './statements'

/** A cluster's form goes where the cluster is. One about the node as a whole goes to the root. */
export function isFormFor({ statements }: Form, pics: EndpointPics): boolean {
  const roles = statements
    .filter(({ key }) => parseKey(key)?.isRole)
    .flatMap(({ key }) => pics.answerTo(key) ?? [])
    .filter(({ cluster }) => cluster !== undefined)
  if (roles.length > 0) return roles.some(({ value }) => value)
  return pics.isRoot && statements.some(({ key }) => key.startsWith('MCORE.'))
}
