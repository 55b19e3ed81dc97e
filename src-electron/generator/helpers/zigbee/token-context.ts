// The first form in which templates saw tokens: one tree of dictionaries.
import { enabledClusters, type AttributeSetting } from '#shared/project/project'
import { storedSize } from '#shared/project/storage'
import { isRecord, sortBy } from '#shared/util/collections'
import { hex } from '#shared/values/numbers'
import { storedValue } from '#shared/values/parse-value'
import { shapeOf, storedTypeName } from '#shared/values/shape'
import { snakeCase } from '#electron/generator/casing'
import { numberBytes, stringBytes } from '#electron/generator/endpoint-tables/default-bytes'
import { tablesIn } from '#electron/generator/endpoint-tables/table-helper'
import type { Call } from '#electron/generator/engine/call'
import { Misuse } from '#electron/generator/engine/failure'
import { block, value } from '../define'
import { defaultInC } from './stored-attributes'
import { FIRST_TOKEN, tokensIn } from './tokens'

class Holder {
  readonly singletons: Record<string, object> = {}
  readonly nonSingletons: Record<string, object> = {}
  hasSingletons = false
  hasNonSingletons = false

  hold(key: string, token: object, isSingleton: boolean): void {
    this[isSingleton ? 'singletons' : 'nonSingletons'][key] = token
    this[isSingleton ? 'hasSingletons' : 'hasNonSingletons'] = true
  }
}

const dictionary = <Value>(): Record<number, Value> => ({})
const keyOf = ({ owner, attribute }: AttributeSetting) => `${owner.cluster.code}:${attribute.code}`

function sizeAndBytes({ attribute, defaultValue }: AttributeSetting) {
  const [shape, given] = [shapeOf(attribute), storedValue(attribute, defaultValue)]
  const typeSize = shape.kind === 'string' ? shape.maxLength : storedSize(attribute)
  if (typeSize <= 2) return { typeSize, longDefault: null }
  if (!defaultValue || shape.kind === 'opaque') return { typeSize, longDefault: '0x00, '.repeat(typeSize) }
  if (shape.kind !== 'string') return { typeSize, longDefault: numberBytes(given, defaultValue, shape) }
  const { text, size } = stringBytes(given, shape)
  return { typeSize, longDefault: text + '0x00, '.repeat(Math.max(typeSize - size, 0)) }
}

function tokenTree({ scope }: Call) {
  const { global } = scope
  const { endpoints: all } = tablesIn(scope)
  const served = (endpoint: (typeof all)[number]) =>
    sortBy(
      enabledClusters([endpoint.type]),
      (it) => it.cluster.code,
      (it) => it.side,
    )
  const tokensOf = (clusters: ReturnType<typeof served>) =>
    sortBy(tokensIn(clusters.filter(({ side }) => side !== 'client')), ({ attribute }) => attribute.code)
  const singletons = new Set(
    all
      .flatMap((it) => tokensOf(served(it)))
      .filter(({ entry }) => entry.singleton)
      .map(keyOf),
  )
  const root = Object.assign(new Holder(), {
    global,
    maxSize: 1,
    token_id: FIRST_TOKEN,
    endpoints: dictionary<object>(),
    clusters: dictionary<Holder>(),
  })

  for (const endpoint of all) {
    const own = Object.assign(new Holder(), { id: endpoint.id, clusters: dictionary<Holder>() })
    root.endpoints[endpoint.id] = own
    for (const setting of served(endpoint)) {
      const { name, code } = setting.cluster
      const [shared, cluster] = [root, own].map(
        ({ clusters }) =>
          (clusters[code] ??= Object.assign(new Holder(), {
            name,
            hexCode: hex(code, 4),
            side: setting.side,
          })),
      )
      for (const token of tokensOf([setting])) {
        const [key, { attribute }] = [keyOf(token), token]
        const isSingleton = singletons.has(key)
        if (key in root.singletons) continue
        const sized = sizeAndBytes(token)
        const row = root.nonSingletons[key] ?? {
          global,
          key,
          name: snakeCase(attribute.name),
          define: attribute.define,
          hexCode: hex(attribute.code, 4),
          type: storedTypeName(attribute),
          tokenType: snakeCase(attribute.define ?? ''),
          defaultValue: defaultInC(token),
          maxLength: attribute.maxLength,
          serverSide: true,
          isSingleton,
          cluster,
          ...sized,
        }
        root.maxSize = Math.max(root.maxSize, sized.typeSize)
        for (const holder of [root, cluster, isSingleton ? shared : own]) holder?.hold(key, row, isSingleton)
      }
    }
  }
  return Object.assign({ hasAttributes: root.hasSingletons || root.hasNonSingletons }, root)
}

export const tokenContextHelpers = [
  block(
    'tokens_context',
    'Renders its block with the tokens (attributes stored in NVM) in the dictionaries `singletons` and `nonSingletons`, and grouped in `clusters` and `endpoints`. `token_id` starts at 0xB000, and `token_next` advances it. Must be inside `endpoint_config`.',
    (call) => call.block(tokenTree(call) as unknown as Call['scope']),
  ),
  value(
    'token_next',
    'Adds one to the `token_id` of `context`, which must be the context of a `tokens_context` block. It prints nothing.',
    (_, [context]) => {
      if (!isRecord(context)) throw new Misuse('needs the context of tokens_context')
      context.token_id = Number(context.token_id) + 1
    },
  ),
]
