// The commands of the whole model, in the shapes that the Zigbee SDK's macros and parsers are made from.
import type { Command, Field } from '#shared/model/model'
import { compareBy, sortBy, type SortKey } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import type { Call } from '#electron/generator/engine/call'
import { briefCommandRow, declaredSpec } from '#electron/generator/rows/commands'
import { listedCommands } from '#electron/generator/rows/members'
import type { ModelView } from '#electron/generator/rows/model-view'
import { loop } from '../define'
import { allCommands } from '../model/commands'
import { basicTypeName } from '../types/lookup'

function treeArgument({ name, typeName: type, isArray }: Field) {
  const formatChar = isArray
    ? 'b'
    : /^(char|octet)_string$/i.test(type)
      ? 's'
      : /^long_(char|octet)_string$/i.test(type)
        ? 'l'
        : 'u'
  return { name, type, isArray, hasLength: isArray, nameLength: `${name}Len`, formatChar }
}

function macroName({ cluster, name }: Command): string {
  const words = (cluster?.define ?? 'Global').match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? []
  const owner = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()).join('')
  return owner + name
}

/**
 * ZAP lists arguments by their commands' key and then by position, so commands that share a key get theirs shuffled
 * together. It starts a new entry wherever the command stops looking the same.
 */
function entriesOf(
  commands: readonly Command[],
  keys: ((command: Command) => SortKey)[],
  lookOf: (command: Command) => unknown,
) {
  const ordered = sortBy(
    commands,
    ...keys,
    ({ manufacturerCode }) => manufacturerCode,
    ({ source }) => source,
  )
  const byKey = compareBy(keys)
  const sharingKey: Command[][] = []
  for (const command of ordered) {
    const group = sharingKey.at(-1)
    if (group && byKey(group[0] as Command, command) === 0) group.push(command)
    else sharingKey.push([command])
  }
  return sharingKey.flatMap((group) => shuffledTogether(group, lookOf))
}

function shuffledTogether(commands: readonly Command[], lookOf: (command: Command) => unknown) {
  if (commands.length === 1) return commands.map((command) => ({ command, fields: command.fields }))
  const pairs = commands.flatMap((command) =>
    (command.fields.length > 0 ? command.fields : [undefined]).map((field) => ({ command, field })),
  )
  const entries: { command: Command; fields: Field[] }[] = []
  for (const { command, field } of sortBy(pairs, (it) => it.field?.id ?? null)) {
    const last = entries.at(-1)?.command
    if (!last || [lookOf(last)].join() !== [lookOf(command)].join()) entries.push({ command, fields: [] })
    if (field) entries.at(-1)?.fields.push(field)
  }
  return entries
}

const clusterCodeOf = ({ cluster }: Command) => cluster?.code ?? null

function commandTree({ model, view }: Call) {
  const entries = entriesOf(allCommands(model), [clusterCodeOf, ({ code }) => code], ({ source }) => source)
  return entries.map(({ command, fields }) => {
    const [{ cluster }, commandArgs] = [command, fields.map(treeArgument)]
    return {
      ...briefCommandRow(command, view),
      clusterCode: cluster?.code ?? null,
      clusterName: cluster?.name ?? null,
      clusterDefineName: cluster?.define ?? null,
      isGlobal: !cluster,
      argName: fields[0]?.name,
      argType: fields[0]?.typeName,
      argIsArray: fields[0]?.isArray ?? false,
      argIsNullable: fields[0] && Number(fields[0].isNullable),
      argDefaultValue: fields[0]?.defaultValue,
      argPresentIf: fields[0]?.presentIf,
      argCountArg: fields[0]?.countArg,
      responseRef: view.id(command.response),
      hasSpecificResponse: command.response ? 1 : 0,
      isLargeMessage: command.isLargeMessage,
      commandArgs,
      argsstring: commandArgs.map(({ formatChar }) => formatChar).join(''),
      clientMacroName: macroName(command),
    }
  })
}

