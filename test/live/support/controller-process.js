// The tests' own controller. It runs inside a test's network namespace, and is told what to do over Node's channel.
// It uses matter.js alone, with its own definition of the vendor's cluster, and nothing of Zapline's.
const { config } = require('@matter/nodejs/config')

Object.assign(config, { loadProcessArgv: false, defaultStoragePath: process.argv[2] })
const { ControllerBehavior, Logger, ServerNode } = require('@matter/main')
const { ClusterModel, CommandModel, FieldModel } = require('@matter/main/model')
const { Invoke, SessionManager, Subscribe } = require('@matter/main/protocol')
const types = require('@matter/main/types')

Logger.level = process.env.ZAPLINE_MATTER_LOG ?? 'fatal'

const peers = new Map()
const controller = ServerNode.create(ServerNode.RootEndpoint.with(ControllerBehavior), {
  id: 'controller',
  network: { port: 0 },
  commissioning: { enabled: false },
  controller: { adminFabricLabel: 'tests' },
}).then(async (node) => (await node.start(), node))

/** TLV of any shape, with a struct's fields by their IDs. A number is unsigned unless it is `{ signed }`. */
function tlvOf(value, tag) {
  const { TlvType, TlvLength } = types
  const one = (type, content, length) => [
    { tag, typeLength: { type, length, value: content }, value: content },
  ]
  const container = (type, members) => [
    ...one(type),
    ...members.flat(),
    { typeLength: { type: TlvType.EndOfContainer } },
  ]
  if (value === null) return one(TlvType.Null)
  if (typeof value === 'boolean') return one(TlvType.Boolean, value)
  if (typeof value === 'string') return one(TlvType.Utf8String, value, TlvLength.TwoBytes)
  if (typeof value !== 'object') return one(TlvType.UnsignedInt, value, TlvLength.EightBytes)
  if ('signed' in value) return one(TlvType.SignedInt, value.signed, TlvLength.EightBytes)
  if (Array.isArray(value))
    return container(
      TlvType.Array,
      value.map((it) => tlvOf(it)),
    )
  return container(
    TlvType.Structure,
    Object.entries(value).map(([id, it]) => tlvOf(it, { id: Number(id) })),
  )
}

const statusOf = ({ status }) => types.Status[status]

async function reportsIn(chunks) {
  const reports = []
  for await (const chunk of chunks) for await (const report of chunk) reports.push(report)
  return reports
}

const actions = {
  async commission(name, pairingCode) {
    const node = await controller
    const peer = await node.peers.commission({
      pairingCode,
      autoSubscribe: false,
      autoStateInitialize: false,
    })
    peers.set(name, peer)
    const { fabrics } = node.state.commissioning
    return { node: peer.peerAddress.nodeId, controller: Object.values(fabrics)[0].nodeId }
  },

  async remove(name) {
    await peers.get(name).decommission()
  },

  /** After a device has restarted, its session is of no use. */
  async reconnect(name) {
    const { env, peerAddress } = peers.get(name)
    await env.get(SessionManager).handlePeerLoss(peerAddress, { cause: new Error('it has restarted') })
  },

  async read(name, endpointId, clusterId, attributeId) {
    const request = { attributeRequests: [{ endpointId, clusterId, attributeId }], isFabricFiltered: true }
    const [report] = await reportsIn(
      peers.get(name).interaction.read({ ...request, includeKnownVersions: true }),
    )
    return report.kind === 'attr-value' ? report.value : statusOf(report)
  },

  async write(name, endpointId, clusterId, attributeId, value) {
    const writeRequests = [{ path: { endpointId, clusterId, attributeId }, data: tlvOf(value) }]
    const request = { writeRequests, timedRequest: false, interactionModelRevision: 12 }
    return statusOf((await peers.get(name).interaction.write(request))[0])
  },

  /** Each field is `[type, value]` under its ID. `response` has an ID, and the types of its fields. `access` T makes it timed. */
  async invoke(name, endpoint, clusterId, commandId, fields = {}, response, access) {
    const fieldModels = (all) =>
      Object.entries(all).map(
        ([id, type]) => new FieldModel({ id: Number(id), name: `F${id}`, type, conformance: 'M' }),
      )
    const given = Object.entries(fields)
    const schema = new ClusterModel(
      { id: clusterId, name: 'Asked' },
      new CommandModel(
        {
          id: commandId,
          name: 'Ask',
          access,
          direction: 'request',
          response: response ? 'Answer' : 'status',
          conformance: 'M',
        },
        ...fieldModels(Object.fromEntries(given.map(([id, [type]]) => [id, type]))),
      ),
      ...(response
        ? [
            new CommandModel(
              { id: response.id, name: 'Answer', direction: 'response', conformance: 'M' },
              ...fieldModels(response.fields),
            ),
          ]
        : []),
    )
    const values =
      given.length > 0 ? Object.fromEntries(given.map(([id, [, value]]) => [`f${id}`, value])) : undefined
    const commands = [{ endpoint, cluster: types.ClusterType(schema), command: 'ask', fields: values }]
    const [result] = await reportsIn(peers.get(name).interaction.invoke(Invoke({ commands })))
    return result.kind === 'cmd-status' ? statusOf(result) : result.data
  },

  async subscribe(name, endpointId, clusterId) {
    const subscription = Subscribe({
      attributes: [{ endpointId, clusterId }],
      events: [{ endpointId, clusterId, isUrgent: true }],
      keepSubscriptions: true,
      minIntervalFloor: 0,
      maxIntervalCeiling: 60_000,
    })
    subscription.updated = async (chunks) => {
      for (const { kind, path, value } of await reportsIn(chunks))
        process.send({ report: { name, kind, ...path, value } })
    }
    await peers.get(name).interaction.subscribe(subscription)
  },
}

process.on('message', ({ number, action, args }) => {
  actions[action](...args).then(
    (result) => process.send({ number, result }),
    (error) => process.send({ number, error: `${action}: ${error.stack}` }),
  )
})
process.on('disconnect', () => process.exit())
