// What happens to `.zap` files: editing by hand, merging, and outliving their SDK.
import { hex } from './tidy-model.mjs'

const clustersOf = (zap) => zap.endpointTypes.flatMap(({ clusters }) => clusters)
const entriesOf = (list) => (zap) => clustersOf(zap).flatMap((cluster) => cluster[list] ?? [])
const [attributes, commands, events] = ['attributes', 'commands', 'events'].map(entriesOf)
const ofType = (pattern) => (zap) => attributes(zap).filter(({ type }) => pattern.test(type))

const on =
  (candidates, change) =>
  ({ zap }, random) => {
    const entry = random.pick(candidates(zap))
    if (entry) change(entry, random, zap)
  }

const setting = (candidates, choices) =>
  on(candidates, (entry, random) => {
    const [key, values] = random.pick(Object.entries(choices))
    entry[key] = random.pick(values)
  })

const defaults = (types, defaultValue) => setting(ofType(types), { defaultValue })
const FLAGS = [true, false, '1', '0', null, 0, undefined]

const withList = (change) =>
  on(clustersOf, (cluster, random) => {
    const list = cluster[random.pick(['attributes', 'commands', 'events'])]
    if (list?.length > 0) change(list, random)
  })

function asFormat0({ zap }) {
  delete zap.fileFormat
  zap.featureLevel = 80
  for (const endpoint of zap.endpoints) {
    const type = zap.endpointTypes[endpoint.endpointTypeIndex]
    Object.assign(endpoint, { endpointVersion: 1, deviceIdentifier: type.deviceTypeCode })
  }
  for (const type of zap.endpointTypes) {
    for (const key of ['id', 'deviceTypeRef', 'deviceTypes', 'deviceVersions', 'deviceIdentifiers'])
      delete type[key]
    for (const cluster of [...type.clusters]) {
      const other = cluster.side === 'server' ? 'client' : 'server'
      const { name, code, mfgCode, define } = cluster
      if (!type.clusters.some((it) => it.code === code && it.side === other))
        type.clusters.push({ name, code, mfgCode, define, side: other, enabled: 0, commands: [] })
    }
    const directed = type.clusters.flatMap((cluster) =>
      cluster.commands.splice(0).map((command) => ({ cluster, command })),
    )
    for (const { cluster, command } of directed) {
      const { name, code, mfgCode, source, isIncoming } = command
      const list = type.clusters.find((it) => it.code === cluster.code && it.side === source)?.commands ?? []
      if (!list.some((it) => it.name === name))
        list.push({ name, code, mfgCode, source, incoming: 0, outgoing: 0 })
      list.find((it) => it.name === name)[isIncoming ? 'incoming' : 'outgoing'] = 1
    }
  }
}

export const ZAP_ODDITIES = {
  'default spelling': defaults(/^(int|enum|bitmap)/, ['0X1f', ' 5', '5 ', '+5', '007', '', null, 5, '0x5']),
  'default that does not fit': defaults(/^(int8|int16|enum8|boolean)/, ['0x254', '70000', '0x12345']),
  'long default that does not fit': defaults(/^int(24|32)/, ['0x0102030405']),
  'default that is no number': defaults(/^(int|enum)/, ['null', 'off', '1.5', 'MY_DEFAULT']),
  'negative default': defaults(/^int/, ['-1', '-20']),
  'truth as a default': defaults(/^boolean/, ['true', 'false', true]),
  'float default': defaults(/single|double/, ['1.5', '-0.25', '0.0', '0x3F800000']),
  'string default': defaults(/string/, ['123', 'a b', null, ' ', '0x00']),
  'string that is too long': defaults(/string/, ['a'.repeat(40)]),
  'attribute flag in the file': setting(attributes, {
    included: FLAGS,
    singleton: FLAGS,
    bounded: [0, null, '0', false],
    reportable: FLAGS,
  }),
  'command flag in the file': setting(commands, { isEnabled: FLAGS.slice(0, -1) }),
  'event flag in the file': setting(events, { included: [...FLAGS, 12] }),
  'cluster flag in the file': setting(clustersOf, { enabled: FLAGS }),
  'flag as a word': ({ zap }, random) => {
    const key = random.pick(['enabled', 'included', 'singleton', 'reportable'])
    setting(key === 'enabled' ? clustersOf : attributes, { [key]: ['true'] })({ zap }, random)
  },
  'odd storage': setting(attributes, { storageOption: [null, 'ram', 'Flash', undefined] }),
  'reporting as text': setting(attributes, {
    minInterval: ['5', '0x0005', null],
    maxInterval: ['0xFFFE', '60'],
    reportableChange: ['1', null],
  }),
  'code as decimal text': on(
    (zap) => [...clustersOf(zap), ...attributes(zap), ...commands(zap)],
    (entry) => (entry.code = String(entry.code)),
  ),
  'profile as text': on(
    (zap) => zap.endpoints,
    (endpoint) => (endpoint.profileId = hex(Number(endpoint.profileId))),
  ),
  'device ID as text': on(
    (zap) => zap.endpointTypes,
    (type) => {
      type.deviceTypeCode = hex(Number(type.deviceTypeCode))
      type.deviceIdentifiers = [type.deviceTypeCode]
    },
  ),
  'missing label': on(
    (zap) => [...attributes(zap), ...commands(zap), ...events(zap)],
    (entry, random) => delete entry[random.pick(['name', 'side', 'type'])],
  ),
  'extra key': setting((zap) => [zap, ...zap.endpoints, ...clustersOf(zap), ...attributes(zap)], {
    note: ['mine', 1, {}],
  }),
  'renamed element': setting((zap) => [...attributes(zap), ...commands(zap)], { name: ['OldName'] }),
  'renamed cluster': setting(clustersOf, { name: ['Old Cluster'], define: ['OLD_CLUSTER'] }),
  'stale type': setting(attributes, { type: ['int8u', 'OldEnum'] }),
  'stale element': withList((list) => list.push({ ...list[0], name: 'Stale', code: 0x77 })),
  'stale cluster': on(
    (zap) => zap.endpointTypes,
    ({ clusters }, random) =>
      clusters.push({ ...structuredClone(clusters[0]), name: 'Scenes', code: 5, enabled: random.below(2) }),
  ),
  'stale device type': on(
    (zap) => zap.endpointTypes,
    (type) => (type.deviceTypeName = type.deviceTypes[0].name = 'old-light'),
  ),
  'entry listed twice': withList((list, random) => list.push({ ...random.pick(list) })),
  'entries out of order': withList((list, random) => list.push(...random.shuffled(list.splice(0)))),
  'clusters out of order': on(
    (zap) => zap.endpointTypes,
    (type, random) => (type.clusters = random.shuffled(type.clusters)),
  ),
  'endpoints out of order': ({ zap }) => zap.endpoints.reverse(),
  'shared endpoint type': ({ zap }) =>
    zap.endpoints.push({ ...zap.endpoints[0], endpointId: 10 + zap.endpoints.length }),
  'unused endpoint type': ({ zap }) => zap.endpoints.length > 1 && zap.endpoints.pop(),
  'odd endpoint value': setting((zap) => zap.endpoints, {
    parentEndpointIdentifier: [1, 99, undefined],
    networkId: ['Primary', '0', 1],
  }),
  'missing option': ({ zap }, random) => zap.keyValuePairs.splice(random.below(3), 1),
  'file format 0': asFormat0,
}
