// AppBuilder stored only what differs from a device type's defaults, so an import fills those in, as ZAP's does.
import type { AttributeEntry, Configuration, EndpointTypeEntry } from '#shared/configuration/configuration'
import {
  attributeEntryFor,
  commandEntryFor,
  naturalDirection,
  standsFor,
} from '#shared/configuration/entries'
import { newDeviceTypeEntry, primaryKeys } from '#shared/configuration/new-entries'
import { PlainDraft, type ClusterOnType } from '#shared/configuration/plain-draft'
import type { Location } from '#shared/diagnostics/diagnostic'
import type { Report } from '#shared/diagnostics/report'
import { attributesWithGlobals, declaredDefault, findAttribute, findCluster } from '#shared/model/lookup'
import type { Attribute, Command, DataModel, DeviceType } from '#shared/model/model'
import { groupBy } from '#shared/util/collections'
import { listOf } from '#shared/util/words'
import { hex } from '#shared/values/numbers'
import type { Isc, IscAttribute, IscEndpointType } from './read'

const CUSTOM_DEVICE = 0xffff
const isSame = (a: string | null, b: string) => a?.toUpperCase() === b.toUpperCase()

function deviceTypeOf(
  { deviceTypes }: DataModel,
  { device, deviceId }: IscEndpointType,
): DeviceType | undefined {
  const withCode = deviceTypes.filter(({ code }) => code === deviceId)
  if (device === 'zcustom') return withCode[0] ?? deviceTypes.find(({ code }) => code === CUSTOM_DEVICE)
  return withCode.find(({ name, pack }) => name === device || pack.settings.matchesDeviceTypesByCode)
}

export interface ImplementedCommand {
  readonly clusterCode: number
  readonly commandCode: number
}

class Importer extends PlainDraft {
  readonly #model: DataModel
  readonly #report: Report

  constructor(configuration: Configuration, model: DataModel, report: Report) {
    super(configuration)
    this.#model = model
    this.#report = report
  }

  fill(typeIndex: number, deviceType: DeviceType | undefined, { overrides }: IscEndpointType): void {
    const model = this.#model
    for (const required of deviceType?.requirements ?? []) {
      const cluster = model.clusters.find(({ name }) => isSame(name, required.clusterName))
      if (!cluster) continue
      for (const side of (['client', 'server'] as const).filter((it) => required[it])) {
        const target = { typeIndex, model, cluster, side }
        this.#addCluster(target, 1)
        this.#enable(
          target,
          cluster.commands.filter(({ name }) => required.commands.some((it) => isSame(name, it))),
        )
      }
      for (const attribute of cluster.attributes.filter(({ define }) =>
        required.attributes.some((it) => isSame(define, it)),
      ))
        this.#set({ typeIndex, model, cluster, side: attribute.side }, attribute, {
          included: 1,
          reportable: 0,
        })
    }
    for (const { at, code, side, isIncluded } of overrides) {
      const cluster = model.clustersByCode.get(code)?.[0]
      if (cluster) this.#addCluster({ typeIndex, model, cluster, side }, isIncluded ? 1 : 0)
      else if (isIncluded)
        this.#report.add('not-imported', at, {
          what: `the cluster ${hex(code, 4)}, which the data model lacks`,
        })
    }
  }

  applyAttribute(
    typeIndex: number,
    { at, cluster: code, side, settings, isOptional, isListedAsReportable, ...reference }: IscAttribute,
  ): void {
    const model = this.#model
    const cluster = findCluster(model, { code, mfgCode: reference.mfgCode }) ?? findCluster(model, { code })
    const attribute = cluster && findAttribute(model, cluster, side, reference)
    if (!attribute) {
      const what = `the attribute ${hex(reference.code, 4)} of cluster ${hex(code, 4)}, which the data model lacks`
      this.#report.add('not-imported', at, { what })
      return
    }
    const target = { typeIndex, model, cluster, side }
    const entry = this.#entryOf(target, attribute)
    if (!entry && !isOptional) return
    this.#set(target, attribute, { ...(!entry && { included: 1 }), ...settings })
    if (isListedAsReportable && !this.#entryOf(target, attribute)?.reportable)
      this.#report.add('not-imported', at, {
        what: `the reporting of ${attribute.name}, which has no intervals`,
      })
  }

  /** ZAP takes the place of a command in the SDK's list for its code. Those that it misses so are reported. */
  receive(typeIndex: number, at: Location, implemented: readonly ImplementedCommand[]): void {
    const model = this.#model
    for (const [code, listed] of groupBy(implemented, ({ clusterCode }) => clusterCode)) {
      const cluster = findCluster(model, { code })
      if (!cluster) continue
      const withCode = (wanted: number) =>
        cluster.commands.find((it) => it.code === wanted && it.manufacturerCode === null) ?? []
      const receiverOf = ({ source }: Command) => ({
        typeIndex,
        model,
        cluster,
        side: source === 'client' ? 'server' : 'client',
      })
      for (const command of [...listed.keys()].flatMap(withCode))
        if (this.#clusterEntry(receiverOf(command))) this.#enable(receiverOf(command), [command])
      const missed = listed
        .flatMap(({ commandCode }) => withCode(commandCode))
        .filter((command) => {
          const entry = this.#clusterEntry(receiverOf(command))
          return entry?.enabled && !commandEntryFor(entry, command)
        })
      const names = listOf([...new Set(missed.map(({ name }) => name))], 'and')
      if (names)
        this.#report.add(
          'not-imported',
          at,
          { what: `${names} of ${cluster.name}, which the SDK implements` },
          { severity: 'note' },
        )
    }
  }

  #clusterEntry({ typeIndex, cluster, side }: ClusterOnType) {
    return this.configuration.endpointTypes[typeIndex]?.clusters.find(
      (it) => standsFor(it, cluster) && it.side === side,
    )
  }

  #entryOf(target: ClusterOnType, attribute: Attribute) {
    const entry = this.#clusterEntry(target)
    return entry && attributeEntryFor(entry, attribute)
  }

  #set(target: ClusterOnType, attribute: Attribute, settings: Partial<AttributeEntry>): void {
    const start = {
      storageOption: 'RAM',
      defaultValue: declaredDefault(target.cluster, attribute) ?? '',
      reportable: 0,
    } as const
    this.setAttribute(target, attribute, { ...(!this.#entryOf(target, attribute) && start), ...settings })
  }

  #enable(target: ClusterOnType, commands: readonly Command[]): void {
    for (const command of commands) {
      const side = command.source === 'either' ? 'client' : target.side
      this.setCommand({ ...target, side }, command, naturalDirection(side, command), 1)
    }
  }

  #addCluster(target: ClusterOnType, enabled: 0 | 1): void {
    const { model, cluster, side } = target
    this.setCluster(target, enabled)
    for (const attribute of attributesWithGlobals(model, cluster).filter((it) => it.side === side)) {
      const isReported =
        attribute.reportingPolicy === 'mandatory' || attribute.reportingPolicy === 'suggested'
      if (isReported) this.#set(target, attribute, { reportable: 1 })
      if (!attribute.isOptional) this.#set(target, attribute, { included: 1 })
    }
    this.#enable(
      target,
      cluster.commands.filter(({ isOptional }) => !isOptional),
    )
  }
}

