import * as v from 'valibot'
import { TYPE_KINDS } from '#shared/design/choices'
import { designSchema } from '#shared/design/design'
import { edited, route, session } from '../route'
import { diagnostic, list, path, text } from '../shapes'

const typeChoice = v.object({
  name: text,
  kind: v.picklist(TYPE_KINDS),
  members: list(v.object({ name: text, code: text })),
})
const proposed = { ...session, design: designSchema, file: v.optional(path), version: v.optional(text) }

export const DESIGNING_CONTRACT = {
  designs: route(
    "The clusters and extensions in the file's custom XML, with the types and clusters that a design can use",
    session,
    v.object({
      designs: list(v.object({ file: text, version: text, design: designSchema })),
      isZigbee: v.boolean(),
      types: list(text),
      sharedTypes: list(typeChoice),
      clusters: list(
        v.object({
          name: text,
          code: text,
          features: list(v.object({ name: text, abbreviation: text })),
          types: list(typeChoice),
        }),
      ),
    }),
  ),
  checkDesign: route(
    'What saving a design would report, each problem with the `path` to its part of the design. It writes nothing',
    proposed,
    v.object({
      problems: list(v.object({ ...diagnostic.entries, path: list(v.union([text, v.number()])) })),
    }),
  ),
  saveDesign: route(
    'Write a design as XML and attach it. One that was read comes with its `file` and `version`',
    proposed,
    edited,
  ),
}
