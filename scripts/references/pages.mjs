import { commandLineReference } from './command-line.mjs'
import { diagnosticReference } from './diagnostics.mjs'
import { helperReference } from './helpers.mjs'
import { libraryReference } from './library.mjs'
import { restReference } from './rest.mjs'
import { ruleReference } from './rules.mjs'
import { packDiagram, schemaReference, stateDiagram } from './schema.mjs'

export const PAGES = {
  'command-line.md': commandLineReference,
  'diagnostics.md': diagnosticReference,
  'helpers.md': helperReference,
  'library.md': libraryReference,
  'rest.md': restReference,
  'rules.md': ruleReference,
  'schema.md': schemaReference,
  'pack-schema.svg': packDiagram,
  'session-schema.svg': stateDiagram,
}
