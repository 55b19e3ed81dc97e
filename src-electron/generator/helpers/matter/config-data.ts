import { isRecord } from '../../../../src-shared/util/collections'
import type { Call } from '../../engine/call'
import { Misuse } from '../../engine/failure'
import { textOf } from '../arguments'
import { value } from '../define'

/** A list in the package's `config-data` resource. */
export function configList({ generation }: Call, name: string): readonly unknown[] | undefined {
  const data = generation.templates.resources.get('config-data')
  if (!isRecord(data) || !Object.hasOwn(data, name)) return undefined
  const list = data[name] ?? []
  if (Array.isArray(list)) return list as unknown[]
  throw new Misuse(`needs ${name} in the resource "config-data" to be a list`)
}

export const configListHelpers = [
  value(
    'isInConfigList',
    'Whether `text` is in the list `name` of the `config-data` resource.',
    (call, [text, name]) => {
      const list = configList(call, textOf(name))
      if (!list) throw new Misuse(`finds no list ${textOf(name)} in the resource "config-data"`)
      return list.includes(text)
    },
  ),
]
