// The clusters that exist only inside the SDK's test runner. Their names and fields are those that YAML tests use.
import { uniqueBy } from '#shared/util/collections'
import { lazy } from '#shared/util/memo'
import type { Call } from '#electron/generator/engine/call'
import { Misuse } from '#electron/generator/engine/failure'
import { loop, value } from '#electron/generator/helpers/define'
import { includesAll } from '../legacy/catalogue'

const KEY = 'registerKey?:CHAR_STRING'
const FOUND = 'DiscoveryCommandResponse'
const [ANY, BY_NUMBER] = [
  ['', FOUND],
  ['value:INT64U', FOUND],
]
const comparing = (type: string) => [`Value1:${type} Value2:${type}`, 'EqualityResponse']

/** Each command has its arguments, and perhaps the name of its response. A question mark makes a field optional. */
const COMMANDS: Record<string, Record<string, readonly string[]>> = {
  CommissionerCommands: {
    PairWithCode: ['nodeId:NODE_ID payload:CHAR_STRING discoverOnce?:BOOLEAN'],
    Unpair: ['nodeId:NODE_ID'],
    GetCommissionerNodeId: ['', 'GetCommissionerNodeIdResponse'],
  },
  DelayCommands: {
    WaitForMs: ['ms:INT32U'],
    WaitForCommissioning: [''],
    WaitForCommissionee: ['nodeId:NODE_ID expireExistingSession?:BOOLEAN'],
    WaitForMessage: [`${KEY} message:CHAR_STRING`],
  },
  DiscoveryCommands: {
    FindCommissionable: ANY,
    FindCommissionableByShortDiscriminator: BY_NUMBER,
    FindCommissionableByLongDiscriminator: BY_NUMBER,
    FindCommissionableByCommissioningMode: ANY,
    FindCommissionableByVendorId: BY_NUMBER,
    FindCommissionableByDeviceType: BY_NUMBER,
    FindCommissionableByName: ['value:CHAR_STRING', FOUND],
    FindCommissioner: ANY,
    FindCommissionerByVendorId: BY_NUMBER,
    FindCommissionerByDeviceType: BY_NUMBER,
  },
  EqualityCommands: {
    BooleanEquals: comparing('BOOLEAN'),
    SignedNumberEquals: comparing('INT64S'),
    UnsignedNumberEquals: comparing('INT64U'),
  },
  LogCommands: {
    Log: ['message:CHAR_STRING'],
    UserPrompt: ['message:CHAR_STRING expectedValue?:CHAR_STRING'],
  },
  SystemCommands: {
    Start: [
      `${KEY} discriminator?:INT16U port?:INT16U kvs?:CHAR_STRING minCommissioningTimeout?:INT16U filepath?:CHAR_STRING otaDownloadPath?:CHAR_STRING`,
    ],
    Stop: [KEY],
    Reboot: [KEY],
    FactoryReset: [KEY],
    CreateOtaImage: ['otaImageFilePath:CHAR_STRING rawImageFilePath:CHAR_STRING rawImageContent:CHAR_STRING'],
    CompareFiles: ['file1:CHAR_STRING file2:CHAR_STRING'],
  },
}

const RESPONSES: Record<string, string> = {
  GetCommissionerNodeIdResponse: 'nodeId:NODE_ID',
  EqualityResponse: 'Equals:BOOLEAN',
  [FOUND]: `hostName:CHAR_STRING instanceName:CHAR_STRING longDiscriminator:INT16U shortDiscriminator:INT8U vendorId:INT16U
    productId:INT16U commissioningMode:INT8U deviceType:INT32U deviceName:CHAR_STRING rotatingId:OCTET_STRING
    rotatingIdLen:INT64U pairingHint:INT16U pairingInstruction:CHAR_STRING supportsTcp:BOOLEAN numIPs:INT8U port:INT16U
    mrpRetryIntervalIdle?:INT32U mrpRetryIntervalActive?:INT32U mrpRetryActiveThreshold?:INT16U isICDOperatingAsLIT?:BOOLEAN`,
}

const fieldsIn = (text = '') =>
  [...text.matchAll(/(\w+)(\??):(\w+)/g)].map(([, name = '', mark, type = '']) => ({
    name,
    type,
    ...(mark && { isOptional: true }),
  }))

export const simulatedClusters = lazy(() =>
  Object.entries(COMMANDS).map(([name, commands]) => ({
    name,
    commands: Object.entries(commands).map(([command, [fields, responseName]]) => ({
      name: command,
      arguments: fieldsIn(fields),
      response: { responseName, arguments: fieldsIn(RESPONSES[responseName ?? '']) },
      ...(fields && { hasSpecificArguments: true }),
      ...(responseName && { responseName, hasSpecificResponse: true }),
    })),
  })),
)

export const simulatedCluster = (name: unknown) => simulatedClusters().find((it) => it.name === name)

function commandsIn({ scope }: Call) {
  const cluster = simulatedCluster(scope.name)
  if (!cluster) throw new Misuse('must be inside {{#chip_tests_only_clusters}}')
  return cluster.commands
}

const argumentsIn = ({ scope }: Call) => (scope.arguments ?? []) as object[]

export const simulatedHelpers = [
  value(
    'isTestOnlyCluster',
    'Whether the cluster `name` exists only in the test runner.',
    (_, [name]) => simulatedCluster(name) !== undefined,
  ),
  loop(
    'chip_tests_only_clusters',
    "Loops over the simulated clusters that exist only in the Matter SDK's test runner, such as `DelayCommands` and `LogCommands`.",
    (call) => {
      includesAll(call, true)
      return simulatedClusters()
    },
  ),
  loop(
    'chip_tests_only_cluster_commands',
    'Loops over the commands of the current simulated cluster. Must be inside `chip_tests_only_clusters`.',
    commandsIn,
  ),
  loop(
    'chip_tests_only_cluster_command_parameters',
    'Loops over the arguments of the current simulated command. Use it inside `chip_tests_only_cluster_commands`.',
    argumentsIn,
  ),
  loop(
    'chip_tests_only_cluster_responses',
    'Loops over the responses of the current simulated cluster, each with its `responseName`. Must be inside `chip_tests_only_clusters`.',
    (call) =>
      uniqueBy(
        commandsIn(call).flatMap(({ response }) => (response.responseName ? response : [])),
        ({ responseName }) => responseName,
      ),
  ),
  loop(
    'chip_tests_only_cluster_response_parameters',
    'Loops over the fields of the current simulated response. Use it inside `chip_tests_only_cluster_responses`.',
    argumentsIn,
  ),
]
