// Makes a configuration of a `.matter` file. The data model supplies the names and settings that IDL leaves out.
import type {
  AttributeEntry,
  ClusterEntry,
  CommandEntry,
  Configuration,
  EndpointTypeEntry,
  EventEntry,
  Locate,
} from '#shared/configuration/configuration'
import { naturalDirection } from '#shared/configuration/entries'
import {
  CLUSTER_ORDER,
  COMMAND_ORDER,
  ELEMENT_ORDER,
  newAttributeEntry,
  newClusterEntry,
  newCommandEntry,
  newDeviceTypeEntry,
  newEventEntry,
  primaryKeys,
  withList,
} from '#shared/configuration/new-entries'
import { MATTER_PROFILE } from '#shared/configuration/protocols'
import { attributesWithGlobals } from '#shared/model/lookup'
import type { Cluster, ClusterElement, DataModel } from '#shared/model/model'
import { identifierOf } from '#shared/outline/outline'
import { isDefined, uniqueBy } from '#shared/util/collections'
import { looseName } from '#shared/util/suggest'
import { plainTypeName } from './basic-types'
import { spelledOut } from './older-forms'
import { definitionOf, definitionsFor } from './outline'
import type { Declared, Extent, Idl, IdlCommand, IdlEndpoint, IdlServer, Use } from './tree'

const withId = <Element extends Cluster | ClusterElement>(elements: readonly Element[], id: number) =>
  elements.find(({ code, manufacturerCode: mfgCode }) => identifierOf({ code, mfgCode }) === id) ??
  elements.find(({ code }) => code === id)

/** For what the data model lacks. The entry stays, so that adding its XML is all that is left to do. */
const bare = ({ name, code }: Declared) => ({ name, code, mfgCode: null })
const UNREPORTED = {
  singleton: 0,
  bounded: 0,
  reportable: 1,
  minInterval: 1,
  maxInterval: 65534,
  reportableChange: 0,
} as const

class Importer {
  readonly origins = new Map<unknown, Extent>()
  readonly #idl: Idl
  readonly #model: DataModel

  constructor(idl: Idl, model: DataModel) {
    this.#idl = idl
    this.#model = model
  }

  from<Entry>(origin: Extent, entry: Entry): Entry {
    this.origins.set(entry, origin)
    return entry
  }

