// An SDK has hundreds of clusters and a device uses few. A fault in the others is not its maker's business.
import type { Diagnostic } from '../diagnostics/diagnostic'
import { strictly } from '../diagnostics/policy'
import type { Report } from '../diagnostics/report'
import { diagnosticOf, duplicateFaults, ownFaults, unextendedFaults } from '../model/check'
import type { XmlFault } from '../model/declarations'
import type { Cluster, ClusterElement, DataModel, DataType } from '../model/model'
import { sum } from '../util/collections'
import { derived } from '../util/memo'
import { enabledClusters, type ClusterSetting, type EndpointType, type Project } from './project'

function elementsIn({ attributes, commands, events }: ClusterSetting): ClusterElement[] {
  return [
    ...attributes.filter(({ isIncluded }) => isIncluded).map(({ attribute }) => attribute),
    ...commands.filter(({ entry }) => entry.isEnabled).map(({ command }) => command),
    ...events.filter(({ entry }) => entry.included).map(({ event }) => event),
  ]
}

function partsOf(element: ClusterElement | DataType): (ClusterElement | DataType | null)[] {
  if (element.kind === 'attribute') return [element.type]
  const types = 'fields' in element ? element.fields.map(({ type }) => type) : []
  return element.kind === 'command' ? [...types, element.response] : types
}

function clusterFaults(cluster: Cluster, { packs }: DataModel): XmlFault[] {
  const extensions = packs.flatMap((pack) =>
    pack.declarations.extensions
      .filter(({ clusterCode }) => clusterCode === cluster.code)
      .flatMap((extension) => pack.faults.of(extension)),
  )
  return [...cluster.pack.faults.of(cluster), ...extensions]
}

/** An element that reading left out stops a build only if the configuration misses one. */
function withLeftOut(fault: XmlFault, isMissed: boolean): Diagnostic {
  return diagnosticOf(fault, fault.leftOut === null || isMissed ? fault.severity : 'warning')
}

const faultsOfSetting = derived((setting: ClusterSetting, model: DataModel): Diagnostic[] => {
  const { cluster, entry } = setting
  const enabled = elementsIn(setting)
  const used = new Set<ClusterElement | DataType>(enabled)
  for (const element of used) for (const part of partsOf(element)) if (part) used.add(part)
  // Zigbee's tables leave out an attribute of no basic type. Matter's need its size.
  const isStored = (element: unknown) =>
    model.category !== 'zigbee' &&
    setting.side === 'server' &&
    setting.attributes.some(({ attribute, storage }) => attribute === element && storage !== 'External')
  const listed = () =>
    sum([...(entry.attributes ?? []), ...(entry.events ?? [])], (it) => it.included) +
    sum(entry.commands ?? [], (it) => it.isEnabled)
  const faults = [
    ...duplicateFaults(cluster, model.duplicates),
    ...clusterFaults(cluster, model).map((fault) => withLeftOut(fault, listed() > enabled.length)),
  ]
  for (const element of used)
    for (const it of ownFaults(element, model))
      faults.push(it.code === 'unknown-type' && isStored(element) ? strictly(it) : it)
  return faults
})

/** What custom XML says is never dropped silently, whether or not it is used. */
const droppedFromCustomXml = derived((model: DataModel) =>
  model.packs
    .filter(({ isCustom }) => isCustom)
    .flatMap((pack) => [
      ...pack.faults
        .all()
        .filter(({ code, leftOut }) => code === 'unread-markup' || leftOut !== null)
        .map((fault) => diagnosticOf(fault, 'warning')),
      ...unextendedFaults(model, pack),
    ]),
)

/** Those of the clusters and device types that the file names and that reading left out. */
function missedFaults({ model, configuration, endpointTypes }: Project): Diagnostic[] {
  const isWhole = ({ entry, clusters, deviceTypes }: EndpointType) =>
    deviceTypes.length === entry.deviceTypes.length &&
    sum(clusters, (it) => it.entry.enabled) === sum(entry.clusters, (it) => it.enabled)
  if (endpointTypes.every(isWhole)) return []
  const isNamed = (name: string) =>
    configuration.endpointTypes.some(
      ({ clusters, deviceTypes }) =>
        clusters.some((it) => it.enabled && it.name === name) || deviceTypes.some((it) => it.name === name),
    )
  return model.packs
    .flatMap(({ faults }) => faults.all())
    .filter(({ ownerLine, leftOut }) => ownerLine === null && leftOut !== null && isNamed(leftOut))
    .map((fault) => diagnosticOf(fault))
}

export function reportUsedFaults(project: Project, report: Report): void {
  const { model, endpointTypes } = project
  report.include(droppedFromCustomXml(model))
  report.include(missedFaults(project))
  for (const { deviceType } of endpointTypes.flatMap(({ deviceTypes }) => deviceTypes))
    report.include(deviceType.pack.faults.of(deviceType).map((it) => diagnosticOf(it)))
  for (const setting of enabledClusters(endpointTypes)) report.include(faultsOfSetting(setting, model))
}

/** Templates can read all of custom XML. When one fails, a value that is missing there may be why. */
export function reportLikelyCauses({ model }: Project, report: Report): void {
  const faults = model.packs.flatMap(({ isCustom, faults }) => (isCustom ? faults.all() : []))
  report.warn(faults.filter(({ code }) => code === 'missing-xml-value').map((it) => diagnosticOf(it)))
}
