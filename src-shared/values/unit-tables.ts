// The units that the specifications give in prose and XML leaves out. An attribute is left out if its scale depends on
// another attribute, is not linear, or has changed under the same name.

export interface Unit {
  /** What 1 stands for, as a decimal number. */
  readonly step: string
  readonly symbol: string
}

function unit(text: string): Unit {
  const [, step = '1', symbol = text] = /^([\d.]+) (.+)$/.exec(text) ?? []
  return { step, symbol }
}

export const MATTER_TYPE_UNITS: ReadonlyMap<string, Unit> = new Map(
  Object.entries({
    temperature: '0.01 °C',
    percent: '%',
    percent100ths: '0.01 %',
    elapsed_s: 's',
    epoch_s: 's since 2000',
    epoch_us: 'µs since 2000',
    posix_ms: 'ms since 1970',
    systime_ms: 'ms',
    systime_us: 'µs',
    voltage_mv: '0.001 V',
    amperage_ma: '0.001 A',
    power_mw: '0.001 W',
    power_mva: '0.001 VA',
    power_mvar: '0.001 var',
    energy_mwh: '0.001 Wh',
    energy_mvah: '0.001 VAh',
    energy_mvarh: '0.001 varh',
  }).map(([type, text]) => [type, unit(text)]),
)

/** By a cluster's code: each unit, with a pattern for the whole names of its attributes, without spaces. */
type Table = Readonly<Record<number, Readonly<Record<string, string>>>>

const MEASURED = '(Min|Max)?MeasuredValue|Tolerance'

const IN_BOTH: Table = {
  // Identify
  0x0003: { s: 'IdentifyTime' },
  // On/Off
  0x0006: { '0.1 s': 'OnTime|OffWaitTime' },
  // Level Control
  0x0008: { '0.1 s': 'RemainingTime|(On|Off|OnOff)TransitionTime' },
  // Door Lock
  0x0101: { s: 'AutoRelockTime|UserCodeTemporaryDisableTime', min: 'OpenPeriod|ExpiringUserTimeout' },
  // Window Covering
  0x0102: { '%': 'CurrentPosition(Lift|Tilt)Percentage' },
  // Pump Configuration and Control
  0x0200: {
    '0.1 kPa': '(Min|Max)(Const|Comp)?Pressure',
    '0.1 m³/h': '(Min|Max)(Const)?Flow',
    '0.01 °C': '(Min|Max)ConstTemp',
    '0.005 %': 'Capacity',
    rpm: '((Min|Max)(Const)?)?Speed',
    h: 'LifetimeRunningHours',
    W: 'Power',
    kWh: 'LifetimeEnergyConsumed',
  },
  // Thermostat
  0x0201: {
    '0.01 °C':
      '(Local|Outdoor|ACCoil)Temperature|(Abs)?(Min|Max)(Heat|Cool)SetpointLimit|' +
      '(Un)?occupied(Heat|Cool)ingSetpoint|SetpointChangeAmount',
    '0.1 °C':
      'LocalTemperatureCalibration|MinSetpointDeadBand|(Un)?occupiedSetback(Min|Max)?|EmergencyHeatDelta',
    '%': 'PI(Heat|Cool)ingDemand',
    min: 'TemperatureSetpointHoldDuration',
  },
  // Color Control
  0x0300: { '0.1 s': 'RemainingTime', s: 'ColorLoopTime', mireds: '.+Mireds|ColorTemperature' },
  // Temperature, Pressure, Flow and Relative Humidity Measurement
  0x0402: { '0.01 °C': MEASURED },
  0x0403: { '0.1 kPa': MEASURED },
  0x0404: { '0.1 m³/h': MEASURED },
  0x0405: { '0.01 %': MEASURED },
  // Occupancy Sensing
  0x0406: { s: 'HoldTime|.+(OccupiedToUnoccupied|UnoccupiedToOccupied)Delay' },
}

const MATTER: Table = {
  // Power Source
  0x002f: {
    '0.001 V': 'WiredAssessedInputVoltage|WiredNominalVoltage|BatVoltage',
    '0.001 A': 'Wired(Assessed|Maximum)Current|BatChargingCurrent',
    '0.5 %': 'BatPercentRemaining',
    Hz: 'WiredAssessedInputFrequency',
    s: 'BatTimeRemaining|BatTimeToFullCharge',
    mAh: 'BatCapacity',
  },
  // Network Commissioning
  0x0031: { s: '(Scan|Connect)MaxTimeSeconds' },
  // General Diagnostics
  0x0033: { s: 'UpTime', h: 'TotalOperationalHours' },
  // Wi-Fi Network Diagnostics
  0x0036: { dBm: 'RSSI', 'bit/s': 'CurrentMaxRate' },
  // ICD Management
  0x0046: { s: 'IdleModeDuration|MaximumCheckInBackOff', ms: 'ActiveMode(Duration|Threshold)' },
  // Microwave Oven Control
  0x005f: { W: 'WattRating' },
  // Electrical Power Measurement
  0x0090: { '0.001 Hz': 'Frequency', '0.01 %': 'PowerFactor' },
  // Media Playback
  0x0506: { ms: 'Duration|SeekRange(Start|End)' },
}

const ZIGBEE: Table = {
  // Power Configuration
  0x0001: {
    '0.1 V': '(Mains|Battery[23]?)(Rated)?Voltage((Min|Max)Threshold|Threshold[123])?',
    '0.5 %': 'Battery[23]?PercentageRemaining',
    '10 mAh': 'Battery[23]?AHrRating',
  },
  // Device Temperature Configuration
  0x0002: {
    '°C': 'CurrentTemperature|(Min|Max)TempExperienced|(Low|High)TempThreshold',
    h: 'OverTempTotalDwell',
    s: '(Low|High)TempDwellTripPoint',
  },
  // Time
  0x000a: { s: 'TimeZone|DstShift' },
  // Poll Control
  0x0020: { '0.25 s': '(CheckIn|LongPoll|ShortPoll)Interval(Min)?|FastPollTimeout(Max)?' },
  // Dehumidification Control
  0x0203: { '%': 'RelativeHumidity|RHDehumidificationSetpoint|Dehumidification(Cooling|Hysteresis|MaxCool)' },
  // Leaf Wetness and Soil Moisture Measurement
  0x0407: { '0.01 %': MEASURED },
  0x0408: { '0.01 %': MEASURED },
  // IAS WD
  0x0502: { s: 'MaxDuration' },
}

function byCluster(table: Table) {
  return new Map(
    Object.entries(table).map(([code, units]) => [
      Number(code),
      Object.entries(units).map(([text, names]) => [new RegExp(`^(${names})$`, 'i'), unit(text)] as const),
    ]),
  )
}

export const UNITS_BY_PROTOCOL = new Map<string | null, ReturnType<typeof byCluster>>([
  ['matter', byCluster({ ...IN_BOTH, ...MATTER })],
  ['zigbee', byCluster({ ...IN_BOTH, ...ZIGBEE })],
])