  endpointType(endpoint: IdlEndpoint, index: number): EndpointTypeEntry {
    const deviceTypes = endpoint.deviceTypes.map((use, order) => {
      const candidates = this.#model.deviceTypes.filter(({ code }) => code === use.code)
      const known = candidates.find(({ name }) => looseName(name) === looseName(use.name)) ?? candidates[0]
      const { code, name } = use
      return this.from(
        use,
        known
          ? newDeviceTypeEntry(known, order)
          : { code, profileId: MATTER_PROFILE, label: name, name, deviceTypeOrder: order },
      )
    })
    const { deviceTypeRef, ...repeated } = primaryKeys(deviceTypes[0])
    const clusters = [
      ...endpoint.servers.flatMap((use) => this.#cluster(use, 'server')),
      ...endpoint.bindings.flatMap((use) => this.#cluster(use, 'client')),
    ]
    return this.from(endpoint, {
      id: index + 1,
      name: deviceTypes[0]?.name ?? `Endpoint ${endpoint.id}`,
      deviceTypeRef,
      deviceTypes,
      deviceVersions: endpoint.deviceTypes.map(({ version }) => version),
      deviceIdentifiers: endpoint.deviceTypes.map(({ code }) => code),
      ...repeated,
      clusters: clusters.sort(CLUSTER_ORDER),
    })
  }

  #cluster(use: Use | IdlServer, side: string): ClusterEntry[] {
    const defined = definitionOf(definitionsFor(this.#idl, side), use)
    if (!defined) return []
    const known = withId(this.#model.clusters, defined.code)
    const entry: ClusterEntry = known ? newClusterEntry(known, side) : { ...bare(defined), side, enabled: 1 }
    const {
      attributes = [],
      events = [],
      commands,
    }: Partial<IdlServer> = 'attributes' in use ? spelledOut(this.#idl, defined, use) : {}
    const each = <Used extends Use, Item extends Use, Entry>(
      uses: readonly Used[],
      items: readonly Item[],
      make: (item: Item, used: Used) => Entry[],
    ) =>
      uses.flatMap((used) =>
        [definitionOf(items, used) ?? []]
          .flat()
          .flatMap((item) => make(item as Item, used).map((it) => this.from(used, it))),
      )

    const eventEntries = each(events, defined.events, (it): EventEntry[] => {
      const event = withId(known?.events ?? [], it.code)
      return [event ? newEventEntry(event) : { ...bare(it), side, included: 1 }]
    })
    const attributeEntries = each(
      attributes,
      defined.attributes,
      (it, { storage, defaultValue }): AttributeEntry[] => {
        const attribute =
          known &&
          withId(
            attributesWithGlobals(this.#model, known).filter((other) => other.side === side),
            it.code,
          )
        const base = attribute
          ? newAttributeEntry(this.#model, known, attribute)
          : {
              ...bare(it),
              side,
              type: it.isList ? 'array' : plainTypeName(it.type),
              included: 1 as const,
              ...UNREPORTED,
            }
        return [
          {
            ...base,
            storageOption: storage,
            defaultValue: defaultValue ?? (storage === 'External' ? null : ''),
          },
        ]
      },
    )
    // A client is given the commands that every server takes.
    const required = defined.commands.filter(
      ({ code }) =>
        withId(known?.commands.filter(({ source }) => source === 'client') ?? [], code)?.isOptional === false,
    )
    const commandEntries = each(commands ?? required, defined.commands, (it) =>
      this.#commands(known, it, side),
    )
    const distinct = uniqueBy(commandEntries, ({ code, mfgCode, source }) => [code, mfgCode, source].join())

    const withCommands = withList(entry, 'commands', distinct.sort(COMMAND_ORDER))
    const withAttributes = withList(withCommands, 'attributes', attributeEntries.sort(ELEMENT_ORDER))
    return [this.from(use, withList(withAttributes, 'events', eventEntries.sort(ELEMENT_ORDER)))]
  }

  #commands(cluster: Cluster | undefined, defined: IdlCommand, side: string): CommandEntry[] {
    const command = withId(cluster?.commands.filter(({ source }) => source === 'client') ?? [], defined.code)
    if (!command) return [{ ...bare(defined), source: 'client', isIncoming: 1, isEnabled: 1 }]
    return [command, command.response]
      .filter(isDefined)
      .map((it) => newCommandEntry(it, naturalDirection(side, it)))
  }
}

/** `empty` has the packages. The result's parts are located at the lines that they were made from. */
export function importIdl(
  idl: Idl,
  empty: Configuration,
  model: DataModel,
): { configuration: Configuration; locate: Locate } {
  const importer = new Importer(idl, model)
  const endpointTypes = idl.endpoints.map((endpoint, index) => importer.endpointType(endpoint, index))
  const endpoints = idl.endpoints.map((endpoint, index) =>
    importer.from(endpoint, {
      endpointTypeName: endpointTypes[index]?.name,
      endpointTypeIndex: index,
      profileId: MATTER_PROFILE,
      endpointId: endpoint.id,
      networkId: 0,
      parentEndpointIdentifier: null,
    }),
  )
  const keyValuePairs = [...model.packs[0].settings.optionDefaults].map(([key, value]) => ({ key, value }))
  const configuration = { ...empty, keyValuePairs, endpointTypes, endpoints }
  const locate: Locate = (path) => {
    let [value, origin]: [unknown, Pick<Extent, 'start'>] = [configuration, { start: 0 }]
    for (const key of path) {
      value = typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined
      origin = importer.origins.get(value) ?? origin
    }
    return idl.locate(origin)
  }
  return { configuration, locate }
}
