import * as v from 'valibot'
import { designSchema } from '../../design/design'
import { edited, route, session } from '../route'
import { list, path, text } from '../shapes'

export const DESIGNING_CONTRACT = {
  designs: route(
    "The clusters and extensions in the file's custom XML, with the types and clusters that a design can use",
    session,
    v.object({
      designs: list(v.object({ file: text, version: text, design: designSchema })),
      types: list(text),
      clusters: list(v.object({ name: text, code: text })),
    }),
  ),
  saveDesign: route(
    'Write a design as XML and attach it. One that was read comes with its `file` and `version`',
    { ...session, design: designSchema, file: v.optional(path), version: v.optional(text) },
    edited,
  ),
}
