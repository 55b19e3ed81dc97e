import fs from 'node:fs'
import path from 'node:path'
import Ajv from 'ajv'
import schema from '../../packaging/vscode/zap.schema.json'
import { corpusFiles, withCorpus } from '../support/corpus'
import { newDevice } from '../support/dimmer'
import { ROOT } from '../support/sandbox'
import { serve } from '../support/server'

const check = new Ajv({ allowUnionTypes: true, allErrors: true }).compile(schema)
const faultsOf = (value) => (check(value) ? [] : check.errors.map(({ instancePath }) => instancePath))
const read = (file) => JSON.parse(fs.readFileSync(file, 'utf8'))

test('the JSON schema accepts our files, and finds a wrong value', () => {
  const light = read(path.join(ROOT, 'examples/light/light.zap'))
  expect(faultsOf(light)).toEqual([])
  light.endpointTypes[0].clusters[0].side = 'left'
  expect(faultsOf(light)).toContain('/endpointTypes/0/clusters/0/side')
})

withCorpus('the JSON schema', () => {
  test('accepts every file of the corpus', () => {
    expect(
      corpusFiles('.zap')
        .flatMap((file) => faultsOf(read(file)).map((at) => `${file} ${at}`))
        .slice(0, 5),
    ).toEqual([])
  })
})

test('a session that is opened with a text follows that text, and leaves the file alone', async () => {
  const box = await newDevice('Light')
  const saved = box.read('app.zap')
  const { api } = await serve(box)
  const { id: session } = await api.open({ file: 'app.zap', text: saved })
  const attribute = { endpoint: 1, cluster: 'On/Off', side: 'server', attribute: 'OnTime' }
  await api.apply({ session, operations: [{ op: 'setAttribute', ...attribute, default: 5 }] })
  const { text } = await api.text({ session })
  expect(text).toContain('"defaultValue": "5"')

  const wrong = text.replace('"defaultValue": "5"', '"defaultValue": "many"')
  await api.setText({ session, text: wrong })
  const [{ line }] = (await api.findings({ session })).filter(({ severity }) => severity === 'error')
  expect(wrong.split('\n')[line - 1]).toContain('many')

  await api.setText({ session, text: text.slice(0, 200) })
  expect(await api.findings({ session })).toMatchObject([{ severity: 'error' }])
  await expect(
    api.apply({ session, operations: [{ op: 'deleteEndpoint', endpoint: 1 }] }),
  ).rejects.toMatchObject({ status: 422 })
  expect(box.read('app.zap')).toBe(saved)
})
