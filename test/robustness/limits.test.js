import fs from 'node:fs'
import { LIMITS } from '#shared/limits'
import { everyFormat, READERS, resultOf } from '../support/every-format'
import { GENERATE, lampProject, refusal, render, endpointEntry, zapFile } from '../support/lamp'
import { BIN } from '../support/sandbox'
import { serve } from '../support/server'

const nested = (open, close, depth) => open.repeat(depth) + close.repeat(depth)

test('a file that is too big is refused, as is one without an end', async () => {
  const box = lampProject()
  fs.truncateSync(box.path('lamp.zap'), LIMITS.fileMegabytes * 2 ** 20 + 1)
  expect(await refusal(box)).toContain('lamp.zap: error over-limit: the size of this file')
  fs.rmSync(box.path('lamp.zap'))
  fs.symlinkSync('/dev/zero', box.path('lamp.zap'))
  expect(await refusal(box)).toContain('over-limit')
})

test('a pipe is read to its end', () => {
  const box = lampProject({ zap: zapFile(undefined, { note: 'x'.repeat(200_000) }) })
  expect(box.exec('bash', ['-c', '"$0" diff lamp.zap <(cat lamp.zap)', BIN])).toMatchObject({
    status: 0,
    stderr: 'No differences.\n',
  })
})

describe.each([LIMITS.nesting + 2, 100_000])('nesting of %i is refused', (depth) => {
  test.each(
    [
      ['app.zap', `{"endpointTypes":[],"more":${nested('[', ']', depth)}}`],
      ['zcl/relay.xml', nested('<a>', '</a>', depth)],
      ['gen/data.yaml', nested('[', ']', Math.min(depth, 20_000))],
      ['gen/main.zapt', nested('{{#if a}}', '{{/if}}', depth)],
      ['gen/main.zapt', `{{not ${nested('(not ', ')', depth)}}}`],
    ].map(([file, text]) => ({ file, text })),
  )('in $file', async ({ file, text }) => {
    const box = await everyFormat()
    box.write(file, text)
    expect(await refusal(box, READERS[file])).toMatch(new RegExp(`^${file}\\S* error over-limit: the depth`))
  })
})

test('a template that is nested to the limit renders', async () => {
  const depth = LIMITS.nesting - 1
  expect(await render(`${'{{#with this}}'.repeat(depth)}in${'{{/with}}'.repeat(depth)}`)).toBe('in')
})

test('too many endpoints are refused', async () => {
  const endpoints = Array.from({ length: LIMITS.endpoints + 1 }, (_, id) => endpointEntry(id))
  expect(await refusal(lampProject({ zap: zapFile(undefined, { endpoints }) }))).toContain(
    'the number of endpoints',
  )
})

test('a request that is too big is refused, and the server goes on', async () => {
  const server = await serve(lampProject(), 'lamp.zap')
  const post = (body) => server.raw('POST', `/api/sessions/${server.session}/operations`, { body })
  expect(await post(' '.repeat(LIMITS.requestMegabytes * 2 ** 20 + 1))).toMatchObject({
    status: 413,
    code: 'over-limit',
  })
  expect(
    (
      await post(
        `{"operations":[{"op":"restore","patches":[{"action":"insert","path":["x"],"value":${nested('[', ']', 100_000)}}]}]}`,
      )
    ).code,
  ).toBe('over-limit')
  expect((await server.api.session({ session: server.session })).isDirty).toBe(false)
})

test.each([
  [
    'expands',
    `<!ENTITY a "aaaaaaaaaa">${[...'bcdefghij'].map((name, index) => `<!ENTITY ${name} "${`&${'abcdefghi'[index]};`.repeat(10)}">`).join('')}`,
  ],
  ['names a file', '<!ENTITY j SYSTEM "types.xml">'],
])('an XML entity that %s is refused', async (_, entities) => {
  const box = lampProject()
  box.write('zcl/lamp.xml', `<!DOCTYPE configurator [${entities}]>\n<configurator>&j;</configurator>`)
  expect(await refusal(box)).toMatch(/^zcl\/lamp.xml:2:\d+: error xml-entity/)
})

test.each([
  [
    'multiply',
    [
      'a0: &a0 [x]',
      ...Array.from({ length: 20 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`),
    ].join('\n'),
    'alias',
  ],
  ['contain themselves', 'a: &a [*a]', 'over-limit'],
])('YAML aliases that %s are refused', async (_, text, message) => {
  const box = await everyFormat()
  box.write('gen/data.yaml', text)
  expect(await refusal(box, READERS['app.zap'])).toContain(message)
})

test('cycles end: of partials, of collections, of includes and of types', async () => {
  expect(
    await refusal(lampProject({ template: '{{> a}}', partials: { a: '{{> b}}{{> b}}', b: '{{> a}}' } })),
  ).toContain('partial-recursion')
  const files = { 'gen/a.json': { include: 'b.json' }, 'gen/b.json': { include: 'a.json' } }
  expect(
    await refusal(lampProject({ template: '{{#chip_tests "a.json"}}{{/chip_tests}}', files })),
  ).toContain('includes itself')

  const box = await everyFormat()
  const expected = await resultOf(box, 'dotdot/library.xml')
  box.replace('dotdot/library.xml', '<xi:include', '<xi:include href="library.xml"/><xi:include')
  expect(await resultOf(box, 'dotdot/library.xml')).toBe(expected)

  const beside = '<struct name="Ring"><cluster code="6"/><item name="Next" type="Ring"/></struct>'
  const ring = lampProject({
    beside,
    members: '<attribute side="server" code="0" name="R" define="R" type="Ring"/>',
    template: '{{#zcl_structs}}{{name}}{{/zcl_structs}}',
  })
  for (const templates of ['gen/gen.json', 'matter-idl', 'c-firmware'])
    expect((await ring.run(`${GENERATE} -g ${templates}`)).status).toBeLessThan(2)
})

test.each(['__proto__', 'constructor'])('%s is only data', async (key) => {
  const box = await everyFormat()
  const expected = await resultOf(box, 'app.zap')
  const entry = `"${key}": {"polluted": 1, "prototype": {"polluted": 1}},`
  for (const file of ['app.zap', 'zcl/zcl.json', 'gen/gen.json']) box.replace(file, '{', `{${entry}`)
  box.replace('app.zap', '"storageOption"', `${entry}"storageOption"`)
  box.replace('zcl/relay.xml', '<cluster>', `<cluster ${key}="1"><${key} polluted="1"/><_/>`)
  box.replace('gen/data.yaml', 'Known', `${key}: { polluted: 1 }\nKnown`)
  box.replace('zcl/zcl.properties', 'xmlRoot', `${key}.polluted=1\nxmlRoot`)
  box.replace('gen/main.zapt', /(?=\{\{name)/, `{{${key}}}{{lookup this "${key}"}}`)
  expect(await resultOf(box, 'app.zap')).toBe(expected)
  await resultOf(box, 'zcl/zcl.properties')
  await box.succeed('edit app.zap set 1/Relay/note --default 1')
  expect(box.read('app.zap').split(entry)).toHaveLength(3)
  expect([{}.polluted, Object.polluted]).toEqual([undefined, undefined])
})

test('a control character in XML that the designer reads is named, and nothing is written', async () => {
  const box = await everyFormat()
  await box.succeed('cluster new app.zap Mine --description old')
  box.replace('mine.xml', '>old<', '>\x01<')
  const before = box.read('mine.xml')
  const { stderr } = await box.run('cluster new app.zap Mine --attribute Level:int8u')
  expect([stderr, box.read('mine.xml')]).toEqual([expect.stringContaining('control characters'), before])
})
