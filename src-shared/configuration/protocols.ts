// A multi-protocol file names a data model for each protocol, and each of its endpoints speaks one.
import type { DataModel } from '../model/model'
import { PACKAGE_TYPES, type Configuration } from './configuration'

/** Matter has no profiles. Its files carry this one in every device type. */
export const MATTER_PROFILE = 0x0103

export const PROTOCOLS = ['matter', 'zigbee'] as const
export type Protocol = (typeof PROTOCOLS)[number]

export function isMultiProtocol({ package: packages }: Configuration): boolean {
  const protocols = packages.flatMap(({ type, category }) =>
    type === PACKAGE_TYPES.dataModel && category ? category : [],
  )
  return new Set(protocols).size > 1
}

export function protocolOfType({ endpointTypes, endpoints }: Configuration, index: number): Protocol {
  const profile =
    endpointTypes[index]?.deviceTypes[0]?.profileId ??
    endpoints.find((it) => it.endpointTypeIndex === index)?.profileId
  return profile === MATTER_PROFILE ? 'matter' : 'zigbee'
}

export function speaks({ category }: DataModel, configuration: Configuration, typeIndex: number): boolean {
  return (
    category === null ||
    !isMultiProtocol(configuration) ||
    protocolOfType(configuration, typeIndex) === category
  )
}
