import type { Place } from '#shared/diagnostics/diagnostic'
import type { Report } from '#shared/diagnostics/report'
import { NO_SETTINGS, type Pack } from '#shared/model/pack'
import { didYouMean } from '#shared/util/suggest'
import { readBytes, readSourceLoosely } from '../files/source'
import type { Cache } from '../store/cache'
import { readAttributeMappings } from './attribute-mappings'
import { readManifest, type ListedFile, type Manifest } from './manifest'
import { throughStore } from './pack-contents'
import type { LoadedFile, Parsed } from './parse-declarations'

type NamedAt = () => Place | undefined

export function loadPack(file: string, cache: Cache, report: Report, namedAt?: NamedAt): Pack | undefined {
  const source = readSourceLoosely(file, report, namedAt)
  const manifest = source && readManifest(source, report)
  const loaded = manifest && readListed(manifest.files, report)
  if (!loaded) return undefined
  const contents = throughStore(loaded, source.text, cache, report, (parsed, own) => {
    checkExternalAttributes(manifest, parsed, own)
  })
  const { settings, mappingFiles } = manifest
  const files = [file, ...loaded.map((listed) => listed.file), ...mappingFiles]
  const attributeMappings = mappingFiles.flatMap((it) => readAttributeMappings(it, report))
  return contents && { path: file, isCustom: false, settings, ...contents, attributeMappings, files }
}

export function loadCustomXml(
  file: string,
  cache: Cache,
  report: Report,
  namedAt?: NamedAt,
): Pack | undefined {
  const bytes = readBytes(file, report, namedAt)
  return bytes && customXmlOf(file, bytes, cache, report)
}

export function customXmlOf(file: string, bytes: Buffer, cache: Cache, report: Report): Pack | undefined {
  const contents = throughStore([{ file, role: 'silabs', bytes, isCustom: true }], '', cache, report)
  return (
    contents && {
      path: file,
      isCustom: true,
      settings: NO_SETTINGS,
      ...contents,
      attributeMappings: [],
      files: [file],
    }
  )
}

function readListed(listed: readonly ListedFile[], report: Report): LoadedFile[] | undefined {
  const loaded = listed.flatMap(({ file, role }) => {
    const bytes = readBytes(file, report)
    return bytes ? [{ file, role, bytes }] : []
  })
  return loaded.length === listed.length ? loaded : undefined
}

function checkExternalAttributes(
  manifest: Manifest,
  { declarations: { clusters, extensions }, attributeNames }: Parsed,
  report: Report,
): void {
  const key = 'attributeAccessInterfaceAttributes'
  for (const [clusterName, names] of manifest.settings.externalAttributes) {
    const cluster = clusters.find(({ name }) => name === clusterName)
    if (!cluster) {
      const hint = didYouMean(
        clusterName,
        clusters.map(({ name }) => name),
      )
      const what = `the cluster "${clusterName}"`
      report.add('unknown-forced-storage', manifest.locate([key, clusterName]), { what }, { hint })
      continue
    }
    const extending = extensions.filter(
      ({ clusterCode }) => clusterCode === null || clusterCode === cluster.code,
    )
    const known = [cluster, ...extending].flatMap(attributeNames)
    names.forEach((name, index) => {
      if (known.includes(name)) return
      const at = manifest.locate([key, clusterName, index])
      const what = `the attribute "${name}" of ${clusterName}`
      report.add('unknown-forced-storage', at, { what }, { hint: didYouMean(name, known) })
    })
  }
}
