// Libraries that a warm run never needs. Each loads on first use, which keeps start-up short.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as ChildProcess from 'node:child_process'
import type * as JsonSchema from '@valibot/to-json-schema'
import type * as Diff from 'diff'
import type Express from 'express'
import type Handlebars from 'handlebars'
import type Iconv from 'iconv-lite'
import type * as Jsonc from 'jsonc-parser'
import type * as PortableExecutable from 'pe-library'
import type QrCode from 'qrcode-generator'
import type * as Glob from 'tinyglobby'
import type * as Ws from 'ws'
import type * as Xml2js from 'xml2js'
import type * as Yaml from 'yaml'

export const libraries = {
  childProcess: () => require('node:child_process') as typeof ChildProcess,
  diff: () => require('diff') as typeof Diff,
  express: () => require('express') as typeof Express,
  glob: () => require('tinyglobby') as typeof Glob,
  handlebars: () =>
    require('handlebars/dist/cjs/handlebars/compiler/base') as Pick<typeof Handlebars, 'parse'>,
  iconv: () => require('iconv-lite') as typeof Iconv,
  jsonc: () => require('jsonc-parser') as typeof Jsonc,
  jsonSchema: () => require('@valibot/to-json-schema') as typeof JsonSchema,
  portableExecutable: () => require('pe-library') as typeof PortableExecutable,
  qrCode: () => require('qrcode-generator') as typeof QrCode,
  ws: () => require('ws') as typeof Ws,
  xml2js: () => require('xml2js') as typeof Xml2js,
  yaml: () => require('yaml') as typeof Yaml,
}
