// The findings that some files had on one day, so that CI can fail on new ones only.
import path from 'node:path'
import * as v from 'valibot'
import type { Report } from '#shared/diagnostics/report'
import { sortBy } from '#shared/util/collections'
import type { Finding } from '#shared/validation/finding'
import { conform, parseJson } from '#electron/files/json'
import { readSource } from '#electron/files/source'
import { PLACE_OF_FINDING, placeOfFinding, type PlaceOfFinding } from './place'

const entry = v.strictObject({ ...PLACE_OF_FINDING, severity: v.string() })
const schema = v.strictObject({ files: v.record(v.string(), v.array(entry)) })

type Entry = PlaceOfFinding & { readonly severity: string }

const entryOf = (it: Entry): Entry => ({ ...placeOfFinding(it), severity: it.severity })
const keyOf = (it: Entry) => JSON.stringify(entryOf(it))

export class Baseline {
  readonly file: string
  /** By the path from the baseline's folder. */
  readonly #entries: Map<string, readonly Entry[]>

  constructor(file: string, entries: Readonly<Record<string, readonly Entry[]>> = {}) {
    this.file = file
    this.#entries = new Map(Object.entries(entries))
  }

  static read(file: string, report: Report): Baseline | undefined {
    const source = readSource(file, report)
    const json = source && parseJson(source, report)
    const read = json && conform(json, schema, report)
    return read && new Baseline(file, read.value.files)
  }

  record(validated: string, findings: readonly Finding[]): void {
    this.#entries.set(this.#nameOf(validated), sortBy(findings.map(entryOf), keyOf))
  }

  /** An entry stands for one finding, so a second one like it is new. */
  known(validated: string, findings: readonly Finding[]): Set<Finding> {
    const left = (this.#entries.get(this.#nameOf(validated)) ?? []).map(keyOf)
    return new Set(
      findings.filter((finding) => {
        const index = left.indexOf(keyOf(finding))
        return index !== -1 && left.splice(index, 1).length > 0
      }),
    )
  }

  /** One finding to a line, so that a review shows which were added. */
  text(): string {
    const files = sortBy(this.#entries, ([name]) => name).map(([name, entries]) => {
      const lines = entries.map((it) => `\n      ${keyOf(it)}`).join(',')
      return `\n    ${JSON.stringify(name)}: [${lines}${lines && '\n    '}]`
    })
    return `{\n  "files": {${files.join(',')}\n  }\n}\n`
  }

  #nameOf(validated: string): string {
    return path.relative(path.dirname(this.file), validated).replaceAll(path.sep, '/')
  }
}
