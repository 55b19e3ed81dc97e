// Templates can pass anything. These turn what they pass into what a helper needs, or say what is wrong.
import type { ModelElement } from '#shared/model/model'
import type { Call } from '../engine/call'
import { Misuse } from '../engine/failure'

function shown(given: unknown): string {
  if (given === undefined || given === null) return 'nothing; check the spelling and the enclosing block'
  return typeof given === 'object' ? 'an object' : printed(given)
}

/** As a template would print it. */
export function printed(given: unknown): string {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string
  return String(given ?? '')
}

export function textOf(given: unknown): string {
  if (typeof given === 'string') return given
  if (typeof given === 'number') return String(given)
  throw new Misuse(`needs text, and was given ${shown(given)}`)
}

export function optionalText(given: unknown): string | undefined {
  return given === undefined || given === null ? undefined : textOf(given)
}

/** Templates write switches both as `true` and as `"true"`. */
export function isOn(given: unknown): boolean {
  return given === true || given === 'true'
}

/** A comma-separated option, each of whose words must be a key of `choices`. */
export function chosen<T>(given: unknown, fallback: string, choices: Readonly<Record<string, T>>): T[] {
  if (typeof given === 'string' && Object.hasOwn(choices, given)) return [choices[given] as T]
  return (optionalText(given) || fallback).split(',').map((word) => {
    const choice = Object.hasOwn(choices, word.trim()) ? choices[word.trim()] : undefined
    if (choice !== undefined) return choice
    throw new Misuse(`does not know "${word.trim()}"; it knows ${Object.keys(choices).join(', ')}`)
  })
}

export type ElementOfKind<Kind> = Extract<ModelElement, { kind: Kind }>

/** The element that the enclosing block is about, if it is of this kind. */
export function current<Kind extends ModelElement['kind']>(
  call: Call,
  kind: Kind,
): ElementOfKind<Kind> | undefined {
  return call.view.element(call.scope.id, kind)
}

export function requireCurrent<Kind extends ModelElement['kind']>(
  call: Call,
  kind: Kind,
): ElementOfKind<Kind> {
  const element = current(call, kind)
  if (!element) throw new Misuse(`must be inside a block over ${kind}s`)
  return element
}

/** At the top level a loop covers the whole model; inside a block, only that block's element. */
export function narrowed<Kind extends ModelElement['kind'], Item>(
  call: Call,
  kind: Kind,
  within: (element: ElementOfKind<Kind>) => readonly Item[],
  everywhere: () => readonly Item[],
): readonly Item[] {
  if (call.scope.id === undefined || call.scope.id === null) return everywhere()
  const element = current(call, kind)
  return element ? within(element) : []
}

/** Applies the `removeKeys` option, with which templates hide values from the helpers inside a loop. */
export function withoutRemovedKeys(call: Call, rows: readonly object[]): readonly object[] {
  const keys = optionalText(call.hash.removeKeys)
    ?.split(',')
    .map((key) => key.trim())
  if (!keys) return rows
  return rows.map((row) => Object.fromEntries(Object.entries(row).filter(([key]) => !keys.includes(key))))
}
