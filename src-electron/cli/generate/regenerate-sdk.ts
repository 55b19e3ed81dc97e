import path from 'node:path'
import * as v from 'valibot'
import { Report } from '#shared/diagnostics/report'
import { checkFeatureLevel } from '#electron/files/feature-level'
import { conform, parseJson } from '#electron/files/json'
import { resolveWritten } from '#electron/files/paths'
import { readSource } from '#electron/files/source'
import { libraries } from '#electron/libraries'
import { UsageError } from '../usage-error'
import type { Run } from '../command'
import { generateJobs } from './generate'
import type { Job } from './plan'
import type { RegenerateSdkOptions } from './usage'

const paths = v.optional(v.record(v.string(), v.string()), {})
const sdkSchema = v.looseObject({
  meta: v.looseObject({ sdkRoot: v.string() }),
  zcl: paths,
  templates: paths,
  zapFiles: paths,
  generation: v.array(
    v.looseObject({
      zapFile: v.string(),
      output: v.string(),
      template: v.optional(v.union([v.string(), v.array(v.string())]), []),
    }),
  ),
})

function jobsOf(file: string, report: Report): Job[] {
  const source = readSource(file, report)
  const json = source && parseJson(source, report)
  const sdk = json && conform(json, sdkSchema, report)
  if (!sdk) return []
  const { value: keys, locate } = sdk
  checkFeatureLevel(
    { ...json, value: keys.meta, locate: (at) => locate(['meta', ...at]) },
    'requiredFeatureLevel',
    report,
  )
  const root = resolveWritten(path.dirname(file), keys.meta.sdkRoot)
  const inRoot = (written: string) => path.join(root, written)

  return keys.generation.flatMap(({ zapFile, output, template }, index) => {
    const lookUp = (list: 'templates' | 'zapFiles', name: string) => {
      if (Object.hasOwn(keys[list], name)) return keys[list][name] ?? []
      report.add('unknown-name', locate(['generation', index]), { within: `"${list}"`, kind: 'entry', name })
      return []
    }
    const inputs = libraries
      .glob()
      .globSync(lookUp('zapFiles', zapFile), { cwd: root, followSymbolicLinks: false })
    const packages = [template].flat().flatMap((name) => lookUp('templates', name))
    return inputs.sort().flatMap((input, position) => {
      const values = {
        Basename: path.basename(input, '.zap'),
        LastDirname: path.basename(path.dirname(inRoot(input))),
        GlobIndex: String(position),
      }
      const folder = inRoot(
        output.replace(
          /\{zapFile(Basename|LastDirname|GlobIndex)\}/g,
          (_, key: keyof typeof values) => values[key],
        ),
      )
      return packages.map((manifest) => ({
        input: inRoot(input),
        folder,
        choice: {
          dataModel: Object.values(keys.zcl).map(inRoot),
          templates: [inRoot(manifest)],
          match: 'fuzzy',
          templateMatch: 'ignore',
        } as const,
      }))
    })
  })
}

export const run: Run<RegenerateSdkOptions> = async (invocation) => {
  const { options, host } = invocation
  if (options.sdk === undefined)
    throw new UsageError('regenerateSdk needs an SDK file', 'give one with --sdk')
  const [file, report] = [path.resolve(host.cwd, options.sdk), new Report()]
  return (await generateJobs(invocation, jobsOf(file, report), report, { alsoRead: [file] })).status
}
