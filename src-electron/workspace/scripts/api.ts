// The `api` that a post-import script or an upgrade rule gets. Each function takes a context first, which is not needed here.
import type { AttributeEntry, EndpointTypeEntry, Flag } from '#shared/configuration/configuration'
import type { PlainDraft, ClusterOnType } from '#shared/configuration/plain-draft'
import { speaks } from '#shared/configuration/protocols'
import { Report } from '#shared/diagnostics/report'
import { attributesWithGlobals, findAttribute, findCluster } from '#shared/model/lookup'
import type { Cluster, DataModel } from '#shared/model/model'
import { bindEndpointType } from '#shared/project/bind'
import type { Project } from '#shared/project/project'
import { sortBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import { hex } from '#shared/values/numbers'
import { storedTypeName } from '#shared/values/shape'
import { newAttributeRow } from '#electron/generator/rows/attributes'
import { clusterRow } from '#electron/generator/rows/clusters'
import { commandRow } from '#electron/generator/rows/commands'
import { viewOf } from '#electron/generator/rows/model-view'

interface EndpointRow {
  readonly endpointId: number
  readonly endpointTypeRef: number
}

interface ElementRow {
  readonly code: number
  readonly manufacturerCode: number | null
  readonly side: string
}

const asFlag = (value: unknown) => (value && value !== '0' && value !== 'false' ? 1 : 0)
const asText = (value: unknown) =>
  typeof value === 'number' || typeof value === 'boolean' ? String(Number(value)) : value

/** The name in `context.updateKey`, its value, and what it sets. */
const SETTINGS: readonly (readonly [string, string, keyof AttributeEntry, (value: unknown) => unknown])[] = [
  ['attributeSelected', 'selectedAttributes', 'included', asFlag],
  ['attributeSingleton', 'selectedSingleton', 'singleton', asFlag],
  ['attributeBounded', 'selectedBounded', 'bounded', asFlag],
  ['attributeDefault', 'defaultValue', 'defaultValue', asText],
  ['attributeReporting', 'selectedReporting', 'reportable', asFlag],
  ['attributeReportMin', 'reportingMin', 'minInterval', Number],
  ['attributeReportMax', 'reportingMax', 'maxInterval', Number],
  ['attributeReportChange', 'reportableChange', 'reportableChange', Number],
  ['attributeStorage', 'storageOption', 'storageOption', String],
]

export const UPDATE_KEYS = Object.fromEntries(SETTINGS.map(([name, key]) => [name, key]))

const attributesInOrder = derived((cluster: Cluster, model: DataModel) =>
  sortBy(
    attributesWithGlobals(model, cluster),
    (it) => it.manufacturerCode,
    (it) => it.code,
  ),
)

export interface ScriptSetup {
  readonly draft: PlainDraft
  /** Those of the protocols that the script is for. */
  readonly models: readonly DataModel[]
  /** What the host has bound already, if anything. */
  readonly projects: readonly Project[]
  readonly print: (text: string) => void
  /** As in ZAP, a script goes on after it has named something that does not exist. */
  readonly warn: (problem: string) => void
}

export function scriptApi({ draft, models, projects, print, warn }: ScriptSetup): object {
  const binding = (model: DataModel) => ({ model, locate: () => undefined, report: new Report() })
  const modelOf = ({ endpointId, endpointTypeRef }: EndpointRow) =>
    draft.configuration.endpoints.some((it) => it.endpointId === endpointId)
      ? models.find((model) => speaks(model, draft.configuration, endpointTypeRef - 1))
      : undefined
  // Scripts ask once for each cluster, so only an endpoint type that has changed is bound again.
  const bound = derived((entry: EndpointTypeEntry, model: DataModel, index: number) => {
    const known = projects.find((it) => it.model === model)?.endpointTypes.find((it) => it.entry === entry)
    return (known ?? bindEndpointType(binding(model), entry, index)).clusters
  })
  const settingsOn = (endpoint: EndpointRow) => {
    const [model, index] = [modelOf(endpoint), endpoint.endpointTypeRef - 1]
    const entry = draft.configuration.endpointTypes[index]
    return model && entry ? bound(entry, model, index) : []
  }
  const referenceTo = ({ code, manufacturerCode }: Omit<ElementRow, 'side'>) => ({
    code,
    mfgCode: manufacturerCode,
  })
  const found = <Item>(item: Item | undefined, what: string, code: number) => {
    if (item === undefined) warn(`there is no ${what} ${hex(code, 4)}`)
    return item
  }
  const target = (endpoint: EndpointRow, row: ElementRow): ClusterOnType | undefined => {
    const model = modelOf(endpoint)
    const cluster = found(model && findCluster(model, referenceTo(row)), 'cluster', row.code)
    return model && cluster && { typeIndex: endpoint.endpointTypeRef - 1, model, cluster, side: row.side }
  }
  const standard = (code: number, side: string) => ({ code, manufacturerCode: null, side })
  const setAttribute = (
    at: ClusterOnType | undefined,
    row: Omit<ElementRow, 'side'>,
    settings: Partial<AttributeEntry>,
  ) => {
    const attribute =
      at && found(findAttribute(at.model, at.cluster, at.side, referenceTo(row)), 'attribute', row.code)
    if (attribute) draft.setAttribute(at, attribute, settings)
  }

  const queries = {
    endpoints: () =>
      sortBy(draft.configuration.endpoints, ({ endpointId }) => endpointId)
        .map((entry) => ({
          ...entry,
          id: entry.endpointId,
          endpointIdentifier: entry.endpointId,
          endpointTypeRef: entry.endpointTypeIndex + 1,
        }))
        .filter((row) => row.endpointTypeRef <= draft.configuration.endpointTypes.length && modelOf(row)),
    availableClusters: () =>
      models.flatMap((model) => model.clusters.map((it) => ({ ...clusterRow(it, viewOf(model)) }))),
    findCluster: (code: number, mfgCode: number | null = null) =>
      queries.availableClusters().find((it) => it.code === code && it.manufacturerCode === mfgCode),
    clusters(endpoint: EndpointRow) {
      const model = modelOf(endpoint)
      return sortBy(
        settingsOn(endpoint).filter(({ isEnabled }) => isEnabled),
        ({ cluster }) => cluster.code,
      ).map(({ cluster, side }) => {
        const row = model && clusterRow(cluster, viewOf(model))
        return { clusterId: row?.id, ...row, side, hexCode: hex(cluster.code, 4) }
      })
    },
    attributes(endpoint: EndpointRow, row: ElementRow) {
      const at = target(endpoint, row)
      const settings =
        settingsOn(endpoint).find((it) => it.cluster === at?.cluster && it.side === row.side)?.attributes ??
        []
      if (!at) return []
      const view = viewOf(at.model)
      const settingOf = new Map(settings.map((it) => [it.attribute, it]))
      return attributesInOrder(at.cluster, at.model)
        .filter(({ side }) => side === row.side)
        .map((attribute) => {
          const setting = settingOf.get(attribute)
          // The Matter SDK's rule asks for every row in every run. A copy, or Object.assign, costs several times this.
          const made: Record<string, unknown> = newAttributeRow(attribute, view)
          made.type = storedTypeName(attribute)
          made.hexCode = hex(attribute.code, 4)
          made.storage = setting?.storage
          made.defaultValue = setting?.defaultValue
          made.isIncluded = setting?.isIncluded ?? false
          made.isSingleton = setting?.entry.singleton === 1
          made.isBound = setting?.entry.bounded === 1
          made.includedReportable = setting?.isReportable
          made.minInterval = setting?.entry.minInterval
          made.maxInterval = setting?.entry.maxInterval
          made.reportableChange = setting?.entry.reportableChange
          return made
        })
    },
    commands(endpoint: EndpointRow, row: ElementRow) {
      const at = target(endpoint, row)
      const uses = settingsOn(endpoint).flatMap((it) => (it.cluster === at?.cluster ? it.commands : []))
      return sortBy(new Set(uses.map(({ command }) => command)), ({ code }) => code).map((command) => {
        const goes = (direction: Flag) =>
          uses.some((it) => it.command === command && it.entry.isEnabled && it.entry.isIncoming === direction)
        return {
          ...(at && commandRow(command, viewOf(at.model))),
          hexCode: hex(command.code, 2),
          isIncoming: goes(1),
          isOutgoing: goes(0),
        }
      })
    },
  }

  const changes: Record<string, (...args: never[]) => void> = {
    deleteEndpoint: ({ endpointId }: EndpointRow) => {
      draft.deleteEndpoint(endpointId)
    },
    updateAttribute(
      endpoint: EndpointRow,
      cluster: ElementRow,
      attribute: ElementRow,
      params: { key: unknown; value: unknown }[],
    ) {
      const settings = params.map(({ key, value }) => {
        const [, , name, convert] = SETTINGS.find(([, known]) => known === key) ?? []
        if (!name || !convert)
          throw new Error(`updateAttribute has no key ${String(key)}; take one from context.updateKey`)
        return [name, convert(value)] as const
      })
      setAttribute(
        target(endpoint, { ...cluster, side: attribute.side }),
        attribute,
        Object.fromEntries(settings),
      )
    },
  }
  for (const [verb, on] of [
    ['enable', 1],
    ['disable', 0],
  ] as const) {
    for (const Side of ['Client', 'Server']) {
      const side = Side.toLowerCase()
      changes[`${verb}${Side}Cluster`] = (endpoint: EndpointRow, code: number) => {
        const at = target(endpoint, standard(code, side))
        if (at) draft.setCluster(at, on)
      }
      changes[`${verb}${Side}Attribute`] = (endpoint: EndpointRow, cluster: number, code: number) => {
        setAttribute(target(endpoint, standard(cluster, side)), standard(code, side), { included: on })
      }
    }
    for (const [direction, isIncoming] of [
      ['Incoming', 1],
      ['Outgoing', 0],
    ] as const) {
      changes[`${verb}${direction}Command`] = (
        endpoint: EndpointRow,
        cluster: number,
        code: number,
        source: string,
      ) => {
        const receiver = source === 'client' ? 'server' : 'client'
        const at = target(endpoint, standard(cluster, isIncoming ? receiver : source))
        const command =
          at &&
          found(
            at.cluster.commands.find((it) => it.code === code && it.source === source),
            'command',
            code,
          )
        if (command) draft.setCommand(at, command, isIncoming, on)
      }
    }
  }

  const withContext = Object.entries<(...args: never[]) => unknown>({ ...queries, ...changes }).map(
    ([name, run]) =>
      [name, (_context: unknown, ...args: never[]) => Promise.resolve().then(() => run(...args))] as const,
  )
  const side = { client: 'client', server: 'server' }
  const api: object = {
    ...Object.fromEntries(withContext),
    ...side,
    print,
    functions: () => Object.keys(api),
    sessionId: () => 1,
    dbEnums: () => ({ side, source: side, storageOption: { ram: 'RAM', nvm: 'NVM', external: 'External' } }),
  }
  return api
}
