// What the Matter SDK's code-driven servers still take from a file, by cluster ID. An entry counts only in an SDK where
// its cluster is code-driven. Attributes go by the specification's names, and features by their mnemonics.
import type { Amount, Constraint } from './specification'

export interface CodeDrivenServer {
  /** Elements that the specification can require, and that the device has only if the file enables them. */
  readonly follows?: readonly string[]
  /** Attributes whose defaults it reads and does not correct. */
  readonly reads?: readonly string[]
  /** It aborts unless each of these is stored, where all the features beside it are on. */
  readonly needs?: Readonly<Record<string, readonly string[]>>
  /** It aborts unless these defaults are within their limits. */
  readonly asserts?: Readonly<Record<string, Constraint>>
  /** It aborts unless the FeatureMap passes this test. The text says what it wants. */
  readonly features?: readonly [wanted: string, holds: (map: bigint) => boolean]
}

const above = (attribute: string): Amount => ({ operation: 'add', operands: [{ attribute }, 1n] })
const span = (max: string, min: string): Amount => ({
  operation: 'subtract',
  operands: [{ attribute: max }, { attribute: min }],
})

const MEASURED = ['MinMeasuredValue', 'MaxMeasuredValue']
const Tolerance = { max: 2048n }

export const CODE_DRIVEN_SERVERS: Readonly<Record<number, CodeDrivenServer | undefined>> = {
  // Basic Information
  0x0028: { follows: ['UniqueID'] },
  // Thread Network Diagnostics
  0x0035: { features: ['all four features or none', (map) => map === 0n || map === 0xfn] },
  // Time Synchronization
  0x0038: { needs: { SupportsDNSResolve: ['NTPC'], TimeZoneDatabase: ['TZ'], NTPServerAvailable: ['NTPS'] } },
  // Switch
  0x003b: {
    needs: { NumberOfPositions: [], MultiPressMax: ['MSM'] },
    asserts: { NumberOfPositions: { min: 2n }, MultiPressMax: { min: 2n } },
  },
  // Temperature Control
  0x0056: {
    needs: {
      TemperatureSetpoint: ['TN'],
      MinTemperature: ['TN'],
      MaxTemperature: ['TN'],
      Step: ['TN', 'STEP'],
      SelectedTemperatureLevel: ['TL'],
      SupportedTemperatureLevels: ['TL'],
    },
    asserts: {
      MinTemperature: { min: -27315n, max: 32766n },
      MaxTemperature: { min: above('MinTemperature') },
      TemperatureSetpoint: { min: { attribute: 'MinTemperature' }, max: { attribute: 'MaxTemperature' } },
      Step: { min: 1n, max: span('MaxTemperature', 'MinTemperature') },
      SelectedTemperatureLevel: { max: 31n },
    },
    features: ['TemperatureNumber or TemperatureLevel, but not both', (map) => (map & 3n) !== 3n],
  },
  // Scenes Management
  0x0062: { follows: ['CopyScene'], needs: { SceneTableSize: [] } },
  // Fan Control
  0x0202: { reads: ['FanModeSequence'] },
  // Humidistat
  0x0205: {
    needs: { Mode: [], SystemState: [], MinSetpoint: ['SENSOR'], MaxSetpoint: ['SENSOR'], Step: ['SENSOR'] },
    asserts: {
      MinSetpoint: { max: 99n },
      MaxSetpoint: { min: above('MinSetpoint'), max: 100n },
      Step: { min: 1n, max: span('MaxSetpoint', 'MinSetpoint') },
    },
  },
  // Illuminance Measurement
  0x0400: {
    asserts: {
      MinMeasuredValue: { min: 1n, max: 65533n },
      MaxMeasuredValue: { min: above('MinMeasuredValue') },
      Tolerance,
    },
  },
  // Temperature Measurement
  0x0402: {
    asserts: {
      MinMeasuredValue: { min: -27315n, max: 32766n },
      MaxMeasuredValue: { min: above('MinMeasuredValue') },
      Tolerance,
    },
  },
  // Pressure Measurement
  0x0403: {
    reads: MEASURED,
    needs: { MinScaledValue: ['EXT'], MaxScaledValue: ['EXT'], Scale: ['EXT'] },
    asserts: { MaxScaledValue: { min: above('MinScaledValue') }, Scale: { min: -127n }, Tolerance },
  },
  // Flow Measurement
  0x0404: { reads: MEASURED, asserts: { Tolerance } },
  // Relative Humidity Measurement
  0x0405: { reads: MEASURED, asserts: { MaxMeasuredValue: { max: 10000n }, Tolerance } },
}
