// The shape of a template package's manifest.
import * as v from 'valibot'
import { flag } from '../files/spellings'

export const ITERATORS = [
  'availableCluster',
  'selectedCluster',
  'selectedServerCluster',
  'selectedClientCluster',
] as const

/** Templates get these as text, and a switch as 1 or 0. */
const scalar = v.pipe(
  v.unknown(),
  v.transform((it) =>
    typeof it === 'string' ? it : typeof it === 'boolean' ? String(Number(it)) : JSON.stringify(it),
  ),
)

export const optionsSchema = v.record(v.string(), scalar)

const code = v.optional(v.union([v.string(), v.number()]))

export const defaultsSchema = v.array(
  v.looseObject({
    clusterCode: code,
    commandCode: code,
    attributeCode: code,
    eventCode: code,
    device: code,
    role: v.optional(v.string()),
    source: v.optional(v.string()),
    type: v.optional(v.string()),
    value: v.nullish(scalar),
  }),
)

export type ExtensionDefault = v.InferOutput<typeof defaultsSchema>[number]

/** A text in place of options or defaults names a JSON file that has them. */
const inlineOrFile = <Schema extends v.GenericSchema>(schema: Schema) =>
  v.lazy((input) => (typeof input === 'string' ? v.string() : schema))

const extension = v.looseObject({
  globalDefault: v.nullish(scalar),
  defaults: v.optional(inlineOrFile(defaultsSchema), []),
})

export const manifestSchema = v.looseObject({
  category: v.nullish(v.string(), null),
  version: v.nullish(v.union([v.string(), v.number()]), null),
  categories: v.optional(v.array(v.string()), []),
  helpers: v.optional(v.array(v.string()), []),
  override: v.nullish(v.string()),
  resources: v.optional(v.record(v.string(), v.string()), {}),
  options: v.optional(v.record(v.string(), inlineOrFile(optionsSchema)), {}),
  zcl: v.optional(v.record(v.string(), v.record(v.string(), extension)), {}),
  partials: v.optional(v.array(v.looseObject({ name: v.string(), path: v.string() })), []),
  templates: v.array(
    v.looseObject({
      path: v.string(),
      output: v.string(),
      ignore: v.optional(flag, 0),
      static: v.optional(flag, 0),
      iterator: v.optional(v.picklist(ITERATORS)),
    }),
  ),
})
