import { GENERATE, lampProject, refusal, render } from '../support/lamp'
import { diagnosticAt } from '../support/sandbox'

describe('a template that fails is reported at its line, and nothing is written', () => {
  test.each([
    ['{{as_hexx 1}}', 'unknown-helper: there is no helper named "as_hexx"\n  hint: did you mean "as_hex"?'],
    ['{{#zcl_clusterz 1}}{{/zcl_clusterz}}', 'unknown-helper: there is no helper named "zcl_clusterz"'],
    ['{{#if (global)}}{{/if}}', 'unknown-helper: there is no helper named "global"'],
    ['{{> @partial-block}}', 'unknown-partial: there is no partial named "@partial-block"'],
    ['{{#if false}}{{* decorate}}{{/if}}', 'the only decorator is'],
    ['{{idl_doc "a"}}', 'add "zapline-idl" to "helpers"'],
    ['{{> heder}}', 'unknown-partial: there is no partial named "heder"\n  hint: did you mean "header"?'],
    ['{{#if (zcl_clusters)}}{{/if}}', 'zcl_clusters needs a block'],
    ['{{#if}}{{/if}}', 'if takes exactly one argument'],
    ['{{if name}}', 'if needs a block'],
    ['{{asUpperCamelCase nme}}', 'asUpperCamelCase needs text, and was given nothing'],
    ['{{endpoint_count}}', 'endpoint_count must be inside {{#endpoint_config}}'],
    [
      '{{#endpoint_config}}{{endpoint_attribute_list order="colour"}}{{/endpoint_config}}',
      'does not know "colour"',
    ],
    [
      '{{#global_attribute_default code="1"}}{{/global_attribute_default}}',
      'must be inside a block over clusters',
    ],
    ['{{#access}}{{/access}}', 'access needs entity='],
    ['{{isInConfigList "a" "Lost"}}', 'finds no list Lost'],
    ['{{indent -1}}', 'template-failed'],
    ['{{#if a}}{{/unless}}', "template-syntax: if doesn't match unless"],
    ['{{a b=}}', 'template-syntax: invalid syntax near'],
    ['{{#if a}}', 'template-syntax: the template ends inside a block or a tag'],
    ['{{* decorate}}', 'the only decorator is'],
  ])('%s', async (line, message) => {
    const box = lampProject({ template: `fine\n${line}\n`, partials: { header: '' } })
    expect(diagnosticAt(await refusal(box), 'gen/main.zapt:2:')).toContain(message)
  })

  test('an error inside a partial names the partial, cold and warm', async () => {
    const box = lampProject({ template: '{{> inner}}', partials: { inner: '\n\n  {{oops 1}}' } })
    expect(await refusal(box)).toMatch(/^gen\/inner.zapt:3:3: error unknown-helper/)
    expect(await refusal(box)).toMatch(/^gen\/inner.zapt:3:3: error unknown-helper/)
  })

  test('a partial that never stops calling itself', async () => {
    expect(
      await refusal(lampProject({ template: '{{> loop}}', partials: { loop: '{{> loop}}' } })),
    ).toContain('gen/loop.zapt:1:1: error partial-recursion')
  })

  test('earlier output stays as it was, even from the templates that worked', async () => {
    const templates = [
      { path: 'main.zapt', output: 'a.txt' },
      { path: 'bad.zapt', output: 'b.txt' },
    ]
    const box = lampProject({
      gen: { templates },
      files: { 'gen/bad.zapt': '{{oops 1}}', 'out/a.txt': 'old' },
    })
    expect((await box.run(GENERATE)).status).toBe(1)
    expect([box.list('out'), box.read('out/a.txt')]).toEqual([['a.txt'], 'old'])
  })

  test('a missing template and a broken resource', async () => {
    const gen = { templates: [{ path: 'lost.zapt', output: 'a' }], resources: { 'config-data': 'data.yaml' } }
    const box = lampProject({ gen, files: { 'gen/data.yaml': 'a: 1\nb: [' } })
    const stderr = await refusal(box)
    expect(diagnosticAt(stderr, box.at('gen/gen.json', 'lost.zapt'))).toContain('no such file')
    expect(diagnosticAt(stderr, 'gen/data.yaml:2:')).toContain('invalid-yaml')
  })

  test('templates for another protocol are never used', async () => {
    expect(await refusal(lampProject({ gen: { category: 'zigbee' } }))).toContain(
      'is for zigbee, but the data model is for matter',
    )
  })
})

