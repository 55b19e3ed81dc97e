import fs from 'node:fs'
import { parse } from 'yaml'
import { chefResults, chefSample, withChef } from '../support/chef-results'
import { edit, newDevice } from '../support/dimmer'
import { Sandbox } from '../support/sandbox'

const said = async (box, words) => (await box.succeed(words)).stdout.trim()

test('the name follows device types and features, and no other setting', async () => {
  const box = await newDevice('Light')
  const name = await said(box, 'chef zap app.zap --generate-name')
  expect(name).toMatch(/^rootnode_onofflight_[A-Za-z\d]{10}$/)
  await edit(box, 'set 1/OnOff/OnTime --default 5')
  expect(await said(box, 'chef app.zap --build-name esp32')).toBe(`esp32_${name}`)
  await edit(box, 'enable 1/OnOff/FD')
  expect(await said(box, 'chef app.zap --generate-name')).not.toBe(name)
})

test('a file is renamed, but never over another', async () => {
  const box = await newDevice()
  const [name, text] = [`${await said(box, 'chef app.zap --generate-name')}.zap`, box.read('app.zap')]
  await box.succeed('chef app.zap --rename-file')
  expect([box.exists('app.zap'), box.read(name)]).toEqual([false, text])
  await box.succeed(`chef ${name} --rename-file`)
  box.write('app.zap', `${text} `)
  expect(await box.run('chef app.zap --rename-file')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('file-exists'),
  })
  expect([box.read('app.zap'), box.read(name)]).toEqual([`${text} `, text])
})

test('a name that is too long for a file is refused', async () => {
  const box = await newDevice()
  box.write('more.json', Array(20).fill({ op: 'duplicateEndpoint', endpoint: 1 }))
  await edit(box, '--batch more.json')
  expect(await box.run('chef app.zap --rename-file')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('name-too-long'),
  })
  expect(box.exists('app.zap')).toBe(true)
})

test.each([
  ['app.zap --generate-metadata', 'app_meta.yaml'],
  ['--generate-metadata app.zap', 'app_meta.yaml'],
  ['app.zap --generate-metadata out/all.yaml', 'out/all.yaml'],
])('%s writes all attributes and commands', async (words, file) => {
  const box = await newDevice()
  await edit(box, ['set', '1/OnOff/Label', '--default', "it's: #"])
  await box.succeed(`chef ${words}`)
  expect(parse(box.read(file))[1]['OnOffPlugInUnit/266'].server_clusters['OnOff/6']).toMatchObject({
    attributes: { 'OnOff/0': '0', 'Label/4': "it's: #", 'FeatureMap/65532': '0' },
    commands: ['Off/0'],
  })
})

withChef("Chef's own results", () => {
  test('every name and its metadata', async () => {
    const [box, expected] = [new Sandbox(), chefResults()]
    expect(expected).toHaveLength(55)
    expect(expected[0].name).toBe('rootnode_dimmablelight_Xir1gEfjij')
    for (const wanted of expected) {
      const { name, hashMetadata } = JSON.parse(await said(box, ['chef', wanted.file, '--json']))
      expect({ file: wanted.file, name, metadata: hashMetadata }).toEqual(wanted)
    }
  })

  test('the file of hash metadata, byte for byte', async () => {
    const { zap, metadata } = chefSample()
    const box = new Sandbox({ 'a.zap': fs.readFileSync(zap) })
    await box.succeed('chef a.zap --generate-hash-metadata')
    expect(box.read('a_hashmeta.yaml')).toBe(fs.readFileSync(metadata, 'utf8'))
  })
})
