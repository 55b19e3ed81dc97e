// Ties each fault in a file to the declaration that it is part of.
import type { Diagnostic, Place } from '../../src-shared/diagnostics/diagnostic'
import type { XmlFault } from '../../src-shared/model/declarations'
import { childNamed, type XmlElement } from '../files/xml'

/** By the names of the parent and of the element; `/` stands for the root. */
const DECLARATIONS =
  /^\/ (cluster|clusterExtension|global|enum|bitmap|struct|deviceType)$|^atomic type$|^(cluster|clusterExtension|global) (attribute|command|event)$/

const SIDE_OF = /^(attribute|command|event)$/

/** The elements that enclose a place, from the outside in. */
function pathTo(root: XmlElement, { line = 0, column = 0 }: Partial<Place>): XmlElement[] {
  const child = root.children.findLast(
    ({ at }) => at.line < line || (at.line === line && at.column <= column),
  )
  return child ? [child, ...pathTo(child, { line, column })] : []
}

const nameOf = (element: XmlElement) =>
  element.attributes.name ?? childNamed(element, 'name')?.text ?? element.text.trim()

/** No configuration can name a member that is for neither side, so its faults are its cluster's. */
const hasNoSide = ({ name, attributes }: XmlElement) =>
  SIDE_OF.test(name) && !/^(client|server|either)$/.test(attributes.side ?? attributes.source ?? '')

export function faultsIn(
  root: XmlElement,
  diagnostics: readonly Diagnostic[],
  leftOut: ReadonlySet<XmlElement>,
): XmlFault[] {
  return diagnostics.map((diagnostic) => {
    const { line = 1, column = 1, code, severity, message, hint = null } = diagnostic
    const path = pathTo(root, diagnostic)
    const declarations = path.filter(({ name }, depth) =>
      DECLARATIONS.test(`${path[depth - 1]?.name ?? '/'} ${name}`),
    )
    const lost = declarations.find((it) => leftOut.has(it) || hasNoSide(it))
    const owner = declarations.at(lost ? declarations.indexOf(lost) - declarations.length - 1 : -1)
    return {
      file: root.at.file,
      line,
      column,
      code,
      severity,
      message,
      hint,
      ownerLine: owner?.at.line ?? null,
      ownerColumn: owner?.at.column ?? null,
      leftOut: lost ? nameOf(lost) : null,
    }
  })
}
