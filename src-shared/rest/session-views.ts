// What the editor shows of a file as a whole.
import * as v from 'valibot'
import { PROTOCOLS } from '../configuration/protocols'
import { diagnostic, flag, list, maybeText, number, operations, side, target, text } from './shapes'

const counts = { errors: number, warnings: number }
const bytes = { ram: number, persistent: number }

const endpointView = v.object({
  id: number,
  parent: v.nullable(number),
  profile: v.nullable(number),
  network: v.nullable(number),
  /** The primary one is first. */
  deviceTypes: list(v.object({ name: text, title: text, version: v.nullable(number), isKnown: flag })),
  clusters: list(v.object({ key: text, name: text, side, ...counts })),
  /** Enabled clusters that the data model lacks. */
  strays: list(v.object({ code: number, name: text, side })),
  ...counts,
})

/** How the ignore list names problems. What it leaves out can be anything. */
export const problemPlace = {
  code: text,
  protocol: v.optional(v.picklist(PROTOCOLS)),
  endpoint: v.optional(number),
  cluster: v.optional(text),
  side: v.optional(text),
  element: v.optional(text),
}

export const problem = v.object({
  ...diagnostic.entries,
  target: v.optional(target),
  place: v.optional(v.object(problemPlace)),
  /** Its rule, in one line. */
  summary: v.optional(text),
  /** What its rule is about. */
  explanation: v.optional(text),
  fix: v.optional(
    v.object({ title: text, isAutomatic: flag, isBreaking: flag, effects: list(text), operations }),
  ),
})

const ignoreView = v.object({
  place: v.object(problemPlace),
  reason: text,
  /** The messages of the problems that it sets aside. */
  messages: list(text),
})

const packageView = v.object({
  kind: v.picklist(['dataModel', 'templates', 'customXml']),
  /** As the file spells it; null for one that was given at launch. */
  entry: maybeText,
  /** A path, or the name of a built-in package. */
  location: text,
  description: text,
  state: v.picklist(['used', 'missing', 'untrusted', 'replaced']),
})

const optionView = v.object({
  key: text,
  value: maybeText,
  choices: list(v.object({ value: text, label: text })),
})

export const sessionSummary = v.object({
  id: text,
  name: text,
  /** Null until it is first saved. */
  file: maybeText,
  isDirty: flag,
})

export const sessionView = v.object({
  ...sessionSummary.entries,
  /** Rises with every change to anything that the session shows. */
  revision: number,
  /** The unsaved work is from a server that ended, and the user has not yet said whether to keep it. */
  isRecovered: flag,
  /** Why the file on disk was not simply reloaded. */
  conflict: v.nullable(
    v.object({ kind: v.picklist(['changed', 'deleted', 'unreadable']), detail: maybeText }),
  ),
  /** The file of another format that it was made from, and what was not carried over. Null once it is saved. */
  imported: v.nullable(v.object({ file: text, losses: list(text) })),
  history: v.object({ position: number, undo: maybeText, redo: maybeText }),
  protocol: maybeText,
  /** Those that a multi-protocol file has; otherwise none. */
  protocols: list(v.picklist(PROTOCOLS)),
  hasModel: flag,
  endpoints: list(endpointView),
  problems: list(problem),
  /** The entries of the file's ignore list. */
  ignores: list(ignoreView),
  packages: list(packageView),
  /** The names of the built-in template packages that work with its protocol. */
  builtInTemplates: list(text),
  options: list(optionView),
  footprint: v.object({
    ...bytes,
    endpoints: list(
      v.object({
        endpoint: number,
        ...bytes,
        clusters: list(v.object({ cluster: text, code: number, side: text, ...bytes })),
      }),
    ),
  }),
})

export const deviceTypeChoice = v.object({
  name: text,
  title: text,
  code: text,
  domain: text,
  /** The servers that it requires. */
  clusters: list(text),
  /** Why it cannot go where it is wanted. */
  obstacle: maybeText,
})

export const searchHit = v.object({ kind: text, name: text, place: text, isOn: flag, target })

export const preview = v.object({
  files: list(text),
  file: maybeText,
  /** Null when generation fails. */
  content: maybeText,
  /** What the saved configuration gives, if that differs. */
  savedContent: maybeText,
  diagnostics: list(diagnostic),
})

export const startView = v.object({
  folder: text,
  /** The data models to offer for a new device. */
  packs: list(v.object({ location: text, title: text })),
  recent: list(v.object({ file: text, name: text })),
  unsaved: list(sessionSummary),
  examples: list(v.object({ name: text, description: text })),
})

export type SessionSummary = v.InferOutput<typeof sessionSummary>
export type SessionView = v.InferOutput<typeof sessionView>
export type EndpointView = v.InferOutput<typeof endpointView>
export type Problem = v.InferOutput<typeof problem>
export type ProblemPlace = NonNullable<Problem['place']>
export type IgnoreView = v.InferOutput<typeof ignoreView>
export type PackageView = v.InferOutput<typeof packageView>
export type OptionView = v.InferOutput<typeof optionView>
export type DeviceTypeChoice = v.InferOutput<typeof deviceTypeChoice>
export type SearchHit = v.InferOutput<typeof searchHit>
export type Preview = v.InferOutput<typeof preview>
export type StartView = v.InferOutput<typeof startView>
