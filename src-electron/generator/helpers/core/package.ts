// The `options` and `zcl` sections of the manifest, and the options of the project.
import { isRecord, sortBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import type { Call } from '#electron/generator/engine/call'
import type { ExtensionDefault } from '#electron/generator/manifest'
import { isOn, optionalText, printed, textOf } from '../arguments'
import { block, condition, deferred, freshLoop, value, type Helper } from '../define'
import { isLike } from './comparisons'

const labelsIn = ({ generation }: Call, category: unknown) =>
  generation.templates.options.get(printed(category))

const optionRow = (optionCategory: unknown, optionCode: unknown, optionLabel: string) => ({
  optionCategory,
  optionCode,
  optionLabel,
})

const inOrder = derived((labels: ReadonlyMap<string, string>) => sortBy(labels, ([code]) => code))

function optionRows(call: Call, category: unknown) {
  const labels = labelsIn(call, category)
  // With room for what the loop adds, since templates run through these inside other loops.
  const row = (entry: [string, string]) => ({
    optionCategory: category,
    optionCode: entry[0],
    optionLabel: entry[1],
    global: null,
    parent: null,
    index: 0,
    count: 0,
  })
  return labels ? inOrder(labels).map(row) : []
}

function extensionValue(
  call: Call,
  entity: string,
  pick: (defaults: readonly ExtensionDefault[]) => ExtensionDefault | undefined,
): string {
  const extension = call.generation.templates.extensions.get(`${entity}.${printed(call.hash.property)}`)
  return (extension && (pick(extension.defaults)?.value ?? extension.globalDefault)) ?? ''
}

function ofCluster(call: Call, usualKey: string, role?: unknown): string {
  const code = call.scope[optionalText(call.hash.code) ?? usualKey]
  return extensionValue(call, 'cluster', (all) =>
    all.findLast((it) => isLike(it.clusterCode, code) && (role === undefined || it.role === role)),
  )
}

function ofMember(call: Call, entity: 'attribute' | 'command' | 'event'): string {
  const { code, clusterCode, parent, source, commandSource } = call.scope
  const cluster = clusterCode ?? (isRecord(parent) ? parent.code : undefined)
  return extensionValue(call, entity, (all) => {
    const own = all.filter(
      (it) => isLike(Number(it[`${entity}Code`]), code) && isLike(Number(it.clusterCode), cluster),
    )
    return (
      own.findLast((it) => it.source && (it.source === source || it.source === commandSource)) ??
      own.find((it) => !it.source || entity !== 'command')
    )
  })
}

/** These have no else part. */
const switches = (entity: string, valueIn: (call: Call) => string): Helper[] =>
  [true, false].map((wanted) =>
    block(
      `if_${entity}_extension_${wanted}`,
      `Renders its block if the manifest's \`zcl\` section makes the extension in the option \`property\` ${wanted} for the current ${entity}. ${entity === 'cluster' ? 'It reads the cluster code from `clusterCode`, or from the variable that the option `code` names.' : 'Use it inside a loop over commands.'} Its \`{{else}}\` part is never rendered.`,
      (call) => (isLike(valueIn(call), wanted) ? call.block(call.scope) : ''),
    ),
  )

const lookedUp = (name: string, what: string, find: (call: Call) => unknown) =>
  deferred(value(name, what, find))

function projectOption({ project, hash }: Call, key: string): string | undefined {
  const text = project.options.get(key) ?? undefined
  return isOn(hash.toupper) ? text?.toUpperCase() : text
}

function sendsDefaultResponse({ project }: Call, command: unknown): boolean {
  const policy = project.options.get('defaultResponsePolicy')?.toLowerCase()
  return (
    policy === 'always' ||
    (policy !== 'never' && isRecord(command) && Boolean(command.isDefaultResponseEnabled))
  )
}

export const packageHelpers = [
  freshLoop(
    'template_options',
    "Loops over one category of the manifest's `options`, named by the option `category`. Each row has an `optionCode` and an `optionLabel`.",
    (call) => optionRows(call, call.hash.category),
  ),
  deferred(
    value(
      'template_option_with_code',
      "Looks in `category` of the manifest's `options` for the entry `code`. Gives an object with its `optionCode` and `optionLabel`, or nothing.",
      (call, [category, code]) => {
        const label = typeof code === 'string' ? labelsIn(call, category)?.get(code) : undefined
        return label === undefined ? undefined : optionRow(category, code, label)
      },
    ),
  ),
  lookedUp(
    'cluster_extension',
    "The value that the manifest's `zcl` section gives the current cluster for the extension in the option `property`. The option `role` picks the client's or the server's value, and `code` names the variable that holds the cluster code (`code` by default). Use it inside a loop over clusters.",
    (call) => ofCluster(call, 'code', call.hash.role ?? undefined),
  ),
  ...(['attribute', 'command', 'event'] as const).map((entity) =>
    lookedUp(
      `${entity}_extension`,
      `The value that the manifest's \`zcl\` section gives the current ${entity} for the extension in the option \`property\`. Use it inside a loop over a cluster's ${entity}s.`,
      (call) => ofMember(call, entity),
    ),
  ),
  lookedUp(
    'attribute_type_extension',
    "The value that the manifest's `zcl` section gives the current attribute's type for the extension in the option `property`. Use it inside a loop over attributes.",
    (call) =>
      extensionValue(call, 'attributeType', (all) => all.findLast(({ type }) => type === call.scope.type)),
  ),
  lookedUp(
    'device_type_extension',
    "The value that the manifest's `zcl` section gives the current device type for the extension in the option `property`. Use it inside `zcl_device_types`.",
    (call) =>
      extensionValue(call, 'deviceType', (all) =>
        all.findLast(({ device }) => isLike(device, call.scope.code) || device === call.scope.label),
      ),
  ),
  ...switches('cluster', (call) => ofCluster(call, 'clusterCode')),
  ...switches('command', (call) => ofMember(call, 'command')),

  lookedUp(
    'user_session_key',
    'The value of the project setting that the option `key` names. The option `toupper="true"` gives it in upper case.',
    (call) => projectOption(call, textOf(call.hash.key)),
  ),
  lookedUp(
    'user_manufacturer_code',
    'The project\'s manufacturer code. The option `toupper="true"` gives it in upper case.',
    (call) => projectOption(call, 'manufacturerCodes'),
  ),
  lookedUp(
    'user_default_response_policy',
    'The project\'s default response policy. The option `toupper="true"` gives it in upper case.',
    (call) => projectOption(call, 'defaultResponsePolicy'),
  ),
  condition(
    'if_command_discovery_enabled',
    "Holds if command discovery is on in the project's settings.",
    ({ project }) => isLike(project.options.get('commandDiscovery'), 1),
  ),
  condition(
    'is_command_default_response_enabled',
    "Holds if `command`, a row such as `this`, gets a default response. It does if the project's default response policy is `always`, or if the policy is not `never` and the command enables default responses.",
    (call, [command]) => sendsDefaultResponse(call, command),
  ),
  condition(
    'is_command_default_response_disabled',
    "Holds if `command`, a row such as `this`, gets no default response. It gets none if the project's default response policy is `never`, or if the policy is not `always` and the command does not enable default responses.",
    (call, [command]) => !sendsDefaultResponse(call, command),
  ),
]

export const metaHelpers = [
  lookedUp(
    'meta_stamp',
    "The text `Meta stamp.`, for checking that a manifest's `helpers` can switch on a group of helpers.",
    () => 'Meta stamp.',
  ),
  lookedUp(
    'meta_category',
    "The text `Meta category.`, for checking that a manifest's `categories` can switch on a group of helpers.",
    () => 'Meta category.',
  ),
]
