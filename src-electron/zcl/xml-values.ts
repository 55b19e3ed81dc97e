import { Report } from '#shared/diagnostics/report'
import type { Later } from '#shared/model/declarations'
import { append } from '#shared/util/collections'
import { lazy } from '#shared/util/memo'
import { leadingInteger, parseBoolean, parseInteger } from '#shared/values/numbers'
import { childNamed, type XmlElement } from '../files/xml'

/** Those that identify something. ZAP reads the digits that they start with, and the rest as they are. */
const IDENTIFIERS = /^<?(code|manufacturerCode|id|fieldId|deviceId|profileId|value|mask|bit)>?$/

/**
 * Reads the typed values of XML elements as ZAP does. A missing or malformed one is noted at its element, with the
 * severity that it has if that element is used, and reading goes on.
 */
export class XmlValues {
  readonly faults = new Report()
  /** The elements that have no ID to go by. */
  readonly leftOut = new Set<XmlElement>()

  readonly #unread = new Map<XmlElement, Later<unknown>[]>()

  /** A list that is read when it is first asked for. Its owner is a child of the root. */
  later<Item>(owner: XmlElement, read: Later<Item>): Later<Item> {
    const list = lazy(read)
    append(this.#unread, owner, list)
    return list
  }

  /** Reads what is left of such an owner, so that all its faults are known. */
  finish(owner: XmlElement): void {
    for (const list of this.#unread.get(owner) ?? []) list()
  }

  /** An attribute of the element, or for `<name>` the text of that child. */
  optionalText(element: XmlElement, name: string): string | null {
    if (!name.startsWith('<')) return element.attributes[name] ?? null
    return childNamed(element, name.slice(1, -1))?.text ?? null
  }

  /** A text without which the element's code does not compile. */
  text(element: XmlElement, name: string): string {
    const text = this.optionalText(element, name)
    if (text === null) this.missing(element, name)
    return text ?? ''
  }

  /** A text that only some templates need. */
  expectedText(element: XmlElement, name: string, choices?: readonly string[]): string | null {
    const text = this.optionalText(element, name)
    if (text === null) this.missing(element, name, false)
    else if (choices && !choices.includes(text))
      this.#invalid(element, name, text, `one of ${choices.join(', ')}`, '', false)
    return text
  }

  missing(element: XmlElement, name: string, stops = true): void {
    const wanted = name.startsWith('<') ? `a ${name} element` : `the attribute "${name}"`
    this.faults.tolerate('missing-xml-value', element.at, { element: element.name, name: wanted }, { stops })
  }

  flag(element: XmlElement | undefined, name: string): boolean {
    return element !== undefined && this.optionalFlag(element, name) === true
  }

  /** Only the exact words count. `otherwise` is what ZAP makes of any other text. */
  optionalFlag(element: XmlElement, name: string, otherwise: boolean | null = false): boolean | null {
    const text = element.attributes[name]
    if (!text) return null
    if (text === 'true' || text === 'false') return text === 'true'
    if (parseBoolean(text) !== otherwise) {
      const outcome = otherwise === null ? 'it is ignored' : `it is read as ${otherwise}`
      this.#invalid(element, name, text, 'true or false', `; as in ZAP, ${outcome}`, false)
    }
    return otherwise
  }

  optionalInteger(element: XmlElement, name: string): number | null {
    const value = this.#parsed(element, name)
    return value === null ? null : Number(value)
  }

  integer(element: XmlElement, name: string): number {
    return Number(this.bigInteger(element, name))
  }

  bigInteger(element: XmlElement, name: string): bigint {
    if (!this.optionalText(element, name)) this.missing(element, name)
    return this.#parsed(element, name) ?? 0n
  }

  /** Those of the elements whose ID can be read. Any ID given to the others could shadow a real one. */
  identified(elements: readonly XmlElement[], name: string): XmlElement[] {
    return elements.filter((element) => {
      if (leadingInteger(this.optionalText(element, name) ?? '') !== undefined) return true
      this.integer(element, name)
      this.leftOut.add(element)
      return false
    })
  }

  #parsed(element: XmlElement, name: string): bigint | null {
    const text = this.optionalText(element, name)
    if (!text) return null
    if (/^(0x[\da-f]{1,12}|\d{1,15})$/i.test(text)) return BigInt(text)
    const isIdentifier = IDENTIFIERS.test(name)
    const [meant, start] = [parseInteger(text), leadingInteger(text)]
    const read = isIdentifier ? start : meant
    const isInRange =
      read !== undefined && (/^(value|mask)$/.test(name) || Number.isSafeInteger(Number(read)))
    if (isInRange && read === meant) return read
    // A stray mark after the digits leaves no doubt of the number.
    const isCertain = isInRange && /^\s*(0x[\da-f]+|\d+)[^\w]*$/i.test(text)
    const outcome = isInRange ? `; as in ZAP, it is read as ${read}` : ''
    this.#invalid(element, name, text, 'an integer', outcome, isIdentifier && !isCertain)
    return isInRange ? read : null
  }

  #invalid(
    element: XmlElement,
    name: string,
    value: string,
    expected: string,
    outcome: string,
    stops: boolean,
  ) {
    const holder = (name.startsWith('<') ? childNamed(element, name.slice(1, -1)) : element) ?? element
    const values = { element: element.name, name, value, expected, outcome }
    this.faults.tolerate('invalid-xml-value', holder.at, values, { stops })
  }
}
