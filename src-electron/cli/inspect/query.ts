import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { identifierOf, type ClusterOutline, type EndpointOutline, type Named } from '#shared/outline/outline'
import { lazy } from '#shared/util/memo'
import { closestName, didYouMean, looseName } from '#shared/util/suggest'
import { count, listOf } from '#shared/util/words'
import { hex, parseSmallInteger } from '#shared/values/numbers'
import { FROM_THE_FILE } from '#electron/workspace/loading/choose-packages'
import { devicesAt, readAnyOutline } from '#electron/workspace/loading/read-outline'
import { UsageError } from '../usage-error'
import { newWorkspace, type Run } from '../command'
import { tableText } from '../table'
import { EXIT } from '../terminal'
import { QUERIES, type QueryOptions } from './usage'

type Row = Record<string, string | number | null | undefined>

interface Found {
  readonly endpoint: EndpointOutline
  readonly cluster: ClusterOutline
}

const namesOf = (items: readonly Named[]) => items.map(({ name }) => name).join(', ')
const whereOf = ({ endpoint, protocol }: EndpointOutline) => ({ endpoint, ...(protocol && { protocol }) })
const allClusters = (endpoints: readonly EndpointOutline[]): Found[] =>
  endpoints.flatMap((endpoint) => endpoint.clusters.map((cluster) => ({ endpoint, cluster })))
const clusterRow = ({ endpoint, cluster }: Found): Row => ({
  ...whereOf(endpoint),
  cluster: cluster.name,
  code: identifierOf(cluster),
  side: cluster.side,
})

function clustersNamed(endpoints: readonly EndpointOutline[], wanted: string): Found[] {
  const [code, name] = [parseSmallInteger(wanted), looseName(wanted)]
  return allClusters(endpoints).filter(({ cluster }) =>
    code === undefined
      ? looseName(cluster.name) === name
      : code === cluster.code || code === identifierOf(cluster),
  )
}

const elements =
  <Item extends Named>(
    listOf: (cluster: ClusterOutline) => readonly Item[],
    more: (item: Item) => Row = () => ({}),
  ) =>
  (endpoints: readonly EndpointOutline[], wanted: string) =>
    clustersNamed(endpoints, wanted).flatMap(({ endpoint, cluster }) =>
      listOf(cluster).map((item) => ({
        ...whereOf(endpoint),
        side: cluster.side,
        name: item.name,
        code: identifierOf(item),
        ...more(item),
      })),
    )

const onSide = (side: string) => (endpoints: readonly EndpointOutline[], wanted: string) =>
  allClusters(endpoints.filter(({ endpoint }) => endpoint === endpointNumber(wanted)))
    .filter(({ cluster }) => cluster.side === side)
    .map(clusterRow)

const ANSWERS: Record<
  keyof typeof QUERIES,
  (endpoints: readonly EndpointOutline[], wanted: string) => Row[]
> = {
  endpoints: (endpoints) =>
    endpoints.map((it) => ({ ...whereOf(it), parent: it.parent, deviceTypes: namesOf(it.deviceTypes) })),
  cluster: (endpoints, wanted) => clustersNamed(endpoints, wanted).map(clusterRow),
  attributes: elements(
    (it) => it.attributes,
    (it) =>
      'value' in it
        ? { type: it.type, value: it.value }
        : { type: it.type, storage: it.storage, default: it.default },
  ),
  commands: elements(
    (it) => it.commands,
    ({ direction }) => ({ direction }),
  ),
  events: elements((it) => it.events),
  servers: onSide('server'),
  bindings: onSide('client'),
}

function endpointNumber(text: string): number {
  const id = parseSmallInteger(text)
  if (id === undefined) throw new UsageError(`an endpoint is a number, not "${text}"`)
  return id
}

export const run: Run<QueryOptions> = (invocation) => {
  const { options, host, terminal } = invocation
  const [name = '', ...words] = invocation.words
  const names = Object.keys(QUERIES) as (keyof typeof QUERIES)[]
  const question = names.find((it) => it === name)
  if (!question) throw new UsageError(`query needs one of ${listOf(names, 'or')}`, didYouMean(name, names))
  const wanted = QUERIES[question][0] === '' ? '' : words.shift()
  const places = [...words, ...options.zapFile]
  if (wanted === undefined || places.length === 0)
    throw new UsageError(
      `the form is: query ${[question, QUERIES[question][0]].join(' ').trim()} FILE_OR_FOLDER...`,
    )
  const only = options.endpoint === undefined ? undefined : endpointNumber(options.endpoint)

  const [workspace, report] = [lazy(() => newWorkspace(invocation)), new Report()]
  const files = places.flatMap((place) => devicesAt(path.resolve(host.cwd, place)))
  const seen = new Set<string>()
  const rows = files.flatMap((file): Row[] => {
    const endpoints =
      readAnyOutline(workspace, file, FROM_THE_FILE, report)?.endpoints.filter(
        ({ endpoint }) => only === undefined || endpoint === only,
      ) ?? []
    for (const { cluster } of allClusters(endpoints)) seen.add(cluster.name)
    return ANSWERS[question](endpoints, wanted).map((row) => ({ file: terminal.path(file), ...row }))
  })
  terminal.printDiagnostics(report.diagnostics)
  if (options.json) terminal.printJson({ results: rows, diagnostics: report.diagnostics })
  else if (rows.length > 0) terminal.printPlain(rowsText(rows, files.length > 1))
  else terminal.remark(`Nothing found in ${count(files.length, 'file')}${suggestionFor(wanted, seen)}`)
  return report.failed ? EXIT.failure : EXIT.success
}

function suggestionFor(wanted: string, clusters: ReadonlySet<string>): string {
  const closest = closestName(wanted, clusters)
  return closest === undefined || looseName(closest) === looseName(wanted)
    ? '.'
    : `. Did you mean "${closest}"?`
}

function rowsText(rows: readonly Row[], showsFile: boolean): string {
  const keys = [...new Set(rows.flatMap(Object.keys))].filter((key) => showsFile || key !== 'file')
  const heads = keys.map(
    (key) =>
      key.charAt(0).toUpperCase() + key.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
  )
  return tableText(
    heads,
    rows.map((row) => keys.map((key) => (key === 'code' ? hex(Number(row[key]), 4) : (row[key] ?? '')))),
  )
}
