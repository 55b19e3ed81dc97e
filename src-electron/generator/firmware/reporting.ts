// The table of a Zigbee device's reported attributes. Matter has none, since each subscriber chooses its intervals.
import { protocolOfType } from '#shared/configuration/protocols'
import { attributePath, type AttributeSetting, type Project } from '#shared/project/project'
import { storageLayout } from '#shared/project/storage'
import { hex } from '#shared/values/numbers'
import { analogShapeOf, parseChange } from '#shared/values/reportable-change'
import type { Generation } from '../engine/call'
import type { Identifiers } from './identifiers'
import { idName, sideName } from './ids'

/** As a maximum interval this turns reports off, so an interval that is too long becomes one second less. */
const NEVER = 0xffff

const SETTING_NAMES = {
  minInterval: 'minimum interval',
  maxInterval: 'maximum interval',
  reportableChange: 'reportable change',
}

type Warn = (key: keyof typeof SETTING_NAMES, problem: string, instead: number) => void

/** Undefined for a Matter device. */
export function reportingTable(generation: Generation, names: Identifiers) {
  if (!isZigbee(generation.project)) return undefined
  const rows = storageLayout(generation.project).endpoints.flatMap(({ endpoint, clusters }) =>
    clusters
      .flatMap(({ slots }) => slots.map(({ setting }) => setting))
      .filter(({ isReportable }) => isReportable)
      .map((setting) => ({
        endpoint: endpoint.id,
        side: sideName(setting.owner),
        cluster: idName(names, setting.owner.cluster),
        id: idName(names, setting.attribute),
        ...reportingOf(setting, warner(generation, setting)),
      })),
  )
  return { rows }
}

/** `zcl.properties`, dotdot and the oldest Matter manifests name no protocol, so there the profiles decide. */
function isZigbee({ model: { category }, configuration, endpointTypes }: Project): boolean {
  if (category !== null) return category === 'zigbee'
  return endpointTypes.some(({ index }) => protocolOfType(configuration, index) === 'zigbee')
}

function warner({ project, report }: Generation, setting: AttributeSetting): Warn {
  return (key, problem, instead) => {
    report.add('unfit-reporting', project.locate([...attributePath(setting), key]), {
      setting: SETTING_NAMES[key],
      attribute: `${setting.attribute.name} of ${setting.owner.cluster.name}`,
      problem,
      instead,
    })
  }
}

function reportingOf({ attribute, entry }: AttributeSetting, warn: Warn) {
  const interval = (key: 'minInterval' | 'maxInterval') => {
    const seconds = entry[key] ?? 0
    if (seconds >= 0 && seconds <= NEVER) return seconds
    const nearest = seconds < 0 ? 0 : NEVER - 1
    warn(key, `is ${seconds}, outside 0 to ${NEVER} seconds`, nearest)
    return nearest
  }
  const [minInterval, maxInterval] = [interval('minInterval'), interval('maxInterval')]
  const shape = analogShapeOf(attribute)
  const change = shape && parseChange(attribute, shape, entry.reportableChange ?? 0)
  if (change?.kind === 'invalid') warn('reportableChange', change.problem, 0)
  return {
    minInterval,
    maxInterval,
    isAnalog: shape !== undefined,
    changeBits: hex(change && 'bits' in change ? change.bits : 0n),
  }
}
