// Mistakes that people make in a .zap file. They are made in its JSON, so that none of Zapline's operations mends them.
const [FEATURE_MAP, CLUSTER_REVISION] = [0xfffc, 0xfffd]

const serversOf = (type) => type.clusters.filter(({ enabled, side }) => enabled && side === 'server')
const remove = (list, item) => list.splice(list.indexOf(item), 1)

function changeGlobal(cluster, code, change) {
  const attribute = cluster.attributes?.find((it) => it.code === code)
  if (attribute) attribute.defaultValue = String(change(Number(attribute.defaultValue) || 0))
}

function drop(key) {
  return ({ cluster, random }) => {
    const items = cluster[key]?.filter(({ code }) => code < 0xf000) ?? []
    if (items.length > 0) remove(cluster[key], random.pick(items))
  }
}

function borrow(key) {
  return ({ cluster, donors, random }) => {
    const items = donors
      .flatMap(serversOf)
      .filter(({ code }) => code === cluster.code)
      .flatMap((it) => it[key] ?? [])
      .filter(({ name }) => !cluster[key]?.some((it) => it.name === name))
    if (items.length > 0) (cluster[key] ??= []).push(random.pick(items))
  }
}

const DAMAGES = [
  drop('attributes'),
  drop('commands'),
  borrow('attributes'),
  borrow('commands'),
  ({ cluster, random }) => changeGlobal(cluster, FEATURE_MAP, (map) => map ^ (1 << random.below(6))),
  ({ cluster, random }) => changeGlobal(cluster, CLUSTER_REVISION, (it) => it + random.pick([-1, 1])),
  ({ type, cluster }) => remove(type.clusters, cluster),
  ({ type, donors, random }) => {
    const cluster = random.pick(donors.flatMap(serversOf))
    if (!type.clusters.some(({ code }) => code === cluster.code)) type.clusters.push(cluster)
  },
  ({ type }) => type.deviceVersions[0]++,
  ({ type, donors, random }) => {
    const donor = random.pick(donors)
    if (type.deviceTypes.some(({ code }) => code === donor.deviceTypes[0]?.code)) return
    for (const key of ['deviceTypes', 'deviceVersions', 'deviceIdentifiers'])
      type[key].push(...donor[key].slice(0, 1))
  },
  ({ zap, endpoint }) => {
    const endpointId = Math.max(...zap.endpoints.map((it) => it.endpointId).filter((id) => id < 0xff00)) + 1
    zap.endpoints.push({ ...endpoint, endpointId })
  },
]

/** A copy with one mistake. `donors` are endpoint types to take foreign parts from. */
export function damaged(original, donors, random) {
  for (;;) {
    const zap = structuredClone(original)
    // Code serves most of the root, so mistakes there would mostly not count.
    const others = zap.endpoints.filter(({ endpointId }) => endpointId !== 0)
    const endpoint = random.pick(others.length > 0 && random.chance(85) ? others : zap.endpoints)
    const type = zap.endpointTypes[endpoint.endpointTypeIndex]
    if (serversOf(type).length === 0) continue
    random.pick(DAMAGES)({ zap, endpoint, type, cluster: random.pick(serversOf(type)), donors, random })
    if (JSON.stringify(zap) !== JSON.stringify(original)) return zap
  }
}
