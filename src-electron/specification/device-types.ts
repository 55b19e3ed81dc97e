import type { SpecifiedDeviceType, SpecifiedRequirement } from '#shared/specification/specification'
import { uniqueBy } from '#shared/util/collections'
import { parseSmallInteger } from '#shared/values/numbers'
import { childNamed, type XmlElement } from '../files/xml'
import { readConformance } from '../zcl/conformance-xml'
import { listed } from './clusters'
import { readConstraint } from './constraints'

const KINDS = ['feature', 'attribute', 'command', 'event'] as const

export function readDeviceType(root: XmlElement, base: XmlElement | undefined): SpecifiedDeviceType {
  const { id = '', name = '', revision = '' } = root.attributes
  const classification = childNamed(root, 'classification')?.attributes ?? {}
  const requirements = [root, base].flatMap((it) => listed(it, 'cluster')).flatMap(readRequirement)
  return {
    code: parseSmallInteger(id) ?? -1,
    name,
    revision: parseSmallInteger(revision) ?? 1,
    deviceClass: classification.class ?? '',
    superset: classification.superset ?? '',
    requirements: uniqueBy(requirements, ({ cluster, side }) => `${cluster}/${side}`),
  }
}

function readRequirement(element: XmlElement): SpecifiedRequirement | [] {
  const cluster = parseSmallInteger(element.attributes.id ?? '')
  if (cluster === undefined) return []
  return {
    cluster,
    side: element.attributes.side === 'client' ? 'client' : 'server',
    conformance: readConformance(element),
    elements: KINDS.flatMap((kind) =>
      listed(element, kind).map((it) => ({
        kind,
        name: it.attributes.name ?? it.attributes.code ?? '',
        conformance: readConformance(it),
        constraint: readConstraint(it),
      })),
    ),
  }
}
