// A running device, as the editor shows it.
import { DESCRIPTOR_CLUSTER } from '#shared/model/lookup'
import type { LiveAttribute, LiveCluster, RunView } from '#shared/rest/running/views'
import { elementPath, pathKey, type Started } from '#electron/live/messages'
import type {
  AttributePlan,
  DevicePlan,
  EndpointPlan,
  Identified,
  PlannedStruct,
  PlannedValue,
  ValueType,
} from '#electron/live/plan/plan'
import { emptyValue, textOfValue } from '#electron/live/plan/values'
import { qrPath } from '#electron/live/qr'
import { groupedCode, unrepresentedLines } from '#electron/live/wording'

/** Its first four attributes only repeat the file. */
const LAST_DESCRIPTOR_LIST = 3

type Shown = Pick<RunView, 'pairing' | 'unrepresented' | 'endpoints' | 'endpoint' | 'clusters'>

export function shownOf(
  plan: DevicePlan | undefined,
  started: Started | undefined,
  values: ReadonlyMap<string, PlannedValue>,
  wanted: number | undefined,
): Shown {
  if (!plan || !started)
    return { pairing: null, unrepresented: [], endpoints: [], endpoint: null, clusters: [] }
  const [{ qrCode, manualCode, port, fabrics }, { endpoints }] = [started, plan]
  const shown =
    endpoints.find(({ id }) => id === wanted) ?? endpoints.find(({ id }) => id > 0) ?? endpoints[0]
  return {
    pairing: { qrCode, manualCode: groupedCode(manualCode), picture: qrPath(qrCode), port, fabrics },
    unrepresented: unrepresentedLines(started.unrepresented),
    endpoints: endpoints.map(({ id, deviceTypes }) => ({ id, name: deviceTypes[0]?.name ?? '' })),
    endpoint: shown?.id ?? null,
    clusters: shown ? clustersOf(shown, values) : [],
  }
}

function clustersOf(
  { id: endpoint, servers, clients }: EndpointPlan,
  values: ReadonlyMap<string, PlannedValue>,
): LiveCluster[] {
  const served = servers.flatMap((server): LiveCluster[] => {
    const attributes = server.attributes.flatMap((attribute) => {
      const value = values.get(pathKey(elementPath(endpoint, server, attribute)))
      const isRepeated = server.id === DESCRIPTOR_CLUSTER && attribute.id <= LAST_DESCRIPTOR_LIST
      return value === undefined || isRepeated ? [] : [attributeOf(attribute, value)]
    })
    // The host's own clusters give no values.
    if (attributes.length === 0 && (server.attributes.length > 0 || server.events.length === 0)) return []
    const actions = server.events.map((it) => actionOf(it, it.type))
    return [{ id: server.id, name: server.name, side: 'server', attributes, actions }]
  })
  const sending = clients
    .filter(({ commands }) => commands.length > 0)
    .map(({ id, name, commands }): LiveCluster => {
      return {
        id,
        name,
        side: 'client',
        attributes: [],
        actions: commands.map((it) => actionOf(it, it.request)),
      }
    })
  return [...served, ...sending]
}

function actionOf({ id, name }: Identified, type: PlannedStruct) {
  return { id, name, fields: type.fields.length > 0 ? JSON.stringify(emptyValue(type)) : '' }
}

function attributeOf({ id, name, type }: AttributePlan, value: PlannedValue): LiveAttribute {
  const items =
    type.kind === 'boolean'
      ? ['false', 'true']
      : type.kind === 'integer'
        ? type.items?.map((it) => it.name)
        : undefined
  const choices = items && type.isNullable ? [...items, 'null'] : items
  const takes = choices ? '' : rangeText(type) + (type.isNullable ? ', or null' : '')
  return { id, name, value: textOfValue(type, value), choices, takes }
}

function rangeText(type: ValueType): string {
  if (type.kind === 'integer') return type.isBitmap ? 'A bitmap' : `${type.min} to ${type.max}`
  if (type.kind === 'text') return `Text of up to ${type.maxLength} bytes`
  if (type.kind === 'bytes') return `Up to ${type.maxLength} bytes in hexadecimal`
  return type.kind === 'list' || type.kind === 'struct' ? `A ${type.kind} in JSON` : 'A number'
}
