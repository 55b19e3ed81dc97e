// Rules about which features and elements of one cluster are on.
import type { JsonPath } from '../configuration/configuration'
import { featureMapOf } from '../configuration/entries'
import { assessCluster, type Assessed } from '../conformance/assess'
import { choiceGroups } from '../conformance/choices'
import { requiresSide, type DeviceDemand } from '../conformance/device-rules'
import type { Feature } from '../model/declarations'
import { FEATURE_MAP } from '../model/lookup'
import type { ClusterElement } from '../model/model'
import { addressOf, switchOperation } from '../operations/addresses'
import { attributePath, clusterPath, type ClusterSetting, type Endpoint } from '../project/project'
import { listOf } from '../util/words'
import { automatic, placeOf, suggested, type Scope } from './finding'

type Item = ClusterElement | Feature

export function checkElements(
  scope: Scope,
  endpoint: Endpoint,
  setting: ClusterSetting,
  demands: readonly DeviceDemand[],
): void {
  const { cluster, entry } = setting
  const place = placeOf(endpoint, setting)
  const address = addressOf(endpoint, setting)
  const { features, attributes, commands, events } = assessCluster({
    model: scope.project.model,
    cluster,
    entry,
    demands,
  })
  const switching = (item: Item, isOn: boolean) =>
    [
      'kind' in item
        ? `${isOn ? 'enable' : 'disable'} ${item.name}`
        : `turn ${item.name} ${isOn ? 'on' : 'off'}`,
      switchOperation(address, item, isOn),
    ] as const

  const checkOne = ({ element, status, eventually, isOn, authority, reason }: Assessed<Item>) => {
    const isMissing = status === 'mandatory' && isOn === false
    if (!isMissing && (!isOn || status === 'mandatory' || status === 'optional' || status === 'undecided'))
      return
    const { name } = element
    const kind = 'kind' in element ? element.kind : 'feature'
    const [own, path] = [scope.within({ element: name }), pathOf(setting, element)]
    const values = { place, kind, name, reason: reason(), what: `${kind} ${name}` }
    if (isMissing) {
      const code =
        kind === 'feature'
          ? 'missing-feature'
          : authority === 'request'
            ? 'missing-response'
            : 'missing-element'
      own.add(code, path, values, automatic(...switching(element, true)))
    } else if (status === 'disallowed') {
      own.add(
        kind === 'feature' ? 'disallowed-feature' : 'disallowed-element',
        path,
        values,
        automatic(...switching(element, false)),
      )
    } else if (status === 'deprecated')
      own.add('deprecated', path, values, suggested(...switching(element, false)))
    // Only what the user could do without is worth a warning, and a cluster's one finding stands for its parts.
    else if (eventually === 'optional' && cluster.apiMaturity !== 'provisional')
      own.add('provisional', path, values)
  }

  const checkChoices = (items: readonly Assessed<Item>[]) => {
    for (const { choice, members } of choiceGroups(items)) {
      const on = members.filter(({ isOn }) => isOn === true)
      const isShort = members.filter(({ isOn }) => isOn !== false).length < choice.min
      if (!isShort && on.length <= (choice.max ?? Infinity)) continue
      const { element } = (isShort ? members.find(({ isOn }) => !isOn) : on.at(-1)) ?? {}
      const bound = choice.min === choice.max ? 'exactly' : isShort ? 'at least' : 'at most'
      const values = {
        place,
        wanted: `${bound} ${isShort ? choice.min : choice.max}`,
        names: listOf(
          members.map((it) => it.element.name),
          'and',
        ),
        found: on.length === 0 ? 'none is' : `${on.length} ${on.length === 1 ? 'is' : 'are'}`,
      }
      scope.add(
        'unmet-choice',
        pathOf(setting, element),
        values,
        element && suggested(...switching(element, isShort)),
      )
    }
  }

  const isDemanded = demands.some(
    (it) => it.cluster === cluster && requiresSide(it.requirement, address.side),
  )
  if (!isDemanded && (cluster.apiMaturity === 'provisional' || cluster.apiMaturity === 'deprecated'))
    scope.add(cluster.apiMaturity, clusterPath(setting), { place, what: 'the cluster' })
  // Features come first, since mending one can change what is asked of the elements.
  for (const items of [features, [...attributes, ...commands, ...events]]) {
    items.forEach(checkOne)
    checkChoices(items)
  }
  const [first] = features
  // XML that lists no feature may keep them in a plain bitmap, so it proves nothing.
  for (let bit = 0, map = first ? featureMapOf(entry) : 0n; map > 0n; bit++, map >>= 1n) {
    if (map & 1n && !features.some(({ element }) => element.bit === bit))
      scope.add('unknown-feature', pathOf(setting, first?.element), { place, bit })
  }
}

/** The item's own entry, or its cluster's where it has none. */
function pathOf(setting: ClusterSetting, item: Item | undefined): JsonPath {
  const cluster = clusterPath(setting)
  if (!item) return cluster
  if (!('kind' in item)) {
    const featureMap = setting.attributes.find(({ attribute }) => attribute.code === FEATURE_MAP)
    return featureMap ? [...attributePath(featureMap), 'defaultValue'] : cluster
  }
  const own =
    setting.attributes.find(({ attribute }) => attribute === item) ??
    setting.commands.find(({ command }) => command === item) ??
    setting.events.find(({ event }) => event === item)
  return own ? [...cluster, `${item.kind}s`, own.index] : cluster
}
