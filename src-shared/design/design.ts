// A vendor's cluster, or a vendor's additions to a standard one, as the designer edits it. Values are text, as people
// type them. A code has the vendor in its upper half.
import * as v from 'valibot'

const FIT_FOR_XML = /^(?:\P{Cc}|[\t\n\r])*$/u
const xmlText = v.pipe(v.string(), v.regex(FIT_FOR_XML, 'text without control characters'))
const text = v.optional(xmlText, '')
const flag = v.optional(v.boolean(), false)
const list = <Item extends v.GenericSchema>(item: Item) => v.optional(v.array(item), () => [])
/** Where one of these is left out, the XML keeps what it has. So a client drops no privilege by not knowing of them. */
const keptText = v.optional(xmlText)
const keptFlag = v.optional(v.boolean())

/** `origin` is its place among the elements of the file that it was read from. An empty `code` takes the next free one. */
const item = { origin: v.optional(v.number()), name: text, code: text }
const typed = {
  ...item,
  type: text,
  isList: flag,
  isNullable: flag,
  isOptional: flag,
  length: text,
  min: text,
  max: text,
}
const field = v.strictObject({ ...typed, isFabricSensitive: keptFlag })
const constants = v.strictObject({ ...item, type: text, members: list(v.strictObject(item)) })
/** In the specification's notation, such as `HT, O`. Without it, `isOptional` decides. */
const conforming = { conformance: keptText }

export const designSchema = v.strictObject({
  ...item,
  isExtension: flag,
  /** For the codes that are left empty. */
  vendor: text,
  description: text,
  revision: text,
  features: list(v.strictObject({ ...item, ...conforming, abbreviation: text })),
  attributes: list(
    v.strictObject({
      ...typed,
      ...conforming,
      isWritable: flag,
      /** Whether a write must be timed. */
      isTimed: keptFlag,
      /** A value, or the names of an enum's item or a bitmap's fields. */
      default: text,
      readPrivilege: keptText,
      writePrivilege: keptText,
    }),
  ),
  commands: list(
    v.strictObject({
      ...item,
      ...conforming,
      isResponse: flag,
      response: text,
      isOptional: flag,
      isTimed: flag,
      isFabricScoped: keptFlag,
      invokePrivilege: keptText,
      members: list(field),
    }),
  ),
  events: list(
    v.strictObject({
      ...item,
      ...conforming,
      priority: text,
      isOptional: flag,
      isFabricSensitive: keptFlag,
      readPrivilege: keptText,
      members: list(field),
    }),
  ),
  enums: list(constants),
  bitmaps: list(constants),
  structs: list(v.strictObject({ ...item, isFabricScoped: keptFlag, members: list(field) })),
})

export type Design = v.InferOutput<typeof designSchema>
export type DesignInput = v.InferInput<typeof designSchema>
export type DesignedField = v.InferOutput<typeof field>

export const DESIGN_LISTS = [
  'features',
  'attributes',
  'commands',
  'events',
  'enums',
  'bitmaps',
  'structs',
] as const
export type DesignList = (typeof DESIGN_LISTS)[number]

/** Fills in what is left out. Text that XML cannot hold is refused when the design is saved. */
export const completeDesign = (input: DesignInput): Design =>
  v.safeParse(designSchema, input).output as Design
