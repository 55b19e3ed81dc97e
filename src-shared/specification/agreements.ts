// What the specification says only in prose of a cluster's defaults, by cluster ID and attribute name.
import type { Constraint } from './specification'

export interface Agreement {
  /** The nearest value that agrees with the FeatureMap. */
  readonly corrected: (value: bigint, features: bigint) => bigint
  /** Completes "…, but". */
  readonly rule: string
  /** Whether commands or the application soon change it. */
  readonly isState?: true
}

type ByAttribute<Rule> = Readonly<Record<number, Readonly<Record<string, Rule | undefined>> | undefined>>

const has = (features: bigint, bit: number) => ((features >> BigInt(bit)) & 1n) === 1n
const oneOf = (value: bigint, allowed: readonly bigint[]) =>
  allowed.includes(value) ? value : (allowed[0] ?? value)
const withBit = (value: bigint, bit: bigint, isSet: boolean) =>
  isSet ? value | (1n << bit) : value & ~(1n << bit)

/** Each mode's value, with the bit of its feature. */
const colorMode = (...modes: [bigint, number][]): Agreement => ({
  corrected: (value, features) =>
    oneOf(
      value,
      modes.flatMap(([mode, bit]) => (has(features, bit) ? mode : [])),
    ),
  rule: 'it must be a mode that the features allow',
  isState: true,
})

export const AGREEMENTS: ByAttribute<Agreement> = {
  // Door Lock
  0x0101: {
    SupportedOperatingModes: {
      corrected: (value) => (value | 0xffe0n) & ~0x9n,
      rule: 'a supported mode has a clear bit, so Normal and NoRemoteLockUnlock must be clear, and bits 5 to 15 set',
    },
  },
  // Window Covering
  0x0102: {
    ConfigStatus: {
      corrected: (value, features) => withBit(withBit(value, 3n, has(features, 2)), 4n, has(features, 4)),
      rule: 'its bits LiftPositionAware and TiltPositionAware must match those features',
      isState: true,
    },
  },
  // Thermostat
  0x0201: {
    ControlSequenceOfOperation: {
      corrected(value, features) {
        const [heats, cools] = [has(features, 0), has(features, 1)]
        return oneOf(value, heats && cools ? [4n, 5n] : heats ? [2n, 3n] : cools ? [0n, 1n] : [])
      },
      rule: 'it must match the features Heating and Cooling',
    },
  },
  // Fan Control
  0x0202: {
    FanModeSequence: {
      corrected: (value, features) => oneOf(value, has(features, 1) ? [2n, 3n, 4n] : [0n, 1n, 5n]),
      rule: 'it must have Auto just if that feature is on',
    },
  },
  // Color Control
  0x0300: {
    ColorCapabilities: {
      corrected: (_, features) => features & 0x1fn,
      rule: 'it must have the bits of FeatureMap',
    },
    ColorMode: colorMode([0n, 0], [1n, 3], [2n, 4]),
    EnhancedColorMode: colorMode([0n, 0], [1n, 3], [2n, 4], [3n, 1]),
  },
}

const between = (min: string, max: string): Constraint => ({
  min: { attribute: min },
  max: { attribute: max },
})
const setpoints = (mode: string, short: string) => {
  const absolute = between(`AbsMin${short}SetpointLimit`, `AbsMax${short}SetpointLimit`)
  const limits = between(`Min${short}SetpointLimit`, `Max${short}SetpointLimit`)
  return {
    [`Min${short}SetpointLimit`]: absolute,
    [`Max${short}SetpointLimit`]: absolute,
    [`Occupied${mode}Setpoint`]: limits,
    [`Unoccupied${mode}Setpoint`]: limits,
  }
}

export const LIMITS_IN_PROSE: ByAttribute<Constraint> = {
  // Thermostat
  0x0201: { ...setpoints('Heating', 'Heat'), ...setpoints('Cooling', 'Cool') },
}

/** The attribute whose last value a start-up attribute can ask for. The SDK ignores both if either is in RAM. */
export const RESTORED_AT_START_UP: ByAttribute<string> = {
  0x0006: { StartUpOnOff: 'OnOff' },
  0x0008: { StartUpCurrentLevel: 'CurrentLevel' },
  0x0050: { StartUpMode: 'CurrentMode' },
}
