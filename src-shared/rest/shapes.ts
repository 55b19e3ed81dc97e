// The pieces that the contract's schemas are made of.
import * as v from 'valibot'
import { batchOperationSchema, operationSchema } from '../operations/operation'

export const text = v.string()
export const number = v.number()
export const flag = v.boolean()
export const maybeText = v.nullable(text)
export const side = v.picklist(['server', 'client'])
export const list = <Item extends v.GenericSchema>(item: Item) => v.pipe(v.array(item), v.readonly())

/** An absolute path, or one from the server's working folder. */
export const path = v.pipe(v.string(), v.regex(/^[^\0]+$/, 'a path'))

export const operations = list(operationSchema)
export const batch = list(batchOperationSchema)

export const diagnostic = v.object({
  code: text,
  severity: v.picklist(['error', 'warning', 'note']),
  message: text,
  hint: v.optional(text),
  file: v.optional(text),
  line: v.optional(number),
  column: v.optional(number),
})

export const change = v.object({ endpoint: v.optional(number), cluster: v.optional(text), text })

/** A page of the editor. `cluster` is a code as operations take it, and `element` is a name. */
export const target = v.object({
  endpoint: number,
  cluster: v.optional(text),
  side: v.optional(side),
  element: v.optional(text),
})

export const failure = v.object({ diagnostics: list(diagnostic) })

export type Target = v.InferOutput<typeof target>
export type ClusterSide = v.InferOutput<typeof side>
