import { edit, newDevice } from '../support/dimmer'

async function edited(...edits) {
  const box = await newDevice('Light')
  box.write('old.zap', box.read('app.zap'))
  for (const words of edits) await edit(box, words)
  box.write('zcl/zcl.json', 'gone')
  return box
}

describe('diff', () => {
  test.each([
    ['set 1/OnOff/OnTime --default 5', ['endpoint 1, On/Off: OnTime default 0 → 5']],
    ['set 1/OnOff/OnTime --default 0x00', []],
    ['set 1/OnOff/OnTime --storage NVM', ['endpoint 1, On/Off: OnTime storage RAM → NVM']],
    ['enable 1/OnOff/Burnt', ['endpoint 1, On/Off: event Burnt added']],
    [
      'disable 1/OnOff/LT',
      [
        'endpoint 1, On/Off: attribute OnTime removed [breaking]',
        'endpoint 1, On/Off: FeatureMap default 1 → 0 [breaking]',
      ],
    ],
    ['enable 1/OnOff --side client', ['endpoint 1, On/Off (client): cluster added']],
    ['disable 1/OnOff', ['endpoint 1, On/Off: cluster removed [breaking]']],
    ['add-endpoint --device Plug', ['endpoint 2: MA-plug added']],
    ['delete-endpoint 1', ['endpoint 1: MA-light removed [breaking]']],
    ['set 1 --parent 0', ['endpoint 1: parent none → 0 [breaking]']],
    ['set-device 1 Light --deviceVersion 3', ['endpoint 1: MA-light version 2 → 3']],
    ['set-option colour red', ['option colour added']],
  ])('%s', async (words, lines) => {
    const { stdout } = await (await edited(words)).succeed('diff old.zap app.zap')
    expect(stdout.split('\n').filter(Boolean)).toEqual(lines)
  })

  test('it is blind to order and layout', async () => {
    const box = await edited()
    const zap = JSON.parse(box.read('app.zap'))
    zap.endpointTypes
      .reverse()
      .forEach(({ clusters }) => clusters.reverse().forEach((it) => it.attributes.reverse()))
    zap.endpoints.reverse().forEach((it) => (it.endpointTypeIndex = 1 - it.endpointTypeIndex))
    box.write('app.zap', JSON.stringify(zap))
    expect(await box.run('diff old.zap app.zap --check')).toEqual({
      status: 0,
      stdout: '',
      stderr: 'No differences.\n',
    })
  })

  test("Markdown keeps users' text as text, JSON has the parts, and --check can fail on breaking changes alone", async () => {
    const box = await edited('set 1/OnOff/Label --default a')
    box.write('old.zap', box.read('app.zap').replace('"defaultValue": "a"', '"defaultValue": "|<b>"'))
    expect((await box.succeed('diff old.zap app.zap --format markdown')).stdout).toContain(
      '| 1 | On/Off | Label default "\\|\\<b\\>" → "a" |  |',
    )
    expect(JSON.parse((await box.succeed('diff old.zap app.zap --json')).stdout).differences).toMatchObject([
      {
        endpoint: 1,
        cluster: 'On/Off',
        element: 'Label',
        change: 'changed',
        property: 'default',
        after: '"a"',
        isBreaking: false,
      },
    ])
    expect((await box.run('diff old.zap app.zap --check')).status).toBe(1)
    await box.succeed('diff old.zap app.zap --check --breaking')
  })
})

describe('query, with the SDK gone', () => {
  test.each([
    [
      'endpoints app.zap',
      /^Endpoint +Parent +Device types\n +0 +MA-rootnode\n +1 +MA-light\n +2 +1 +MA-switch\n$/,
    ],
    [
      'cluster on_off .',
      /app.zap +1 +On\/Off +0x0006 +server\napp.zap +2 +On\/Off +0x0006 +client\nold.zap +1 /,
    ],
    ['attributes 6 app.zap --endpoint 1', /1 +server +OnTime +0x0001 +int16u +RAM +0\n/],
    ['commands OnOff app.zap', /1 +server +Off +0x0000 +incoming\n +2 +client +Off +0x0000 +outgoing\n$/],
    ['events OnOff app.zap', /1 +server +Burnt +0x0000\n$/],
    ['servers 2 app.zap', /Side\n +2 +Binding +0x001E +server\n$/],
    ['bindings 2 app.zap', /Side\n +2 +On\/Off +0x0006 +client\n$/],
  ])('%s', async (words, table) => {
    const box = await edited('add-endpoint --device Switch --parent 1', 'enable 1/OnOff/Burnt')
    expect((await box.succeed(`query ${words}`)).stdout).toMatch(table)
  })

  test('a slip gets a hint, and a broken file does not hide the others', async () => {
    const box = await edited()
    expect((await box.succeed('query cluster OnOf .')).stderr).toBe(
      'Nothing found in 2 files. Did you mean "On/Off"?\n',
    )
    expect(await box.run('query clusters .')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"cluster"'),
    })
    box.write('bad.zap', '{')
    expect(await box.run('query cluster 6 .')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('old.zap'),
    })
  })
})

test('a lost client and lost persistence are breaking, and gained persistence is not', async () => {
  const box = await newDevice('Switch')
  await edit(box, 'add-endpoint --device Plug')
  await edit(box, 'set 2/OnOff/OnOff --storage NVM')
  box.write('old.zap', box.read('app.zap'))
  await edit(box, 'disable 1/OnOff --side client')
  await edit(box, 'set 2/OnOff/OnOff --storage RAM')
  expect((await box.succeed('diff old.zap app.zap --breaking')).stdout).toBe(
    'endpoint 1, On/Off (client): cluster removed [breaking]\nendpoint 2, On/Off: OnOff storage NVM → RAM [breaking]\n',
  )
  await box.succeed('diff app.zap old.zap --breaking --check')
})
