// Ties each fault in a file to the declaration that it is part of.
import type { Diagnostic, Place } from '#shared/diagnostics/diagnostic'
import type { XmlFault } from '#shared/model/declarations'
import { sortBy } from '#shared/util/collections'
import { childNamed, type XmlElement } from '../files/xml'
import { SILABS_ROOTS } from './silabs/document'
import { reportUnreadMarkup } from './silabs/markup'
import type { XmlValues } from './xml-values'

/** By the names of the parent and of the element; `/` stands for the root. */
const DECLARATIONS =
  /^\/ (cluster|clusterExtension|global|enum|bitmap|struct|deviceType)$|^atomic type$|^(cluster|clusterExtension|global) (attribute|command|event)$/

const SIDE_OF = /^(attribute|command|event)$/

/** The elements that enclose a place, from the outside in. */
export function pathTo(root: XmlElement, { line = 0, column = 0 }: Partial<Place>): XmlElement[] {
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

function tied(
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

/** The faults of one file. Finding them reads all of a declaration, so that waits until they are asked for. */
export class FileFaults {
  readonly #root: XmlElement
  readonly #values: XmlValues
  readonly #isCustom: boolean
  readonly #searched = new Set<XmlElement>()

  constructor(root: XmlElement, values: XmlValues, isCustom: boolean) {
    this.#root = root
    this.#values = values
    this.#isCustom = isCustom
  }

  all(): XmlFault[] {
    this.#values.finish(this.#root)
    return this.#after(this.#root.children)
  }

  of(owner: Place): XmlFault[] {
    return this.#after(pathTo(this.#root, owner).slice(0, 1)).filter(
      ({ ownerLine, ownerColumn }) => ownerLine === owner.line && ownerColumn === owner.column,
    )
  }

  /** All that are known once these children of the root are read, in an order that does not depend on when. */
  #after(children: readonly XmlElement[]): XmlFault[] {
    const { faults, leftOut } = this.#values
    const fresh = children.filter((child) => !this.#searched.has(child) && this.#searched.add(child))
    for (const child of fresh) this.#values.finish(child)
    if (SILABS_ROOTS.includes(this.#root.name)) reportUnreadMarkup(this.#root, fresh, faults)
    // An SDK's XML has markup for other tools. Only what looks like a slip of the pen is worth a warning there.
    const kept = faults.diagnostics.filter(
      ({ code, hint }) => this.#isCustom || code !== 'unread-markup' || hint,
    )
    const ordered = sortBy(
      kept,
      (it) => it.line ?? 0,
      (it) => it.column ?? 0,
      (it) => it.message,
    )
    return tied(this.#root, ordered, leftOut)
  }
}
