// The `options` and `zcl` sections of the manifest, and the options of the project.
import { isRecord, sortBy } from '../../../../src-shared/util/collections'
import { derived } from '../../../../src-shared/util/memo'
import type { Call } from '../../engine/call'
import type { ExtensionDefault } from '../../manifest'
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
      `Renders its block if the ${entity}'s extension \`property\` is ${wanted}.`,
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
    "The manifest's options of a `category`, as `optionCode` and `optionLabel`.",
    (call) => optionRows(call, call.hash.category),
  ),
  deferred(
    value(
      'template_option_with_code',
      'The one of those with a `category` and a `code`.',
      (call, [category, code]) => {
        const label = typeof code === 'string' ? labelsIn(call, category)?.get(code) : undefined
        return label === undefined ? undefined : optionRow(category, code, label)
      },
    ),
  ),
  lookedUp(
    'cluster_extension',
    "The manifest's `property` for the enclosing cluster, and for a `role` if given.",
    (call) => ofCluster(call, 'code', call.hash.role ?? undefined),
  ),
  ...(['attribute', 'command', 'event'] as const).map((entity) =>
    lookedUp(`${entity}_extension`, `The manifest's \`property\` for the enclosing ${entity}.`, (call) =>
      ofMember(call, entity),
    ),
  ),
  lookedUp(
    'attribute_type_extension',
    "The manifest's `property` for the enclosing attribute's type.",
    (call) =>
      extensionValue(call, 'attributeType', (all) => all.findLast(({ type }) => type === call.scope.type)),
  ),
  lookedUp('device_type_extension', "The manifest's `property` for the enclosing device type.", (call) =>
    extensionValue(call, 'deviceType', (all) =>
      all.findLast(({ device }) => isLike(device, call.scope.code) || device === call.scope.label),
    ),
  ),
  ...switches('cluster', (call) => ofCluster(call, 'clusterCode')),
  ...switches('command', (call) => ofMember(call, 'command')),

  lookedUp(
    'user_session_key',
    'The project\'s option `key`. `toupper="true"` gives capitals, here and in the next two.',
    (call) => projectOption(call, textOf(call.hash.key)),
  ),
  lookedUp('user_manufacturer_code', "The project's manufacturer code.", (call) =>
    projectOption(call, 'manufacturerCodes'),
  ),
  lookedUp('user_default_response_policy', "The project's default response policy.", (call) =>
    projectOption(call, 'defaultResponsePolicy'),
  ),
  condition('if_command_discovery_enabled', 'Holds if the project has command discovery.', ({ project }) =>
    isLike(project.options.get('commandDiscovery'), 1),
  ),
  condition(
    'is_command_default_response_enabled',
    'Holds if the policy gives `command` a default response.',
    (call, [command]) => sendsDefaultResponse(call, command),
  ),
  condition(
    'is_command_default_response_disabled',
    'Holds if it does not.',
    (call, [command]) => !sendsDefaultResponse(call, command),
  ),
]

export const metaHelpers = [
  lookedUp(
    'meta_stamp',
    'A fixed text, which shows that a manifest has switched on a helper file.',
    () => 'Meta stamp.',
  ),
  lookedUp(
    'meta_category',
    'A fixed text, which shows that a manifest has switched on a category.',
    () => 'Meta category.',
  ),
]
