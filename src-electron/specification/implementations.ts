// Learns from a Matter SDK's own files how it serves each cluster, since that changes with every release.
import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import type { Authority, Implementation } from '#shared/specification/specification'
import { isRecord } from '#shared/util/collections'
import { getOrCreate, lazy } from '#shared/util/memo'
import { parseJson } from '../files/json'
import { isFile } from '../files/paths'
import { readSource } from '../files/source'
import { parseDataFile } from '../generator/data-files'
import type { Cache } from '../store/cache'
import { namesIn, skim } from './skim'

const CONFIG_DATA = 'src/app/common/templates/config-data.yaml'
const CLUSTER_LIST = 'src/app/zap_cluster_list.json'
const SERVERS = 'src/app/clusters'

const SERVER_CLASS = /public (?:\w+::)*DefaultServerCluster\b/
const REGISTERS_SERVER = /\bRegister(Server)?\(/
const FETCHES_FEATURE_MAP = /fetchFeatureMap\s*=\s*true/
const ANSWERS_FEATURE_MAP = /case (?:\w+::)*FeatureMap::Id/
const ANSWERS_REVISION = /case (?:\w+::)*ClusterRevision::Id/

const READ_FUNCTION = /^CHIP_ERROR [\w:<>]+::Read\([^]*?^}/gm
const CASE = /case (?:\w+::)*(\w+)::Id/g

const partOf = (value: unknown, key: string) =>
  isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined
const textsIn = (value: unknown) => [value].flat().filter((it) => typeof it === 'string')

export function implementationsIn(
  sdk: string,
  cache: Cache,
  onRead?: (file: string) => void,
): Authority['implementationOf'] {
  const dataIn = (name: string) => {
    const [file, report] = [path.join(sdk, name), new Report()]
    onRead?.(file)
    const source = isFile(file) ? readSource(file, report) : undefined
    return (
      source &&
      (name.endsWith('.json') ? parseJson(source, report) : parseDataFile(source, cache, report))?.value
    )
  }
  const listed = lazy(() => textsIn(partOf(dataIn(CONFIG_DATA), 'CodeDrivenClusters')))
  const folders = lazy(() => partOf(dataIn(CLUSTER_LIST), 'ServerDirectories'))

  /** A server that has two forms keeps the one for generated tables in `codegen`. */
  const sourcesOf = (define: string, pattern: RegExp) =>
    textsIn(partOf(folders(), define)).flatMap((name) => {
      const own = path.join(sdk, SERVERS, name)
      const folder = path.join(own, namesIn(own, /^codegen$/)[0] ?? '')
      return namesIn(folder, pattern).map((file) => skim(path.join(folder, file)))
    })
  const has = (sources: readonly string[], pattern: RegExp) => sources.some((text) => pattern.test(text))

  const known = new Map<string, Implementation>()
  return ({ name, define }) =>
    getOrCreate(known, name, () => {
      if (listed().includes(name) || has(sourcesOf(define, /\.h$/), SERVER_CLASS)) {
        const integration = sourcesOf(define, /^CodegenIntegration\.cpp$/)
        return {
          isCodeDriven: true,
          isMadeByApplication: !has(integration, REGISTERS_SERVER),
          computesFeatures: !has(integration, FETCHES_FEATURE_MAP),
          computesRevision: true,
          computed: [],
        }
      }
      const sources = sourcesOf(define, /\.(cpp|h)$/)
      return {
        isCodeDriven: false,
        isMadeByApplication: false,
        computesFeatures: has(sources, ANSWERS_FEATURE_MAP),
        computesRevision: has(sources, ANSWERS_REVISION),
        computed: sources
          .flatMap((text) => text.match(READ_FUNCTION) ?? [])
          .flatMap((body) => [...body.matchAll(CASE)].map(([, it = '']) => it)),
      }
    })
}
