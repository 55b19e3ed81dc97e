import { edit, newDevice } from '../support/dimmer'
import { until } from '../support/sandbox'
import { serve } from '../support/server'

/** Two errors on endpoint 1: a missing attribute, which --fix would add, and one that is not allowed. */
async function faulty() {
  const box = await newDevice()
  await edit(box, 'disable 1/OnOff/attribute:OnOff')
  await edit(box, 'enable 1/OnOff/OnTime')
  return box
}

async function validate(box, ...more) {
  const { stdout, stderr, status } = await box.run(['validate', 'app.zap', ...more])
  const { findings, ignored } = JSON.parse(stdout).results[0]
  return { status, stderr, findings, ignored, codes: findings.map(({ code }) => code) }
}

const ignoring = (box, ...ignore) => box.write('app.ignore.json', { ignore })

describe('the ignore list', () => {
  test('sets a finding aside by code and place, and --fix leaves it alone', async () => {
    const box = await faulty()
    const before = box.read('app.zap')
    ignoring(box, { code: 'missing-element', endpoint: 1, cluster: 'OnOff', reason: 'served by the bridge' })
    expect(await validate(box, '--fix')).toMatchObject({
      codes: ['disallowed-element'],
      ignored: [{ code: 'missing-element', reason: 'served by the bridge' }],
    })
    expect(box.read('app.zap')).toBe(before)
    const { results } = JSON.parse((await box.run('validate app.zap --format sarif')).stdout).runs[0]
    expect(results.map(({ suppressions }) => suppressions?.[0].justification)).toEqual([
      undefined,
      'served by the bridge',
    ])
  })

  test('is honoured by the editor and by VS Code, as soon as it is saved', async () => {
    const box = await faulty()
    const { api, session, window } = await serve(box, 'app.zap')
    const shown = async () =>
      [(await api.session({ session })).problems, await api.findings({ session })].map((all) =>
        all.map(({ code }) => code),
      )
    expect(await shown()).toEqual(Array(2).fill(['missing-element', 'disallowed-element']))
    const { events, close } = await window(session)
    const seen = events.length
    ignoring(box, { code: 'missing-element', reason: 'why' })
    await until(() => events.slice(seen).some(({ type }) => type === 'changed'))
    close()
    expect(await shown()).toEqual(Array(2).fill(['disallowed-element']))
  })

  test('says which entry matches nothing, and refuses one with no reason or a misspelt key', async () => {
    const box = await faulty()
    ignoring(box, { code: 'missing-element', endpoint: 2, reason: 'gone' })
    expect((await validate(box)).findings.at(-1)).toMatchObject({
      code: 'unused-ignore',
      file: box.path('app.ignore.json'),
    })
    for (const entry of [{ reason: ' ' }, { reason: 'why', endpiont: 1 }]) {
      ignoring(box, { code: 'missing-element', ...entry })
      expect((await validate(box)).codes).toEqual([
        'unexpected-value',
        'missing-element',
        'disallowed-element',
      ])
    }
  })

  test('grows with --ignore, by place, so that the same fault elsewhere is still found', async () => {
    const box = await faulty()
    await validate(box, '--ignore', 'missing-element', '--reason', 'first', '--dry-run')
    expect(box.exists('app.ignore.json')).toBe(false)
    await validate(box, '--ignore', 'missing-element', '--reason', 'first')
    expect(await validate(box, '--ignore', 'disallowed-element', '--reason', 'second')).toMatchObject({
      status: 0,
      codes: [],
    })
    expect(JSON.parse(box.read('app.ignore.json')).ignore).toMatchObject([
      { endpoint: 1, element: 'OnOff', reason: 'first' },
      { endpoint: 1, element: 'OnTime', reason: 'second' },
    ])
    await edit(box, 'duplicate-endpoint 1')
    expect((await validate(box)).findings.map(({ endpoint }) => endpoint)).toEqual([2, 2])
  })

  test('is not overwritten while it cannot be read, and cannot pass a file that was not checked', async () => {
    const box = await faulty()
    box.write('app.ignore.json', '{ "ignore": [')
    expect((await validate(box, '--ignore', 'missing-element', '--reason', 'why')).status).toBe(1)
    expect(box.read('app.ignore.json')).toBe('{ "ignore": [')
    ignoring(box, { code: 'missing-package', reason: 'why' })
    box.replace('app.zap', 'zcl/zcl.json', 'gone/zcl.json')
    expect(await validate(box)).toMatchObject({ status: 1, ignored: [] })
  })
})

test('a baseline lets only new findings fail, wherever the old ones have moved', async () => {
  const box = await faulty()
  const baseline = ['--baseline', 'ci/baseline.json']
  expect(await validate(box, ...baseline)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('baseline.json'),
  })
  expect((await validate(box, ...baseline, '--updateBaseline')).status).toBe(0)
  expect(Object.keys(JSON.parse(box.read('ci/baseline.json')).files)).toEqual(['../app.zap'])
  await edit(box, 'enable 0/Binding')
  expect(await validate(box, ...baseline, '--strict')).toMatchObject({ status: 0, codes: [] })
  await edit(box, 'disable 1/OnOff/Off')
  expect(await validate(box, ...baseline)).toMatchObject({ status: 1, codes: ['missing-element'] })
})

test('--explain gives the help of a rule', async () => {
  const box = await newDevice()
  expect((await box.succeed('validate --explain extra-cluster')).stdout).toMatch(
    /^extra-cluster: .*\n\n.*TC-IDM-10.5/,
  )
  expect(await box.run('validate --explain extra-clustr')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('extra-cluster'),
  })
})
