import type { Call } from '../engine/call'

export interface Helper {
  readonly name: string
  /** Older names that still work. */
  readonly aliases: readonly string[]
  /** One to three sentences that stand alone in the helper reference. Arguments are in backquotes, in order. */
  readonly doc: string
  readonly kind: 'value' | 'loop' | 'condition' | 'block'
  /** Whether ZAP's helper is asynchronous, which changes how an indented partial lays out its result. */
  readonly isDeferred: boolean
  /** Whether it can give a promise, as an add-on can. */
  readonly mayWait?: boolean
  readonly run: (call: Call, args: unknown[]) => unknown
  /** Those of a loop, for another helper to build on. */
  readonly rows?: (call: Call, args: unknown[]) => readonly object[]
}

/** By name and by alias. */
export type HelperSet = ReadonlyMap<string, Helper>

/** Helpers that a manifest switches on together, by naming one of the `files` or the `category`. */
export interface HelperGroup {
  readonly title: string
  /** Empty for a group that is always on. */
  readonly files: readonly string[]
  readonly category?: string
  readonly helpers: readonly Helper[]
}

/** A helper's name, then its aliases. */
type Names = string | readonly [string, ...string[]]
type Body<Result> = (call: Call, args: unknown[]) => Result

function define(
  names: Names,
  doc: string,
  kind: Helper['kind'],
  isDeferred: boolean,
  run: Body<unknown>,
): Helper {
  const [name, ...aliases] = typeof names === 'string' ? [names] : names
  return { name, aliases, doc, kind, isDeferred, run }
}

/** Gives a value, to print or to pass to another helper. */
export function value(names: Names, doc: string, compute: Body<unknown>): Helper {
  return define(names, doc, 'value', false, compute)
}

/** Renders its block once for each row, with `index`, `count` and `parent`; or its else part if there is none. */
export function loop(names: Names, doc: string, rows: Body<readonly object[]>): Helper {
  return { ...define(names, doc, 'loop', true, (call, args) => call.each(rows(call, args))), rows }
}

/** A loop that makes new rows on every call. For wide rows that is several times cheaper than copying kept ones. */
export function freshLoop(names: Names, doc: string, rows: Body<readonly object[]>): Helper {
  return { ...define(names, doc, 'loop', true, (call, args) => call.each(rows(call, args), true)), rows }
}

/** Renders its block or its else part. In parentheses it gives true or false. */
export function condition(names: Names, doc: string, test: Body<boolean>): Helper {
  return define(names, doc, 'condition', true, (call, args) => {
    const holds = test(call, args)
    if (!call.hasBlock) return holds
    return holds ? call.block(call.scope) : call.otherwise(call.scope)
  })
}

/** Renders its block in some other way. */
export function block(names: Names, doc: string, render: Body<string>): Helper {
  return define(names, doc, 'block', true, render)
}

/** Marks a value that ZAP looks up in its database. */
export function deferred(helper: Helper): Helper {
  return { ...helper, isDeferred: true }
}

/** Marks a block that ZAP renders without its database. */
export function immediate(helper: Helper): Helper {
  return { ...helper, isDeferred: false }
}