function signedArguments(command: Command, fields: readonly Field[], isSigned: boolean) {
  return fields.map((field, index) => {
    const { name, type, isArray, presentIf } = field
    const [introducedIn, removedIn] = [
      declaredSpec(command, field.introducedIn),
      declaredSpec(command, field.removedIn),
    ]
    const isLast = index === fields.length - 1
    const basic =
      type?.kind === 'enum' || type?.kind === 'bitmap'
        ? `${type.kind}${8 * (type.size ?? 1)}`
        : basicTypeName(type)?.toLowerCase()
    const word = basic ?? (isLast ? 'POINTER' : 'NULL')
    const isOptional = (introducedIn ?? removedIn ?? presentIf) !== null
    return {
      row: {
        name,
        label: name,
        type: field.typeName,
        defaultValue: field.defaultValue,
        fieldId: field.id,
        isArray,
        presentIf,
        isNullable: field.isNullable,
        countArg: field.countArg,
        introducedIn,
        removedIn,
        introducedInRef: introducedIn,
        removedInRef: removedIn,
        baseType: isSigned ? (isArray ? 'ARRAY' : word) : undefined,
        isOptional: isSigned ? isOptional : undefined,
      },
      word: `${word}${isArray ? '[]' : ''}${isOptional ? '?' : ''}`,
      isSimple: presentIf === null && (isLast || (basic !== undefined && !isArray)),
    }
  })
}

const PUNCTUATION = '_,?[]'

/** Orders signatures as ZAP's `localeCompare` does, without the wait for ICU's tables. */
export const collationKey = (signature: string) =>
  signature.toLowerCase().replace(/[_,?[\]]/g, (mark) => String.fromCharCode(1 + PUNCTUATION.indexOf(mark)))

const clusterCommandEntries = derived((view: ModelView) =>
  entriesOf(
    view.model.clusters.flatMap(listedCommands),
    [view.packOrder, clusterCodeOf, (it) => it.source, (it) => it.code],
    (it) => [it.manufacturerCode, it.cluster?.manufacturerCode],
  ),
)

function commandsWithArguments(view: ModelView, isSigned: boolean) {
  const entries = clusterCommandEntries(view)
  const rows = entries.map(({ command, fields }) => {
    const parts = signedArguments(command, fields, isSigned)
    const { name, cluster } = command
    return {
      id: view.id(command),
      commandId: view.id(command),
      packageRef: view.packOrder(command),
      name,
      commandName: name,
      commandCode: command.code,
      commandMfgCode: command.manufacturerCode,
      commandDescription: command.description,
      commandSource: command.source,
      commandIsOptional: command.isOptional,
      commandMustUseTimedInvoke: command.mustUseTimedInvoke,
      commandIsFabricScoped: command.isFabricScoped,
      clusterName: cluster?.name,
      clusterCode: cluster?.code,
      clusterMfgCode: cluster?.manufacturerCode,
      isLargeMessage: command.isLargeMessage,
      commandArgs: parts.map(({ row }) => row),
      argCount: parts.length,
      signature: parts.map(({ word }) => word).join(),
      isSignatureSimple: parts.every(({ isSimple }) => isSimple),
    }
  })
  if (!isSigned) return rows
  return sortBy(
    rows.map((row) => ({ row, key: collationKey(row.signature) })),
    ({ row }) => row.packageRef,
    ({ row }) => (row.isSignatureSimple ? 0 : 1),
    ({ key }) => key,
  ).map(({ row }) => row)
}

const plainCommands = derived((view: ModelView) => commandsWithArguments(view, false))
const signedCommands = derived((view: ModelView) => commandsWithArguments(view, true))

export const commandListHelpers = [
  loop(
    'zcl_command_tree',
    'Loops over every command of the data model, including the global ones. Each has its arguments in `commandArgs`, their format characters in `argsstring`, and a `clientMacroName`.',
    commandTree,
  ),
  loop(
    'zcl_commands_with_arguments',
    'Loops over the commands of every cluster, each with its arguments in `commandArgs`. The option `sortBy="signature"` puts commands with the same argument types next to each other.',
    ({ view, hash }) => (hash.sortBy === 'signature' ? signedCommands : plainCommands)(view),
  ),
]
