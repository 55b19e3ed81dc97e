// Where the source departs from the specification. Clusters and elements go by the source's names.

type ByCluster<Value> = Readonly<Record<string, Readonly<Record<string, Value>>>>

/** The source gives most of these the ID of a neighbour. */
export const CORRECT_IDS: ByCluster<number> = {
  greenPower: { sinkCommissioningMode: 0x05 },
  haApplianceControl: { signalStateNotification: 0x01 },
  seMetering: {
    alternativeDemandFormatting: 0x0313,
    alternativeConsumptionFormatting: 0x0314,
    previousDay6ConsumptionReceived: 0x0429,
  },
  telecommunicationsChatting: { enableAddChat: 0x0020 },
  telecommunicationsVoiceOverZigbee: {
    voiceTransmission: 0x01,
    voiceTransmissionCompletion: 0x02,
    controlResponse: 0x03,
  },
}

/** The commands of these clusters leave out what they act on. */
function actingOn(subject: string): Record<string, string> {
  const verbs = ['add', 'view', 'remove', 'store', 'recall', 'enhancedAdd', 'enhancedView', 'copy']
  return {
    ...Object.fromEntries(verbs.map((verb) => [verb, verb + subject])),
    removeAll: `removeAll${subject}s`,
  }
}

/** Where writing the words out is not enough. A response follows its request. */
export const CORRECT_NAMES: ByCluster<string> = {
  genAlarms: { reset: 'resetAlarm', resetAll: 'resetAllAlarms', resetLog: 'resetAlarmLog', get: 'getAlarm' },
  genBasic: { modelId: 'modelIdentifier', resetFactDefault: 'resetToFactoryDefaults' },
  genCommissioning: { shortress: 'shortAddress', networkManagerress: 'networkManagerAddress' },
  genGroups: {
    ...actingOn('Group'),
    getMembership: 'getGroupMembership',
    addIfIdentifying: 'addGroupIfIdentifying',
  },
  genRssiLocation: {
    type: 'locationType',
    method: 'locationMethod',
    age: 'locationAge',
    setAbsolute: 'setAbsoluteLocation',
  },
  genScenes: { ...actingOn('Scene'), count: 'sceneCount', lastCfgBy: 'lastConfiguredBy' },
  closuresDoorLock: { numOfLockRecordsSupported: 'numberOfLogRecordsSupported', toggleDoor: 'toggle' },
  closuresWindowCovering: { windowCoveringMode: 'mode' },
  hvacThermostat: {
    systemTypeConfig: 'HVACSystemTypeConfiguration',
    runningMode: 'thermostatRunningMode',
    runningState: 'thermostatRunningState',
    numberOfWeeklyTrans: 'numberOfWeeklyTransitions',
    numberOfDailyTrans: 'numberOfDailyTransitions',
    programingOperMode: 'thermostatProgrammingOperationMode',
  },
  hvacUserInterfaceCfg: { programmingVisibility: 'scheduleProgrammingVisibility' },
  lightingColorCtrl: {
    colorTemperature: 'colorTemperatureMireds',
    colorTempPhysicalMin: 'colorTempPhysicalMinMireds',
    colorTempPhysicalMax: 'colorTempPhysicalMaxMireds',
    coupleColorTempToLevelMin: 'coupleColorTempToLevelMinMireds',
    startUpColorTemperature: 'startUpColorTemperatureMireds',
    numPrimaries: 'numberOfPrimaries',
    moveToColorTemp: 'moveToColorTemperature',
    moveColorTemp: 'moveColorTemperature',
    stepColorTemp: 'stepColorTemperature',
  },
  ssIasZone: {
    enroll: 'zoneEnroll',
    enrollReq: 'zoneEnrollRequest',
    initNormalOpMode: 'initiateNormalOperationMode',
    initTestMode: 'initiateTestMode',
    statusChangeNotification: 'zoneStatusChangeNotification',
  },
}

/** Abbreviations, acronyms and slips, as whole words. The empty text drops a unit that is no part of the name. */
export const CORRECT_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...Object.fromEntries(
      'ac aps cie dc dft hvac hw ias id led lqi pi pin pir rf rfid rh rms rssi sw url zcl'
        .split(' ')
        .map((it) => [it, it.toUpperCase()]),
    ),
    addr: 'Address',
    app: 'Application',
    attr: 'Attribute',
    attrs: 'Attributes',
    batt: 'Battery',
    calc: 'Calculation',
    cfg: 'Configuration',
    cm: '',
    coll: 'Coil',
    commisioning: 'Commissioning',
    conpressor: 'Compressor',
    ctrl: 'Control',
    ddegree: '',
    dehumid: 'Dehumidification',
    desc: 'Description',
    dev: 'Device',
    env: 'Environment',
    extension: 'Extension',
    humid: 'Humidity',
    len: 'Length',
    meas: 'Measurement',
    noti: 'Notification',
    num: 'Number',
    o: 'Occupied',
    oper: 'Operation',
    params: 'Parameters',
    partioned: 'Partitioned',
    req: 'Request',
    rsp: 'Response',
    scheduleds: 'Schedules',
    schnedule: 'Schedule',
    seqe: 'Sequence',
    sets: 'Sets',
    summ: 'Summation',
    thres: 'Threshold',
    trans: 'Transition',
    u: 'Unoccupied',
    volt: 'Voltage',
  }),
)
