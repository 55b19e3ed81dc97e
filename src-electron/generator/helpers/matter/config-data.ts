import { isRecord } from '#shared/util/collections'
import type { Call } from '#electron/generator/engine/call'
import { Misuse } from '#electron/generator/engine/failure'
import { textOf } from '../arguments'
import { value } from '../define'

/** A list in the package's `config-data` resource. */
export function configList({ generation }: Call, name: string): readonly unknown[] | undefined {
  const data = generation.templates.resources.get('config-data')?.data
  if (!isRecord(data) || !Object.hasOwn(data, name)) return undefined
  const list = data[name] ?? []
  if (Array.isArray(list)) return list as unknown[]
  throw new Misuse(`needs ${name} in the resource "config-data" to be a list`)
}

function resourceList({ generation }: Call, name: string): readonly unknown[] | undefined {
  const data = generation.templates.resources.get(name)?.data
  return Array.isArray(data) ? data : undefined
}

/** Those of Matter 1.0, whose SDK has no list of its own. */
const FIRST_WEAK_ENUMS = `AttributeWritePermission BarrierControlBarrierPosition BarrierControlMovingState ColorControlOptions
  ColorLoopAction ColorLoopDirection ColorMode ContentLaunchStatus ContentLaunchStreamingType EnhancedColorMode
  HardwareFaultType HueDirection HueMoveMode HueStepMode IdentifyEffectIdentifier IdentifyEffectVariant
  IdentifyIdentifyType InterfaceType KeypadLockout LevelControlOptions MoveMode NetworkFaultType
  OnOffDelayedAllOffEffectVariant OnOffDyingLightEffectVariant OnOffEffectIdentifier PHYRateType RadioFaultType
  RoutingRole SaturationMoveMode SaturationStepMode SecurityType SetpointAdjustMode StartUpOnOffValue StatusCode
  StepMode TemperatureDisplayMode WiFiVersionType`

export const configListHelpers = [
  value(
    'isWeaklyTypedEnum',
    "Whether the enum `name` is in the manifest's resource `weak-enum-list`. Without that resource, Matter 1.0's list is used.",
    (call, [name]) =>
      (resourceList(call, 'weak-enum-list') ?? FIRST_WEAK_ENUMS.split(/\s+/)).includes(textOf(name)),
  ),
  value(
    'isLegacyStruct',
    "Whether the struct `name` is in the manifest's resource `legacy-struct-list`.",
    (call, [name]) => resourceList(call, 'legacy-struct-list')?.includes(name) ?? false,
  ),
  value(
    'isInConfigList',
    "Whether `text` is in the list `listName` of the manifest's resource `config-data`. A missing list stops the generation.",
    (call, [text, name]) => {
      const list = configList(call, textOf(name))
      if (!list) throw new Misuse(`finds no list ${textOf(name)} in the resource "config-data"`)
      return list.includes(text)
    },
  ),
]
