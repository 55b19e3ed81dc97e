// The small pieces of `.matter` syntax, for the built-in IDL templates.
import { uniqueBy } from '../../../src-shared/util/collections'
import { commentText, extensibleId } from '../c-text'
import { matterCamelCase, snakeCase } from '../casing'
import type { Call } from '../engine/call'
import { printed, textOf } from './arguments'
import { enabledClusterRows } from './configuration/enabled-clusters'
import { loop, value } from './define'
import { unusualAccess } from './matter/access'
import { STRING_TYPE } from './matter/text'

const STORAGE_WORDS = new Map<unknown, string>([
  ['NVM', 'persist'],
  ['External', 'callback'],
])

const quoted = (text: string) => `"${text.replace(/["\\]/g, '\\$&').replace(/\r?\n/g, '\\n')}"`

function qualities({ scope, view }: Call, words: readonly unknown[]): string {
  const element =
    view.element(scope.id, 'attribute') ??
    view.element(scope.id, 'command') ??
    view.element(scope.id, 'event')
  const rules = element ? unusualAccess(element).map(({ operation, role }) => `${operation}: ${role}`) : []
  const spell = (word: unknown) =>
    word !== 'access' ? word : rules.length > 0 && `access(${rules.join(', ')})`
  return words
    .map(spell)
    .filter(Boolean)
    .map((word) => `${printed(word)} `)
    .join('')
}

function declaration({ scope }: Call): string {
  const type = textOf(scope.type)
  const length =
    !scope.isArray && scope.maxLength && STRING_TYPE.test(type) ? `<${printed(scope.maxLength)}>` : ''
  return `${type}${length} ${matterCamelCase(textOf(scope.name), true)}${scope.isArray ? '[]' : ''}`
}

function constant(label: string, given: unknown): string {
  const name = matterCamelCase(label, false, true)
  const note = name === matterCamelCase(label, false) ? '' : ` [spec_name = ${quoted(label)}]`
  return `k${name} = ${printed(given)}${note}`
}

function defaultClause({ scope: { defaultValue, type } }: Call): string {
  if (!defaultValue) return ''
  const text = textOf(defaultValue)
  const isBare = !STRING_TYPE.test(textOf(type)) && /^[\w.+-]+$/.test(text)
  return ` default = ${isBare ? text : quoted(text)}`
}

export const idlHelpers = [
  loop(
    'idl_clusters',
    'Each enabled cluster once, even if both of its sides are enabled.',
    ({ project, view }) => uniqueBy(enabledClusterRows(project, view), ({ id }) => id),
  ),
  value(
    'idl_words',
    'Those of its arguments that are set, each followed by a space. `"access"` stands for the unusual privileges.',
    qualities,
  ),
  value('idl_when', '`word` if `test` holds.', (_, [test, word]) => (test ? word : '')),
  value('idl_unless', '`word` unless `test` holds.', (_, [test, word]) => (test ? '' : word)),
  value('idl_declaration', 'The type and name of the enclosing attribute or field.', declaration),
  value(
    'idl_constant',
    'An enum item or a bitmap field, from its `label` and `value`.',
    (_, [label, given]) => constant(textOf(label), given),
  ),
  value('idl_code', "The enclosing element's code, with its vendor if it has one.", ({ scope }) =>
    scope.manufacturerCode ? extensibleId(Number(scope.manufacturerCode), Number(scope.code)) : scope.code,
  ),
  value('idl_doc', '`text` as a documentation comment.', (_, [text]) => {
    return `/** ${printed(text).split('\n').map(commentText).join('\n')} */`
  }),
  value('idl_storage', "The keyword for the enclosing attribute's storage.", ({ scope }) =>
    (STORAGE_WORDS.get(scope.storageOption) ?? 'ram').padEnd('callback'.length),
  ),
  value('idl_default', "The enclosing attribute's default clause, if it has one.", defaultClause),
  value('idl_device_type', 'The name of the enclosing device type.', ({ scope, view }) =>
    snakeCase(view.element(scope.deviceTypeRef, 'deviceType')?.name ?? '').replace(/\W/g, ''),
  ),
]
