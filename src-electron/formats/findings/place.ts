// How a stored file names a finding: by what it is about, since lines move and messages can change.
import * as v from 'valibot'
import { PROTOCOLS } from '#shared/configuration/protocols'
import type { Finding } from '#shared/validation/finding'

export const PLACE_OF_FINDING = {
  code: v.string(),
  protocol: v.optional(v.picklist(PROTOCOLS)),
  endpoint: v.optional(v.number()),
  cluster: v.optional(v.string()),
  side: v.optional(v.string()),
  element: v.optional(v.string()),
}

export type PlaceOfFinding = Pick<Finding, keyof typeof PLACE_OF_FINDING>

export function placeOfFinding({
  code,
  protocol,
  endpoint,
  cluster,
  side,
  element,
}: PlaceOfFinding): PlaceOfFinding {
  return { code, protocol, endpoint, cluster, side, element }
}
