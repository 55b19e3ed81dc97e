import type { Report } from '#shared/diagnostics/report'
import type { ClusterOutline, Named, Outline } from '#shared/outline/outline'
import { sortBy } from '#shared/util/collections'
import { didYouMean, looseName } from '#shared/util/suggest'
import { parseInteger } from '#shared/values/numbers'
import { plainTypeName } from './basic-types'
import { definesSides, spelledOut } from './older-forms'
import type { Declared, Idl, IdlAccess, IdlCluster, IdlField, IdlServer, IdlType, Use } from './tree'

/** Endpoints name their parts as the definitions do, apart from case. */
export function definitionOf<Item extends Use>(items: readonly Item[], { name }: Use): Item | undefined {
  return items.find((it) => it.name === name) ?? items.find((it) => looseName(it.name) === looseName(name))
}

const named = ({ name, code }: Declared): Named => ({ name, code, mfgCode: null })

/** Until 2025 the SDK's templates listed these among the commands that a server handles. */
const isResponse = ({ commands, types }: IdlCluster, { name }: Use) =>
  commands.some(({ response }) => response === name) ||
  types.some((it) => it.code !== null && it.name === name)

/** Whatever an endpoint uses and the file does not define is reported, and left out. */
export function outlineOfIdl(idl: Idl, report: Report): Outline {
  const resolved = <Item extends Use, Used extends Use, Result>(
    uses: readonly Used[],
    items: readonly Item[],
    [within, kind]: [string, string],
    describe: (item: Item, use: Used) => Result,
  ) =>
    uses.flatMap((use) => {
      const item = definitionOf(items, use)
      if (item) return [describe(item, use)]
      const hint = didYouMean(
        use.name,
        items.map(({ name }) => name),
      )
      report.add('unknown-name', idl.locate(use), { within, kind, name: use.name }, { hint })
      return []
    })
  const server = (cluster: IdlCluster, use: IdlServer): ClusterOutline => ({
    side: 'server',
    ...named(cluster),
    attributes: resolved(
      use.attributes,
      cluster.attributes,
      [cluster.name, 'attribute'],
      (it, { storage, defaultValue }) => ({
        type: it.isList ? 'array' : plainTypeName(it.type),
        storage,
        default: defaultValue ?? '',
        ...named(it),
      }),
    ),
    commands: resolved(
      use.commands.filter((it) => !isResponse(cluster, it)),
      cluster.commands,
      [cluster.name, 'command'],
      (it) => ({
        direction: 'incoming' as const,
        ...named(it),
      }),
    ),
    events: resolved(use.events, cluster.events, [cluster.name, 'event'], named),
  })
  const client = (cluster: IdlCluster): ClusterOutline => ({
    side: 'client',
    ...named(cluster),
    attributes: [],
    commands: [],
    events: [],
  })
  const endpoints = idl.endpoints.map(({ id, deviceTypes, servers, bindings }) => ({
    endpoint: id,
    deviceTypes: deviceTypes.map(({ name, code, version }) => ({ name, code, mfgCode: null, version })),
    clusters: [
      ...resolved(servers, definitionsFor(idl, 'server'), ['the file', 'cluster'], (cluster, use) =>
        server(cluster, spelledOut(idl, cluster, use)),
      ),
      ...resolved(bindings, definitionsFor(idl, 'client'), ['the file', 'cluster'], client),
    ],
  }))
  return {
    format: 'matter',
    endpoints: sortBy(endpoints, (it) => it.endpoint),
    details: () => new Map(definitionsIn(idl)),
  }
}

/** Older files define each side by itself. */
export const definitionsFor = ({ clusters }: Idl, side: string) =>
  sortBy(clusters, ({ qualities }) => Number(!qualities.includes(side)))

type Detail = [name: string, text: string]

const spelled = (
  { qualities, access = {} }: { qualities: readonly string[]; access?: IdlAccess },
  ...rest: unknown[]
) =>
  [
    ...qualities.filter((it) => !['shared', 'provisional', 'stable', 'deprecated'].includes(it)),
    ...Object.entries(access).map((it) => it.join(':')),
    ...rest,
  ].join(' ')

const fieldDetail = (owner: string, field: IdlField): Detail => [
  `${owner} ${field.name}`,
  spelled(
    field,
    `${plainTypeName(field.type)}${field.length === null ? '' : `<${field.length}>`}${field.isList ? '[]' : ''}`,
    '=',
    field.code,
  ),
]

function typeDetails(owner: string, type: IdlType): Detail[] {
  const title = `${owner}${type.kind} ${type.name}`
  return [
    [title, spelled(type, type.base === null ? (type.code ?? '') : plainTypeName(type.base)).trim()],
    ...type.constants.map(({ name, value }): Detail => [`${title}, ${name}`, String(value)]),
    ...type.fields.map((field) => fieldDetail(`${title},`, field)),
  ]
}

/** Before definitions had a revision, only the endpoints told it. */
function servedRevision({ endpoints }: Idl, cluster: string): bigint | undefined {
  const uses = endpoints.flatMap(({ servers }) =>
    servers.flatMap(({ name, attributes }) => (name === cluster ? attributes : [])),
  )
  return parseInteger(uses.find(({ name }) => name === 'clusterRevision')?.defaultValue ?? '')
}

function definitionsIn(idl: Idl): Detail[] {
  const { types, clusters } = idl
  const impliedRevision = (name: string) => (definesSides(idl) ? servedRevision(idl, name) : undefined)
  return [
    ...types.flatMap((type) => typeDetails('', type)),
    ...clusters.flatMap(({ name, code, revision, attributes, commands, events, types: own }): Detail[] => [
      [`cluster ${name}`, String(code)],
      [`cluster ${name}, revision`, String(revision ?? impliedRevision(name) ?? 1)],
      ...own.flatMap((type) => typeDetails(`cluster ${name}, `, type)),
      ...attributes.map((it) => fieldDetail(`cluster ${name}, attribute`, it)),
      ...commands.map((it): Detail => [
        `cluster ${name}, command ${it.name}`,
        spelled(it, `(${it.request ?? ''}):`, it.response ?? 'DefaultSuccess', '=', it.code),
      ]),
      ...events.flatMap((it): Detail[] => [
        [`cluster ${name}, event ${it.name}`, spelled(it, '=', it.code)],
        ...it.fields.map((field) => fieldDetail(`cluster ${name}, event ${it.name},`, field)),
      ]),
    ]),
  ]
}
