// The table of a Zigbee device's reported attributes. Matter has none, since each subscriber chooses its intervals.
import { protocolOfType } from '../../../src-shared/configuration/protocols'
import type { Attribute } from '../../../src-shared/model/model'
import { attributePath, type AttributeSetting, type Project } from '../../../src-shared/project/project'
import { storageLayout } from '../../../src-shared/project/storage'
import { hex, parseDecimal } from '../../../src-shared/values/numbers'
import { parseValue, type Value } from '../../../src-shared/values/parse-value'
import { rangeOfWidth, shapeOf, type NumberShape } from '../../../src-shared/values/shape'
import type { Generation } from '../engine/call'
import { infinityBits } from './attributes'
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

/** Undefined for a discrete type, of which every change is reported. */
function analogShapeOf(attribute: Attribute): NumberShape | undefined {
  const [{ type }, shape] = [attribute, shapeOf(attribute)]
  if (type?.kind !== 'atomic' || type.isDiscrete) return undefined
  return (shape.kind === 'integer' || shape.kind === 'float') && shape.size <= 8 ? shape : undefined
}

/** A change is spelled as a default is, but must be a number of its type and not merely a bit pattern that fits. */
function parseChange(attribute: Attribute, shape: NumberShape, given: number | string): Value {
  const text = String(given)
  const invalid = (why: string): Value => ({ kind: 'invalid', problem: `is ${text}, ${why}` })
  const value = parseValue(attribute, text)
  if (shape.kind === 'integer' && shape.size >= 7 && typeof given === 'number' && Math.abs(given) >= 2 ** 53)
    return invalid('or near it: from 2^53 a number is exact only in quotes')
  return fits(value, shape, text) ? value : invalid(`which does not fit in ${attribute.typeName}`)
}

function fits(value: Value, { size, isSigned }: NumberShape, text: string): boolean {
  if (value.kind === 'integer') {
    const { min, max } = rangeOfWidth(size, isSigned)
    return value.value >= min && value.value <= max
  }
  if (value.kind !== 'float') return true
  const magnitude = BigInt.asUintN(8 * size - 1, value.bits)
  const hasVanished = magnitude === 0n && Boolean(parseDecimal(text))
  return magnitude < infinityBits(size) && !hasVanished
}
