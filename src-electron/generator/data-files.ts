import { deserialize, serialize } from 'node:v8'
import type { JsonPath } from '#shared/configuration/configuration'
import type { Diagnostic, Location, Place } from '#shared/diagnostics/diagnostic'
import { Report } from '#shared/diagnostics/report'
import { getOrCreate } from '#shared/util/memo'
import { readSource, type Source } from '../files/source'
import { locateInYaml, parseYaml } from '../files/yaml'
import { contentKey, type Cache } from '../store/cache'
import { RenderFailure } from './engine/failure'

/** A YAML or JSON file that templates read. */
export interface DataFile {
  readonly value: unknown
  readonly locate: (path: JsonPath) => Location
}

export function parseDataFile(source: Source, cache: Cache, report: Report): DataFile | undefined {
  // JSON has no infinity, which tests of floats use.
  const image = cache.fetch('json', contentKey([source.text]), () => {
    const parsed = parseYaml(source, report)
    return parsed && serialize(parsed.value)
  })
  return image && { value: deserialize(image), locate: (path) => locateInYaml(source, path) }
}

/** For files whose names only a template knows. Each is read once in a run. */
export function dataFileReader(cache: Cache, onRead?: (file: string) => void) {
  const known = new Map<string, DataFile>()
  return (file: string, namedAt: () => Place): DataFile =>
    getOrCreate(known, file, () => {
      const report = new Report()
      onRead?.(file)
      const source = readSource(file, report, namedAt)
      const data = source && parseDataFile(source, cache, report)
      if (!data) throw new RenderFailure(report.diagnostics[0] as Diagnostic)
      return data
    })
}