describe('a mistake that ZAP passes over is a warning at its line', () => {
  test.each([
    [
      '{{#zcl_clusterz}}a{{else}}b{{/zcl_clusterz}}',
      'b',
      'unknown-helper: there is no helper named "zcl_clusterz"\n  hint: did you mean "zcl_clusters"?',
    ],
    ['{{#zcl_clusterz side="a"}}a{{else}}b{{/zcl_clusterz}}', '', 'unknown-helper'],
    ['{{as_hexx digits=1}}', '', 'unknown-helper'],
    ['{{#if (is_lost)}}a{{else}}b{{/if}}', 'b', 'unknown-helper'],
    [
      '{{#if if_enabled_clusters}}a{{else}}b{{/if}}',
      'b',
      'misused-helper: if_enabled_clusters is a block helper',
    ],
    ['{{#each zcl_clusters}}a{{else}}b{{/each}}', 'b', 'misused-helper: zcl_clusters is a block helper'],
    ['{{first}}', '', 'misused-helper: first needs a block'],
  ])('%s', async (line, text, message) => {
    const box = lampProject({ template: `fine\n${line}.` })
    expect(diagnosticAt((await box.succeed(GENERATE)).stderr, 'gen/main.zapt:2:')).toContain(
      `warning ${message}`,
    )
    expect(box.read('out/out.txt')).toBe(`fine\n${text}.`)
  })
})

describe('partials among helpers', () => {
  const partials = {
    header: 'H',
    tested: '{{#if @partial-block}}has {{> @partial-block}}{{else}}none{{/if}}',
    looped: '{{#zcl_clusters}}{{> @partial-block}}{{/zcl_clusters}}',
    slot: '{{> filling}}',
  }

  test.each([
    ['{{#> looped}}{{name}}{{/looped}}', 'Lamp'],
    ['{{#zcl_clusters}}{{#@first}}a{{/@first}}{{/zcl_clusters}}', 'a'],
    ['{{#*inline "header"}}I{{/inline}}{{> header}}{{#zcl_clusters}}{{> header}}{{/zcl_clusters}}', 'IH'],
    // ZAP fails on the rest.
    ['{{#*inline "own"}}I{{/inline}}{{#zcl_clusters}}{{> own}}{{/zcl_clusters}}', 'I'],
    ['{{#> slot}}{{#*inline "filling"}}{{> own}}{{/inline}}{{#*inline "own"}}I{{/inline}}{{/slot}}', 'I'],
    ['{{#> tested}}{{#zcl_clusters}}{{name}}{{/zcl_clusters}}{{/tested}}', 'has Lamp'],
  ])('%s', async (template, text) => {
    expect(await render(template, { partials })).toBe(text)
  })
})

test('a condition helper works as the condition of an if', async () => {
  expect(
    await render(
      '{{#if (if_is_atomic "int8u")}}a{{/if}}{{#if (if_is_atomic "Pair")}}b{{/if}}{{#unless (first)}}c{{/unless}}',
    ),
  ).toBe('ac')
})

test('a block named after a value that is missing gets a warning', async () => {
  const box = lampProject({ template: '{{#wallpaper}}a{{else}}b{{/wallpaper}}' })
  expect((await box.succeed(GENERATE)).stderr).toContain('gen/main.zapt:1:1: warning unknown-section')
  expect(box.read('out/out.txt')).toBe('b')
})

test('an indented partial indents its own lines, but not those of a loop inside it', async () => {
  const partials = {
    part: 'head\n{{#zcl_clusters}}\na\nb\n{{/zcl_clusters}}\ntail\n{{#zcl_events}}{{/zcl_events}}',
  }
  expect(await render('  {{> part}}\n|', { partials })).toBe('  head\n  a\nb\ntail\n  |')
})