const CARRIED_OPTION = 'defaultResponsePolicy'

/** ZAP's import drops these, so firmware built with it has never had them. Taking them over is the user's decision. */
function reportLosses({ options, endpoints, attributes }: Isc, model: DataModel, report: Report): void {
  const lose = (at: Location, what: string, action: string) => {
    report.add('not-imported', at, { what }, { hint: `after converting, run "zapline edit FILE ${action}"` })
  }
  for (const [key, { at, value }] of options) {
    if (key !== CARRIED_OPTION && value !== model.packs[0].settings.optionDefaults.get(key))
      lose(at, `the value ${value} of the option ${key}`, `set-option ${key} ${value}`)
  }
  for (const { otherSideAt, code, cluster, side } of attributes.values()) {
    const what = `this side of the attribute ${hex(code, 4)} of cluster ${hex(cluster, 4)}, whose settings go to the ${side}`
    if (otherSideAt) report.add('not-imported', otherSideAt, { what })
  }
  for (const { at, id, version } of endpoints.filter((it) => it.version !== 0))
    lose(
      at,
      `the device version ${version} of endpoint ${id}`,
      `set-device ${id} TYPE --deviceVersion ${version}`,
    )
}

/** `empty` has the packages. */
export function importIsc(
  isc: Isc,
  empty: Configuration,
  model: DataModel,
  implemented: readonly ImplementedCommand[],
  report: Report,
): Configuration {
  const used = [...isc.types.values()].filter(({ name }) =>
    isc.endpoints.some(({ typeName }) => typeName === name),
  )
  const deviceTypes = used.map((type) => deviceTypeOf(model, type))
  const identifierOf = (name: string) =>
    isc.endpoints.find(({ typeName, deviceId }) => typeName === name && deviceId !== -1)?.deviceId ??
    CUSTOM_DEVICE
  const endpointTypes = used.map(
    ({ at, name, device = 'without a name', deviceId = 0 }, index): EndpointTypeEntry => {
      const deviceType = deviceTypes[index]
      if (!deviceType)
        report.add('not-imported', at, {
          what: `the device type ${device} (${hex(deviceId, 4)}), which the data model lacks`,
        })
      const entries = deviceType ? [newDeviceTypeEntry(deviceType, 0)] : []
      const lists = {
        deviceTypes: entries,
        deviceVersions: entries.map(() => null),
        deviceIdentifiers: entries.map(({ code }) => (code === CUSTOM_DEVICE ? identifierOf(name) : code)),
      }
      return { id: index + 1, name, ...primaryKeys(entries[0]), ...lists, clusters: [] }
    },
  )
  const endpoints = isc.endpoints.flatMap(({ at, id, profileId, typeName, network }) => {
    const index = used.findIndex(({ name }) => name === typeName)
    if (index === -1) report.add('invalid-isc', at, { problem: `there is no endpoint type "${typeName}"` })
    const profile = profileId === -1 ? (used[index]?.profileId ?? null) : profileId
    return {
      endpointTypeName: typeName,
      endpointTypeIndex: index,
      profileId: profile,
      endpointId: id,
      networkId: network,
      parentEndpointIdentifier: null,
    }
  })
  reportLosses(isc, model, report)
  const options = new Map(model.packs[0].settings.optionDefaults)
  for (const [key, { value }] of isc.options) if (key === CARRIED_OPTION) options.set(key, value)
  const keyValuePairs = [...options].map(([key, value]) => ({ key, value }))

  const importer = new Importer({ ...empty, keyValuePairs, endpointTypes, endpoints }, model, report)
  used.forEach((type, index) => {
    importer.fill(index, deviceTypes[index], type)
    for (const attribute of isc.attributes.values()) importer.applyAttribute(index, attribute)
    importer.receive(index, type.at, implemented)
  })
  return importer.configuration
}
