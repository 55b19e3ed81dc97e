// The shape of a template package's manifest.
import * as v from 'valibot'
import { IGNORED, withoutEffect, type OddValueReader } from '../files/json-leniency'
import { onOrOff } from '../files/spellings'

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
  ...withoutEffect('type', 'configurability', 'label', 'description', 'autoEnableComponents'),
  globalDefault: v.nullish(scalar),
  defaults: v.optional(inlineOrFile(defaultsSchema), []),
})

export const manifestSchema = v.looseObject({
  ...withoutEffect('name', 'description', 'requiredFeatureLevel'),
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
      ...withoutEffect('name', 'description'),
      path: v.string(),
      output: v.string(),
      ignore: v.optional(onOrOff, 0),
      static: v.optional(
        v.custom<string | false>(
          (it) => it === false || it === 'true' || it === 'false',
          '"true" or "false", in quotes',
        ),
      ),
      iterator: v.nullish(v.picklist([...ITERATORS, ''])),
    }),
  ),
})

export const readOddValue: OddValueReader = (path, written) => {
  const key = path.join('.')
  if (/^templates\.\d+\.ignore$/.test(key)) return { value: true }
  if (/^templates\.\d+\.static$/.test(key)) return { value: 'false' }
  const isOptional = /^(category|version|zcl\..*)$/.test(key) || (written === null && path.length === 1)
  return isOptional ? IGNORED : undefined
}
