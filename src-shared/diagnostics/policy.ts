// What may stop `generate`, `convert` and `upgrade`. They stand in builds on SDKs that their users cannot change,
// so they go on wherever ZAP does, unless the output would not compile, an ID would be wrong, or an enabled
// vendor's cluster would vanish.
import { catalogue } from './catalogue'
import type { configurationProblems } from './catalogue/configuration'
import type { fileProblems } from './catalogue/files'
import type { modelProblems } from './catalogue/model'
import type { templateProblems } from './catalogue/templates'
import type { Definition, Diagnostic } from './diagnostic'

type Problems = typeof fileProblems &
  typeof modelProblems &
  typeof configurationProblems &
  typeof templateProblems

type ErrorCode = {
  [C in keyof Problems]: Problems[C]['severity'] extends 'error' ? C : never
}[keyof Problems]

/** With neither part, those commands never report it. The reference page prints the texts. */
export interface Ruling {
  /** What is done instead of stopping. The error is then a warning. */
  readonly goesOn?: string
  /** When it stops them, or why. */
  readonly stops?: string
  /** Whether it stays a warning for `validate` too. */
  readonly isNoMistake?: true
}

const ZAP_STOPS = { stops: 'ZAP stops too.' } as const
const UNREADABLE = { ...ZAP_STOPS, goesOn: 'A custom XML file is left out.' } as const
const NOT_READ_BY_ZAP = { stops: 'There is no configuration to go on with.' } as const
const ELSEWHERE = {} as const

/** The compiler refuses a new error in the input until it has a ruling here. */
export const POLICY = {
  usage: { stops: 'A misspelt option could write what was only to be checked.' },
  'unreadable-file': UNREADABLE,
  'unwritable-file': ZAP_STOPS,
  'unreadable-text': {
    goesOn: 'Each such byte is read as U+FFFD.',
    stops: 'A save would lose those bytes.',
  },
  'unknown-encoding': { goesOn: 'The file is read as UTF-8.' },
  'over-limit': { stops: 'No real input is near a limit.' },
  'truncated-file': UNREADABLE,
  'lfs-pointer': UNREADABLE,
  'xml-entity': UNREADABLE,
  'empty-file': UNREADABLE,
  'merge-conflict': UNREADABLE,
  'invalid-json': ZAP_STOPS,
  'invalid-xml': UNREADABLE,
  'invalid-yaml': ZAP_STOPS,
  'unexpected-value': {
    goesOn: 'The value is read as ZAP reads it.',
    stops: 'An ID, a path or the structure of the file cannot be read.',
  },
  'feature-level': { goesOn: 'The file is read.', isNoMistake: true },
  'output-collision': { stops: "One device would get another's endpoints and IDs." },
  'stale-output': { stops: 'It is the answer to `--check`.' },
  'pending-change': ELSEWHERE,

  'missing-xml-root': {
    goesOn: 'Its files are left out.',
    stops: 'The data model would lose its types, or most of its files.',
  },
  'missing-xml-value': {
    goesOn: 'Templates get no value.',
    stops: 'An element in use lacks its ID, name or type.',
  },
  'invalid-xml-value': {
    goesOn: 'The value is read as ZAP reads it.',
    stops: 'An ID in use would be wrong.',
  },
  'unknown-type': {
    goesOn: 'Templates get the name.',
    stops: 'An attribute of that type is stored, so its size is needed.',
  },
  'unknown-forced-storage': ZAP_STOPS,
  'vendor-range': ELSEWHERE,
  'unusable-name': ELSEWHERE,
  'not-code-driven': ELSEWHERE,
  'still-stored': ELSEWHERE,

  'unknown-file-format': ZAP_STOPS,
  'missing-package': {
    goesOn: 'A custom XML file is left out.',
    stops: 'There is no data model or there are no templates.',
  },
  'no-package': { stops: 'There is no data model or there are no templates.' },
  'unset-variable': {
    goesOn: 'A custom XML file is left out.',
    stops: 'There is no data model or there are no templates.',
  },
  'protocol-mismatch': { stops: "The device would get another protocol's clusters." },
  'unknown-endpoint-type': ZAP_STOPS,
  'invalid-isc': NOT_READ_BY_ZAP,
  'imported-file': { stops: 'Only `.zap` files are written.' },
  'unknown-cluster': {
    goesOn: 'A standard cluster is left out.',
    stops: "A vendor's cluster would vanish.",
    isNoMistake: true,
  },
  'invalid-default': {
    goesOn: 'The default is written as ZAP writes it.',
    stops: 'The result would not compile.',
  },
  'invalid-storage': ZAP_STOPS,
  'unstorable-attribute': ZAP_STOPS,

  'template-syntax': ZAP_STOPS,
  'template-failed': ZAP_STOPS,
  'unknown-helper': { goesOn: 'Without arguments it gives nothing.', stops: 'Otherwise ZAP stops too.' },
  'unknown-partial': ZAP_STOPS,
  'partial-recursion': ZAP_STOPS,
  'misused-helper': {
    goesOn: "A block helper's name as a condition is false.",
    stops: 'Otherwise ZAP stops too, or writes what does not compile.',
  },
  'invalid-test': ZAP_STOPS,
  'no-cluster-files': { stops: 'It is the answer to `--cluster`.' },
  'script-failed': {
    goesOn: 'A change that a script cannot make is passed over.',
    stops: 'Otherwise ZAP stops too.',
  },
  'unsafe-output-name': { stops: "A file would land outside its folder, or replace another template's." },
} as const satisfies Record<ErrorCode, Ruling>

export type ToleratedCode = {
  [C in ErrorCode]: (typeof POLICY)[C] extends { goesOn: string } ? C : never
}[ErrorCode]

const RULINGS: Readonly<Record<string, Ruling | undefined>> = POLICY
const DEFINITIONS: Readonly<Record<string, Definition | undefined>> = catalogue

/** Warnings that are mistakes when the XML itself is what is being checked. */
const MISTAKES_IN_XML = [
  'duplicate-id',
  'unknown-response',
  'unknown-extended-cluster',
  'invalid-xml-default',
  'unknown-dialect',
]

const asError = <D extends Diagnostic>(diagnostic: D): D => ({ ...diagnostic, severity: 'error' })

/** For what a person wrote, as opposed to an SDK: the error that generating would go on from is an error again. */
export function strictly<D extends Diagnostic>(diagnostic: D): D {
  const { code, severity } = diagnostic
  const ruling = RULINGS[code]
  const isMistake = DEFINITIONS[code]?.severity === 'error' && ruling?.goesOn && !ruling.isNoMistake
  return severity === 'warning' && isMistake ? asError(diagnostic) : diagnostic
}

export function strictlyInXml(diagnostic: Diagnostic): Diagnostic {
  return MISTAKES_IN_XML.includes(diagnostic.code) ? asError(diagnostic) : strictly(diagnostic)
}

/** What `--strict` makes of it. */
export function fatally<D extends Diagnostic>(diagnostic: D): D {
  return diagnostic.severity === 'warning' ? asError(diagnostic) : diagnostic
}
