import type { Report } from '../../src-shared/diagnostics/report'
import { parseBoolean, parseInteger, parseSmallInteger } from '../../src-shared/values/numbers'
import { childNamed, type XmlElement } from '../files/xml'

/**
 * Reads the typed values of XML elements. A missing or malformed one is reported at its element and read as
 * a blank, so that one run finds every such fault.
 */
export class XmlValues {
  readonly #report: Report

  constructor(report: Report) {
    this.#report = report
  }

  /** An attribute of the element, or for `<name>` the text of that child. */
  optionalText(element: XmlElement, name: string): string | null {
    if (!name.startsWith('<')) return element.attributes[name] ?? null
    return childNamed(element, name.slice(1, -1))?.text ?? null
  }

  text(element: XmlElement, name: string): string {
    const text = this.optionalText(element, name)
    if (text === null) this.missing(element, name)
    return text ?? ''
  }

  missing(element: XmlElement, name: string): void {
    const wanted = name.startsWith('<') ? `a ${name} element` : `the attribute "${name}"`
    this.#report.add('missing-xml-value', element.at, { element: element.name, name: wanted })
  }

  flag(element: XmlElement | undefined, name: string): boolean {
    return element !== undefined && this.optionalFlag(element, name) === true
  }

  optionalFlag(element: XmlElement, name: string): boolean | null {
    return this.#parsed(element, name, 'true or false', parseBoolean)
  }

  optionalInteger(element: XmlElement, name: string): number | null {
    return this.#parsed(element, name, 'an integer', parseSmallInteger)
  }

  integer(element: XmlElement, name: string): number {
    return this.#required(element, name, this.optionalInteger(element, name)) ?? 0
  }

  bigInteger(element: XmlElement, name: string): bigint {
    return this.#required(element, name, this.#parsed(element, name, 'an integer', parseInteger)) ?? 0n
  }

  #required<T>(element: XmlElement, name: string, value: T | null): T | null {
    if (value === null && !this.optionalText(element, name)) this.missing(element, name)
    return value
  }

  #parsed<T>(element: XmlElement, name: string, expected: string, parse: (text: string) => T | undefined) {
    const text = this.optionalText(element, name)
    if (!text) return null
    const value = parse(text)
    if (value !== undefined) return value
    const holder = (name.startsWith('<') ? childNamed(element, name.slice(1, -1)) : element) ?? element
    this.#report.add('invalid-xml-value', holder.at, { element: element.name, name, value: text, expected })
    return null
  }
}
