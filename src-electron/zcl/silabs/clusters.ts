import type { ClusterDeclaration, Feature, GlobalDefault } from '#shared/model/declarations'
import { childNamed, childrenNamed, type XmlElement } from '#electron/files/xml'
import { readConformance } from '../conformance-xml'
import type { XmlValues } from '../xml-values'
import { readMaturity, readTag, readVersioning } from './common'
import { readMembers } from './members'

export function readCluster(element: XmlElement, values: XmlValues): ClusterDeclaration {
  const manufacturerCode = values.optionalInteger(element, 'manufacturerCode')
  const domain = childNamed(element, 'domain')
  const code = values.integer(element, '<code>')
  const featureList = childNamed(element, 'features')
  const sharers = childrenNamed(featureList, 'cluster').map((other) => values.integer(other, 'code'))
  return {
    name: values.text(element, '<name>'),
    ...element.at,
    ...readVersioning(element),
    ...readMembers(element, manufacturerCode, values),
    code,
    manufacturerCode,
    define: values.text(element, '<define>'),
    domain: domain?.attributes.name ?? domain?.text ?? '',
    description: childNamed(element, 'description')?.text.trim() ?? '',
    revision: null,
    isSingleton: values.flag(element, 'singleton'),
    features: values.later(element, () =>
      childrenNamed(featureList, 'feature').map((it) => readFeature(it, values)),
    ),
    featureBitmapCodes: featureList ? [...new Set([code, ...sharers])] : [],
    globalDefaults: values.later(element, () =>
      childrenNamed(element, 'globalAttribute').flatMap((it) => readGlobalDefaults(it, values)),
    ),
    tags: childrenNamed(element, 'tag').map((tag) => readTag(tag, values)),
  }
}

function readFeature(element: XmlElement, values: XmlValues): Feature {
  const conformance = readConformance(element)
  return {
    name: values.text(element, 'name'),
    ...element.at,
    code: element.attributes.code ?? '',
    bit: values.integer(element, 'bit'),
    description: element.attributes.summary ?? '',
    defaultValue: element.attributes.default ?? null,
    apiMaturity: readMaturity(element, conformance),
    conformance,
  }
}

function readGlobalDefaults(element: XmlElement, values: XmlValues): GlobalDefault[] {
  const { side = 'either', value = null } = element.attributes
  const code = values.integer(element, 'code')
  const featureBits = childrenNamed(element, 'featureBit').map((bit) => ({
    tag: values.text(bit, 'tag'),
    bit: values.integer(bit, 'bit'),
    isSet: /^(1|true)$/i.test(bit.text),
  }))
  return (side === 'either' ? ['client', 'server'] : [side]).map((it) => ({
    code,
    side: it,
    value,
    featureBits,
  }))
}
