// What a Matter SDK has to say of a cluster whose server is a class of its own, and no longer Ember's tables.
import path from 'node:path'
import type { JsonPath } from '#shared/configuration/configuration'
import { Report, type Overrides } from '#shared/diagnostics/report'
import { attributesWithGlobals } from '#shared/model/lookup'
import type { Cluster, DataModel } from '#shared/model/model'
import { identifierOf, type Outline } from '#shared/outline/outline'
import { isRecord } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import { listOf } from '#shared/util/words'
import { parseJson } from '#electron/files/json'
import { readSource } from '#electron/files/source'
import { parseDataFile, type DataFile } from '#electron/generator/data-files'
import { Cache } from '#electron/store/cache'

const MANIFESTS = ['zcl.json', 'zcl-with-test-extensions.json']

/** From the folder of the SDK's `zcl.json`. */
const inSdk = ({ packs }: DataModel, file: string) => path.resolve(path.dirname(packs[0].path), file)
const CONFIG_DATA = '../../common/templates/config-data.yaml'
const CLUSTER_LIST = '../../zap_cluster_list.json'
const DISPATCH = '../templates/app/im-cluster-command-handler.zapt'

const partOf = (value: unknown, key: string) =>
  isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined
const listIn = (value: unknown, key: string): unknown[] => [partOf(value, key) ?? []].flat()

function readData(file: string, report: Report, cache = new Cache()): DataFile | undefined {
  const source = readSource(file, report)
  return source && (file.endsWith('.json') ? parseJson(source, report) : parseDataFile(source, cache, report))
}

/** Empty where the data model is not in a Matter SDK. */
export const codeDrivenNames = derived((model: DataModel, cache: Cache): readonly unknown[] =>
  listIn(readData(inSdk(model, CONFIG_DATA), new Report(), cache)?.value, 'CodeDrivenClusters'),
)

export function checkSdkLists(model: DataModel, cluster: Cluster, report: Report): void {
  const { name, define } = cluster
  const lacks = (data: DataFile | undefined, at: JsonPath, what: string, overrides?: Overrides) => {
    if (data) report.add('not-code-driven', data.locate(at), { list: at.join('.'), what }, overrides)
  }
  const directories = readData(inSdk(model, CLUSTER_LIST), report)
  if (listIn(partOf(directories?.value, 'ServerDirectories'), define).length === 0)
    lacks(directories, ['ServerDirectories'], `a directory for ${define}`)

  const config = readData(inSdk(model, CONFIG_DATA), report)
  if (!listIn(config?.value, 'CodeDrivenClusters').includes(name)) lacks(config, ['CodeDrivenClusters'], name)
  const handlers = 'CommandHandlerInterfaceOnlyClusters'
  if (
    cluster.commands.some(({ source }) => source === 'client') &&
    !listIn(config?.value, handlers).includes(name)
  ) {
    const isImplied = readSource(inSdk(model, DISPATCH), new Report())?.text.includes('CodeDrivenClusters')
    lacks(
      config,
      [handlers],
      name,
      isImplied
        ? {
            severity: 'note',
            hint: "this SDK's templates do not need it once the cluster is in CodeDrivenClusters",
          }
        : {},
    )
  }

  const key = 'attributeAccessInterfaceAttributes'
  const stored = attributesWithGlobals(model, cluster).filter(
    ({ side, isArray }) => side === 'server' && !isArray,
  )
  for (const manifest of MANIFESTS.map((file) => readData(inSdk(model, file), report))) {
    const listed = listIn(partOf(manifest?.value, key), name)
    const missing = stored.map((it) => it.name).filter((it) => !listed.includes(it))
    if (missing.length > 0) lacks(manifest, [key, name], listOf(missing, 'and'))
  }
}

/** As the file has it, since that is what a reader of the file or of its IDL sees. */
export function checkStillStored(
  file: string,
  { endpoints }: Outline,
  cluster: Cluster,
  report: Report,
): void {
  const id = identifierOf({ code: cluster.code, mfgCode: cluster.manufacturerCode })
  for (const { endpoint, clusters } of endpoints) {
    const { attributes = [] } = clusters.find((it) => it.side === 'server' && identifierOf(it) === id) ?? {}
    for (const [storage, word] of [
      ['RAM', 'ram'],
      ['NVM', 'persist'],
    ] as const) {
      const names = listOf(
        attributes.filter((it) => it.storage === storage).map(({ name }) => name),
        'and',
      )
      if (names) report.add('still-stored', { file }, { endpoint, names, storage: word })
    }
  }
}
