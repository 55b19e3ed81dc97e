import fs from 'node:fs'
import path from 'node:path'
import { HELPER_GROUPS, selectHelpers } from '../../src-electron/generator/helpers/registry'
import { exampleProject, examples } from '../support/helper-examples'
import { GENERATE, lampProject, refusal } from '../support/lamp'

const all = examples()
let box
beforeAll(async () => {
  box = exampleProject(all.map(({ template }) => template))
  await box.succeed(GENERATE)
})

test.each(all.map(({ template, expected }, index) => [template, expected, index]))(
  '%s',
  (_, expected, index) => {
    expect(box.read(`out/${index}`)).toBe(expected)
  },
)

test('fail stops the generation with its message', async () => {
  expect(await refusal(lampProject({ template: '{{fail message="too dark"}}' }))).toContain('too dark')
})

test('every helper is in a tested template', () => {
  const tests = [
    'examples.test.js',
    'helpers.test.js',
    'yaml-suites.test.js',
    'table-rows.test.js',
    '../../templates/matter-bridge/endpoints.h.zapt',
    '../../templates/cluster-scaffold/Cluster.h.zapt',
    '../values/defaults.test.js',
  ]
  const sources = tests.map((name) => fs.readFileSync(path.join(__dirname, name), 'utf8'))
  const words = new Set([...all.map(({ template }) => template), ...sources].join(' ').match(/\w+/g))
  const untested = HELPER_GROUPS.flatMap(({ helpers }) => helpers).filter(
    ({ name, aliases }) => ![name, ...aliases].some((it) => words.has(it)),
  )
  expect(untested.map(({ name }) => name)).toEqual([])
})

test('an alias is its helper', () => {
  const helpers = selectHelpers([], ['matter'])
  expect(helpers.get('asHex')).toBe(helpers.get('as_hex'))
})
