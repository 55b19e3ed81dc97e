// Finds and reads the Matter SDK's YAML tests.
import path from 'node:path'
import type { JsonPath } from '#shared/configuration/configuration'
import { diagnose } from '#shared/diagnostics/report'
import { isRecord } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import { didYouMean } from '#shared/util/suggest'
import { resolveWritten } from '#electron/files/paths'
import type { DataFile } from '#electron/generator/data-files'
import type { Call } from '#electron/generator/engine/call'
import type { Scope } from '#electron/generator/engine/scope'
import { Misuse, RenderFailure } from '#electron/generator/engine/failure'
import { printed, textOf } from '#electron/generator/helpers/arguments'
import { underlyingType } from '#electron/generator/helpers/types/underlying'
import { stepOf, type Fail, type Given, type TestStep } from './steps'
import type { TemplatePackage } from '#electron/generator/template-package'

export interface Suite extends Scope {
  readonly tests: readonly TestStep[]
  readonly variables: { readonly config: readonly Given[]; readonly tests: readonly Given[] }
}

const STANDARD_VARIABLES = new Map(
  Object.entries({ nodeId: 'NODE_ID', endpoint: 'ENDPOINT_NO', cluster: 'CHAR_STRING', timeout: 'INT16U' }),
)

const listOrNone = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])
const recordOrNone = (value: unknown): Scope => (isRecord(value) ? value : {})

function failureIn({ locate }: DataFile, outer: JsonPath = []): Fail {
  return (path, problem, hint) => {
    throw new RenderFailure(diagnose('invalid-test', locate([...outer, ...path]), { problem }, { hint }))
  }
}

/** A collection names lists in itself, may include another, and may disable tests. */
function collected(call: Call, file: string, above: readonly string[]): string[] {
  const data = call.generation.readData(file, () => call.site)
  const lists = recordOrNone(data.value)
  if (above.includes(file)) failureIn(data)(['include'], 'the collection includes itself')
  const included =
    typeof lists.include === 'string'
      ? collected(call, resolveWritten(path.dirname(file), lists.include), [...above, file])
      : []
  const own = listOrNone(lists.collection).flatMap((key) => listOrNone(lists[printed(key)]).map(printed))
  return [...included, ...own].filter((name) => !listOrNone(lists.disable).includes(name))
}

export function testNames(call: Call, given: unknown): string[] {
  if (Array.isArray(given)) return given.map(printed)
  const [text, { templatePath }] = [textOf(given), recordOrNone(call.scope.global)]
  return text.endsWith('.json')
    ? collected(call, resolveWritten(path.dirname(printed(templatePath)), text), [])
    : text.split(',')
}

export const picsOf = ({ resources }: TemplatePackage) =>
  listOrNone(recordOrNone(resources.get('pics-metafile')?.data).PICS).filter(isRecord)

const picsIds = derived(
  (templates: TemplatePackage) => new Set(picsOf(templates).map(({ id }) => printed(id))),
)

function checkPics(call: Call, { PICS }: Scope, fail: Fail): void {
  const known = picsIds(call.generation.templates)
  const unknown = printed(PICS)
    .match(/[^&|() !]+/g)
    ?.find((id) => !known.has(id))
  if (unknown !== undefined)
    fail(['PICS'], `the resource "pics-metafile" has no ${unknown}`, didYouMean(unknown, known))
}

function configVariables(call: Call, config: Scope, fail: Fail): Given[] {
  return Object.entries({ ...config, timeout: config.timeout ?? 'kTimeoutInSeconds' }).map(
    ([name, given]) => {
      const standard = STANDARD_VARIABLES.get(name)
      const variable = standard
        ? { type: standard, defaultValue: given, isNullable: false }
        : recordOrNone(given)
      if (!('defaultValue' in variable) || typeof variable.type !== 'string')
        fail(['config', name], `the variable ${name} needs a type and a defaultValue`)
      return { ...variable, chipType: underlyingType(call, variable.type, undefined, false), name }
    },
  )
}

/** Frameworks that cannot answer a subscription at once get a step before it that waits for the first report. */
function withReport({ response, ...step }: Scope): Scope[] {
  const report = {
    label: `Report: ${printed(step.label)}`,
    command: 'waitForReport',
    attribute: step.attribute,
    response,
    async: true,
    allocateSubscribeDataCallback: true,
  }
  const { cluster, endpoint, identity } = step
  const place = Object.fromEntries(
    Object.entries({ cluster, endpoint, identity }).filter(([, value]) => value !== undefined),
  )
  return [
    { ...place, ...report },
    { ...step, hasWaitForReport: true, allocateSubscribeDataCallback: false },
  ]
}

function readSuite(call: Call, filename: string): Suite {
  const resource = filename.startsWith('Test_TC_') ? 'certification-metadir' : 'test-metadir'
  const folder = call.generation.templates.resources.get(resource)?.path
  if (folder === undefined) throw new Misuse(`needs the resource "${resource}" for ${filename}`)
  const data = call.generation.readData(resolveWritten(folder, `${filename}.yaml`), () => call.site)
  const suite = recordOrNone(data.value)
  const config = recordOrNone(suite.config)
  if (!Array.isArray(suite.tests)) failureIn(data)(['tests'], 'a test needs a list of "tests"')

  const saved = new Map<string, Given>()
  const steps = listOrNone(suite.tests)
    .map(recordOrNone)
    .flatMap((written, position) => {
      const fail = failureIn(data, ['tests', position])
      if (written.disabled) return []
      checkPics(call, written, fail)
      const needsReport =
        call.hash.useSynthesizeWaitForReport && written.command === 'subscribeAttribute' && written.response
      const made = (needsReport ? withReport(written) : [written]).map((it) => stepOf(call, it, config, fail))
      for (const { saveAs: name, type, chipType, isNullable } of made
        .flatMap((it) => it.response)
        .flatMap((it) => it.parameters)) {
        if (typeof name !== 'string') continue
        if (saved.has(name)) fail(['response'], `an earlier step saves ${name} too`)
        saved.set(name, { name, type, chipType, isNullable })
      }
      return made
    })
  const tests = steps.map((step, index, all) => ({
    index,
    ...step,
    filename,
    testName: suite.name,
    ...(step.hasWaitForReport ? { waitForReport: { index: index - 1, ...all[index - 1] } } : {}),
  }))
  return {
    ...suite,
    filename,
    tests,
    totalTests: tests.length,
    variables: { config: configVariables(call, config, failureIn(data)), tests: [...saved.values()] },
  }
}

export function suiteNamed(call: Call, name: string): Suite {
  return call.once(`suite ${name} ${Boolean(call.hash.useSynthesizeWaitForReport)}`, () =>
    readSuite(call, name),
  )
}
