import fs from 'node:fs'
import { encodeSource } from '#electron/files/source'
import { Report } from '#shared/diagnostics/report'
import { corpusName, SDK_ZCL, sdkExamples, withCorpus } from '../support/corpus'
import { edit, inspect } from '../support/dimmer'
import { apply, changedLines, documentOpener } from '../support/documents'
import { Sandbox } from '../support/sandbox'

withCorpus("the Matter SDK's examples", () => {
  const examples = sdkExamples('.zap')
  const open = documentOpener({ dataModel: [SDK_ZCL] })
  const box = new Sandbox()

  test('are all here', () => expect(examples).toHaveLength(136))

  test.each(examples.map((file) => [corpusName(file), file]))('%s is never disturbed', (_, file) => {
    const original = fs.readFileSync(file)
    box.write('app.zap', original)
    const isOriginal = () => fs.readFileSync(box.path('app.zap')).equals(original)
    expect(encodeSource(open(box.path('app.zap')).source()).equals(original)).toBe(true)

    // Each step opens the file anew, so the reverse has nothing to go on but the file.
    const step = (...operations) => {
      const document = open(box.path('app.zap'))
      const applied = apply(document, ...operations)
      expect(document.save(new Report())).toBe(true)
      return applied
    }
    const { endpoints, endpointTypes } = JSON.parse(original)
    const { endpointId: endpoint, endpointTypeIndex } = endpoints.find(
      (it) => endpoints.filter((other) => other.endpointTypeIndex === it.endpointTypeIndex).length === 1,
    )
    const cluster = endpointTypes[endpointTypeIndex].clusters.find((it) => it.enabled && it.side === 'server')
    const [{ code, minInterval }] = cluster.attributes.filter(({ included }) => included)
    const setInterval = (to) => ({
      op: 'setAttribute',
      endpoint,
      cluster: cluster.code,
      attribute: code,
      minInterval: to,
    })

    step(setInterval(77))
    expect(changedLines(original.toString(), box.read('app.zap')).added).toEqual([
      expect.stringContaining(': 77,'),
    ])
    step({ op: 'addEndpoint', endpoint: 900, deviceTypes: ['Dimmable Light'] })
    step({ op: 'deleteEndpoint', endpoint: 900 }, setInterval(minInterval))
    expect(isOriginal()).toBe(true)

    const { undo } = step({ op: 'deleteEndpoint', endpoint }, { op: 'addEndpoint', deviceTypes: ['Fan'] })
    expect(isOriginal()).toBe(false)
    step(undo)
    expect(isOriginal()).toBe(true)
  })
})

withCorpus("the Matter SDK's data model", () => {
  const box = new Sandbox()
  const init = (device) => box.succeed(['init', 'app.zap', '--force', '--device', device, '--zcl', SDK_ZCL])

  test('ICD Management keeps FeatureMap 15, with four features on, when it is saved and reopened', async () => {
    await init('Contact Sensor')
    await edit(box, 'enable 0/IcdManagement')
    for (const bit of [3, 2, 1, 0]) await edit(box, `enable 0/IcdManagement/feature:${bit}`)
    await edit(box, 'set-option unrelated 1')
    expect(inspect(box).attribute(0, 'ICD Management', 'FeatureMap').defaultValue).toBe('15')
    for (const bit of [0, 1, 2, 3])
      expect(await edit(box, `enable 0/IcdManagement/feature:${bit}`)).toEqual([])
  })

  test('one changed default is one changed line', async () => {
    await init('Dimmable Light')
    const before = box.read('app.zap')
    expect(await edit(box, 'set 1/OnOff/OnTime --default 5')).toEqual([
      expect.stringMatching(/On\/Off: OnTime default .* → 5/),
    ])
    expect(changedLines(before, box.read('app.zap')).added).toEqual(['              "defaultValue": "5",'])
  })
})
