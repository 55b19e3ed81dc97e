import type { ChildRequirement, ClusterRequirement, DeviceTypeDeclaration } from '#shared/model/declarations'
import { childNamed, childrenNamed, type XmlElement } from '#electron/files/xml'
import { readConformance } from '../conformance-xml'
import type { XmlValues } from '../xml-values'

export function readDeviceType(element: XmlElement, values: XmlValues): DeviceTypeDeclaration {
  const text = (name: string) => childNamed(element, name)?.text ?? ''
  const composition = childNamed(element, 'endpointComposition')
  return {
    name: values.text(element, '<name>'),
    ...element.at,
    code: values.integer(element, '<deviceId>'),
    profileId: values.integer(element, '<profileId>'),
    title: text('typeName'),
    domain: text('domain'),
    revision: values.optionalInteger(element, '<revision>') ?? 1,
    deviceClass: text('class'),
    scope: text('scope'),
    superset: text('superset'),
    compositionType: childNamed(composition, 'compositionType')?.text ?? null,
    requirements: values.later(element, () => readRequirements(element, values)),
    children: values.later(element, () =>
      childrenNamed(composition, 'endpoint').flatMap((endpoint) => readChildren(endpoint, values)),
    ),
  }
}

function readChildren(endpoint: XmlElement, values: XmlValues): ChildRequirement[] {
  return childrenNamed(endpoint, 'deviceType').map((child) => ({
    ...child.at,
    // The code is either an attribute or the whole text.
    code: values.integer({ ...child, attributes: { id: child.text, ...child.attributes } }, 'id'),
    conformance: endpoint.attributes.conformance ?? null,
    constraint: endpoint.attributes.constraint ?? null,
    requirements: readRequirements(child, values),
  }))
}

function readRequirements(owner: XmlElement, values: XmlValues): ClusterRequirement[] {
  const includes = childrenNamed(owner, 'clusters').flatMap((clusters) => childrenNamed(clusters, 'include'))
  return includes.map((include) => {
    const names = (tag: string) => childrenNamed(include, tag).map(({ text }) => text.trim())
    return {
      clusterName: include.attributes.cluster ?? include.text,
      ...include.at,
      client: values.flag(include, 'client'),
      server: values.flag(include, 'server'),
      clientLocked: values.flag(include, 'clientLocked'),
      serverLocked: values.flag(include, 'serverLocked'),
      attributes: names('requireAttribute'),
      commands: names('requireCommand'),
      events: names('requireEvent'),
      features: childrenNamed(childNamed(include, 'features'), 'feature').map((feature) => ({
        code: feature.attributes.code ?? '',
        name: feature.attributes.name ?? null,
        conformance: readConformance(feature),
      })),
    }
  })
}
