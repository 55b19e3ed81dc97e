import * as v from 'valibot'
import type { Report } from '#shared/diagnostics/report'
import type { AttributeMapping } from '#shared/model/pack'
import { conform, parseJson } from '../files/json'
import { readSource } from '../files/source'
import { integer, integerOrNull } from '../files/spellings'

const reference = v.pipe(
  v.looseObject({ code: integer, manufacturerCode: v.optional(integerOrNull, null) }),
  v.transform(({ code, manufacturerCode }) => ({ code, mfgCode: manufacturerCode })),
)
const pair = { zigbee: reference, matter: reference }
const schema = v.looseObject({
  categories: v.array(v.picklist(['zigbee', 'matter'])),
  clusters: v.array(v.looseObject({ ...pair, attributes: v.optional(v.array(v.looseObject(pair)), []) })),
})

/** The attributes that a multi-protocol device keeps equal. */
export function readAttributeMappings(file: string, report: Report): AttributeMapping[] {
  const source = readSource(file, report)
  const json = source && parseJson(source, report)
  const { categories = [], clusters = [] } = (json && conform(json, schema, report)?.value) ?? {}
  return clusters.flatMap((cluster) =>
    cluster.attributes.map((attribute) =>
      categories.map((category) => ({
        category,
        cluster: cluster[category],
        attribute: attribute[category],
      })),
    ),
  )
}
