// Libraries that a warm run never needs. Each loads on first use, which keeps start-up short.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Diff from 'diff'
import type Handlebars from 'handlebars'
import type * as Jsonc from 'jsonc-parser'
import type * as Xml2js from 'xml2js'
import type * as Yaml from 'yaml'

export const libraries = {
  diff: () => require('diff') as typeof Diff,
  handlebars: () =>
    require('handlebars/dist/cjs/handlebars/compiler/base') as Pick<typeof Handlebars, 'parse'>,
  jsonc: () => require('jsonc-parser') as typeof Jsonc,
  xml2js: () => require('xml2js') as typeof Xml2js,
  yaml: () => require('yaml') as typeof Yaml,
}
