import type { AccessTerm, Declarations, Domain, Later, OptionValue } from '#shared/model/declarations'
import { isDefined } from '#shared/util/collections'
import { childrenNamed, type XmlElement } from '#electron/files/xml'
import type { XmlValues } from '../xml-values'
import { readCluster } from './clusters'
import { readAccess, readTag } from './common'
import { readDeviceType } from './device-types'
import { readMembers } from './members'
import { readAtomic, readBitmap, readEnum, readStruct } from './types'

export const SILABS_ROOTS = ['configurator', 'zap']

const ACCESS_TERMS = new Map<string, AccessTerm['kind']>([
  ['operation', 'operation'],
  ['role', 'role'],
  ['privilege', 'role'],
  ['modifier', 'modifier'],
])

/** Reads one file in the Silicon Labs dialect, which the Matter SDK uses too. */
export function readSilabsDocument(root: XmlElement, values: XmlValues): Partial<Declarations> {
  const each = <T>(tag: string, read: (element: XmlElement, values: XmlValues) => T, parent = root) =>
    childrenNamed(parent, tag).map((element) => read(element, values))
  const eachWithId = <T>(tag: string, id: string, read: (element: XmlElement, values: XmlValues) => T) =>
    values.identified(childrenNamed(root, tag), id).map((element) => read(element, values))
  const extension = (element: XmlElement, clusterCode: number | null) => ({
    clusterCode,
    ...element.at,
    ...readMembers(element, null, values),
  })
  return {
    atomics: each('atomic', (group) => each('type', readAtomic, group)).flat(),
    enums: each('enum', readEnum),
    bitmaps: each('bitmap', readBitmap),
    structs: each('struct', readStruct),
    clusters: eachWithId('cluster', '<code>', readCluster),
    extensions: [
      ...each('global', (element) => extension(element, null)),
      ...eachWithId('clusterExtension', 'code', (element) =>
        extension(element, values.integer(element, 'code')),
      ),
    ],
    deviceTypes: eachWithId('deviceType', '<deviceId>', readDeviceType),
    domains: each('domain', readDomain),
    tags: each('tag', readTag),
    accessTerms: each('accessControl', readAccessTerms).flat(),
    defaultAccess: each('defaultAccess', (element) =>
      readAccess(element).map((access) => ({ ...access, entity: values.text(element, 'type') })),
    ).flat(),
  }
}

function readDomain(element: XmlElement): Domain {
  const versions = [element, ...childrenNamed(element, 'older')]
  return {
    name: element.attributes.name ?? element.text,
    specs: versions.map(({ attributes }) => attributes.spec).filter(isDefined),
  }
}

function readAccessTerms(element: XmlElement, values: XmlValues): AccessTerm[] {
  return element.children.flatMap((term) => {
    const kind = ACCESS_TERMS.get(term.name)
    return kind
      ? [{ kind, name: values.text(term, 'type'), description: term.attributes.description ?? null }]
      : []
  })
}

/** Reads a table of manufacturer or profile codes. */
export function readCodeTable(root: XmlElement, category: string, values: XmlValues): Later<OptionValue> {
  return values.later(root, () =>
    childrenNamed(root, 'mapping').map((mapping) => ({
      category,
      code: values.text(mapping, 'code'),
      label: values.text(mapping, 'translation'),
    })),
  )
}
