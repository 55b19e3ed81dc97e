import type { Place } from '../../src-shared/diagnostics/diagnostic'
import { Report } from '../../src-shared/diagnostics/report'
import type { Declarations } from '../../src-shared/model/declarations'
import { NO_SETTINGS, type Pack } from '../../src-shared/model/pack'
import { didYouMean } from '../../src-shared/util/suggest'
import { readBytes, readSourceLoosely } from '../files/source'
import { contentKey, type Cache } from '../store/cache'
import { readPackDatabase, writePackDatabase } from '../store/pack-database'
import { readAttributeMappings } from './attribute-mappings'
import { readManifest, type ListedFile, type Manifest } from './manifest'
import { parseDeclarations, type LoadedFile } from './parse-declarations'

type NamedAt = () => Place | undefined

export function loadPack(file: string, cache: Cache, report: Report, namedAt?: NamedAt): Pack | undefined {
  const source = readSourceLoosely(file, report, namedAt)
  const manifest = source && readManifest(source, report)
  const loaded = manifest && readListed(manifest.files, report)
  if (!loaded) return undefined
  const declarations = throughStore(loaded, source.text, cache, report, (own) => {
    const parsed = withoutStrayMarkup(parseDeclarations(loaded, own))
    if (!own.failed) checkExternalAttributes(manifest, parsed, own)
    return parsed
  })
  const { settings, mappingFiles } = manifest
  const files = [file, ...loaded.map((listed) => listed.file), ...mappingFiles]
  const attributeMappings = mappingFiles.flatMap((it) => readAttributeMappings(it, report))
  return declarations && { path: file, isCustom: false, settings, declarations, attributeMappings, files }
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
  const loaded = [{ file, role: 'silabs', bytes }] as const
  const declarations = throughStore(loaded, '', cache, report, (own) => parseDeclarations(loaded, own))
  return (
    declarations && {
      path: file,
      isCustom: true,
      settings: NO_SETTINGS,
      declarations,
      attributeMappings: [],
      files: [file],
    }
  )
}

/** An SDK's XML has markup for other tools. Only what looks like a slip of the pen is worth a warning there. */
function withoutStrayMarkup(declarations: Declarations): Declarations {
  const faults = declarations.faults.filter(({ code, hint }) => code !== 'unread-markup' || hint !== null)
  return { ...declarations, faults }
}

function readListed(listed: readonly ListedFile[], report: Report): LoadedFile[] | undefined {
  const loaded = listed.flatMap(({ file, role }) => {
    const bytes = readBytes(file, report)
    return bytes ? [{ file, role, bytes }] : []
  })
  return loaded.length === listed.length ? loaded : undefined
}

/** Always reads back from SQLite, even what it has just parsed, so that cold and warm runs cannot differ. */
function throughStore(
  loaded: readonly LoadedFile[],
  manifestText: string,
  cache: Cache,
  report: Report,
  parse: (report: Report) => Declarations,
): Declarations | undefined {
  const files = loaded.map(({ file }) => file)
  const key = contentKey([manifestText, ...loaded.flatMap(({ role, bytes }) => [role, bytes])])
  let image = cache.get('sqlite', key)
  if (!image) {
    const parsing = new Report()
    const declarations = parse(parsing)
    report.include(parsing.diagnostics)
    if (parsing.failed) return undefined
    image = writePackDatabase(declarations, files)
    // A pack that drew a warning is parsed again next time, so that the warning does not vanish.
    if (parsing.diagnostics.length === 0) cache.put('sqlite', key, image)
  }
  return readPackDatabase(image, files)
}

function checkExternalAttributes(
  manifest: Manifest,
  { clusters, extensions }: Declarations,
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
    const known = [cluster, ...extending].flatMap(({ attributes }) => attributes().map(({ name }) => name))
    names.forEach((name, index) => {
      if (known.includes(name)) return
      const at = manifest.locate([key, clusterName, index])
      const what = `the attribute "${name}" of ${clusterName}`
      report.add('unknown-forced-storage', at, { what }, { hint: didYouMean(name, known) })
    })
  }
}
