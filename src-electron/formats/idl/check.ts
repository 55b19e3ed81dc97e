// What can be wrong in a `.matter` file that parses, with no data model at hand.
import type { Severity } from '#shared/diagnostics/diagnostic'
import type { Report } from '#shared/diagnostics/report'
import type { DataModel } from '#shared/model/model'
import { groupBy } from '#shared/util/collections'
import { getOrCreate } from '#shared/util/memo'
import { didYouMean } from '#shared/util/suggest'
import { isBasicType } from './basic-types'
import { reportDepartures } from './departures'
import { definesSides, sideOf } from './older-forms'
import { outlineOfIdl } from './outline'
import type { Declared, Extent, Idl, IdlCluster, IdlField, IdlType, Use } from './tree'

/** The SDK's own templates write a cluster twice where it is both a client and a server. */
const EQUAL = { severity: 'warning', hint: 'the two are equal, so this does no harm' } as const

class Checker {
  readonly #idl: Idl
  readonly #report: Report
  readonly #isBasic: (name: string) => boolean

  constructor(idl: Idl, report: Report, model: DataModel | undefined) {
    this.#idl = idl
    this.#report = report
    this.#isBasic = (name) => isBasicType(name) || model?.types.atomic(name) !== undefined
  }

  once<Item extends Extent>(
    items: readonly Item[],
    what: (item: Item) => string,
    ...keys: ((item: Item) => unknown)[]
  ): void {
    const firsts = keys.map(() => new Map<unknown, Item>())
    for (const item of items) {
      const first = firsts
        .map((seen, index) => getOrCreate(seen, keys[index]?.(item), () => item))
        .find((it) => it !== item)
      if (!first) continue
      const values = { what: what(item), other: what(first), line: this.#idl.locate(first).line }
      this.#report.add(
        'duplicate-definition',
        this.#idl.locate(item),
        values,
        this.#textOf(item) === this.#textOf(first) ? EQUAL : {},
      )
    }
  }

  #textOf({ start, end }: Extent): string {
    return this.#idl.source.text.slice(start, end).replace(/\s+/g, ' ')
  }

  members(kind: string, items: readonly Declared[]): void {
    this.once(
      items,
      ({ name }) => `${kind} ${name}`,
      ({ name }) => name,
      ({ code }) => code,
    )
  }

  resolve(owner: Use, type: string | null, visible: readonly IdlType[], severity?: Severity): void {
    if (type === null || this.#isBasic(type) || visible.some(({ name }) => name === type)) return
    const hint = didYouMean(
      type,
      visible.map(({ name }) => name),
    )
    this.#report.add('unknown-type', this.#idl.locate(owner), { owner: owner.name, type }, { hint, severity })
  }

  fields(kind: string, fields: readonly IdlField[], visible: readonly IdlType[]): void {
    this.members(kind, fields)
    for (const field of fields) this.resolve(field, field.type, visible)
  }

  types(types: readonly IdlType[], visible: readonly IdlType[]): void {
    this.once(
      types,
      ({ kind, name }) => `${kind} ${name}`,
      ({ name }) => name,
    )
    for (const type of types) {
      this.resolve(type, type.base, [])
      this.fields('field', type.fields, visible)
    }
  }

  cluster({ types, attributes, commands, events }: IdlCluster): void {
    const visible = [...types, ...this.#idl.types]
    this.types(types, visible)
    this.fields('attribute', attributes, visible)
    this.members('command', commands)
    this.members('event', events)
    for (const event of events) this.fields('field', event.fields, visible)
    for (const command of commands) {
      this.resolve(command, command.request, visible)
      // A response without fields is not declared.
      if (!command.response?.endsWith('Response')) this.resolve(command, command.response, visible, 'warning')
    }
  }
}

export function checkIdl(idl: Idl, report: Report, model?: DataModel): void {
  reportDepartures(idl, report, 'error')
  const checker = new Checker(idl, report, model)
  checker.types(idl.types, idl.types)
  const groups = definesSides(idl) ? groupBy(idl.clusters, sideOf).values() : [idl.clusters]
  for (const clusters of groups) checker.members('cluster', clusters)
  for (const cluster of idl.clusters) checker.cluster(cluster)
  checker.once(
    idl.endpoints,
    ({ id }) => `endpoint ${id}`,
    ({ id }) => id,
  )
  for (const { servers, bindings } of idl.endpoints) {
    const lists = [servers, bindings, ...servers.flatMap((it) => [it.attributes, it.commands, it.events])]
    for (const uses of lists)
      checker.once<Use>(
        uses,
        ({ name }) => `the entry ${name}`,
        ({ name }) => name,
      )
  }
  outlineOfIdl(idl, report)
}
