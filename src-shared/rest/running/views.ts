import * as v from 'valibot'
import { diagnostic, flag, list, number, text } from '../shapes'

const named = { id: number, name: text }

/** `value` is text, in the form that a request takes. */
const liveAttribute = v.object({
  ...named,
  value: text,
  /** All that it can be, for a boolean or an enum. */
  choices: v.optional(list(text)),
  /** What it takes, such as "0 to 254, or null". */
  takes: text,
})

/** An event, or a client's command. `fields` is JSON to start from, or empty where it has none. */
const liveAction = v.object({ ...named, fields: text })

const liveCluster = v.object({
  ...named,
  side: v.picklist(['server', 'client']),
  attributes: list(liveAttribute),
  actions: list(liveAction),
})

export const runView = v.object({
  status: v.picklist(['stopped', 'starting', 'running']),
  /** Why it has stopped, or why the last edit is not in it. */
  diagnostics: list(diagnostic),
  /** It stays while an edit restarts the device. */
  pairing: v.nullable(
    v.object({
      qrCode: text,
      manualCode: text,
      /** The dark modules as an SVG path, in a square of `size` units. */
      picture: v.object({ size: number, path: text }),
      port: number,
      fabrics: number,
    }),
  ),
  unrepresented: list(text),
  endpoints: list(v.object(named)),
  /** The one whose clusters are shown. */
  endpoint: v.nullable(number),
  clusters: list(liveCluster),
  /** The latest is first. `time` is in milliseconds since 1970. */
  log: list(v.object({ number, time: number, text, isRefusal: flag })),
})

export type RunView = v.InferOutput<typeof runView>
export type LiveCluster = v.InferOutput<typeof liveCluster>
export type LiveAttribute = v.InferOutput<typeof liveAttribute>
export type LiveAction = v.InferOutput<typeof liveAction>
