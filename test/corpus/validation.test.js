import fs from 'node:fs'
import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { ZapDocument } from '#electron/workspace/documents/document'
import { fillNewDevice } from '#electron/workspace/documents/new-device'
import { fixFindings } from '#electron/workspace/validating/validate-file'
import { SDK_ZCL, sdkExamples, withCorpus } from '../support/corpus'
import { apply, documentOpener, findingsOf, newWorkspace } from '../support/documents'

withCorpus("the Matter SDK's rules", () => {
  const workspace = newWorkspace()
  const newDevice = (name) => {
    const document = ZapDocument.create(workspace, path.resolve('never-saved.zap'))
    expect(
      fillNewDevice(document, { dataModel: [SDK_ZCL], templates: [] }, [name], new Report()),
    ).toBeDefined()
    return document
  }

  test('every device type starts without errors', () => {
    const { deviceTypes } = workspace.model([workspace.pack(SDK_ZCL, new Report())])
    expect(deviceTypes.length).toBeGreaterThan(90)
    const errors = deviceTypes.flatMap(({ name }) =>
      findingsOf(newDevice(name)).flatMap(({ severity, message }) =>
        severity === 'error' ? `${name}: ${message}` : [],
      ),
    )
    expect(errors).toEqual([])
  })

  test('a root node needs no Unit Localization', () => {
    const document = newDevice('Root Node')
    apply(document, { op: 'setCluster', endpoint: 0, cluster: 'Unit Localization', enabled: false })
    expect(findingsOf(document).map(({ code }) => code)).toEqual(['undecided'])
  })

  test("Color Control with only hue and saturation requires that feature's attributes, and flags the others", () => {
    const document = newDevice('Dimmable Light')
    const at = { endpoint: 1, cluster: 'Color Control' }
    apply(
      document,
      { op: 'setCluster', ...at, enabled: true },
      { op: 'setFeature', ...at, feature: 'HS', enabled: true },
      { op: 'setAttribute', ...at, attribute: 'CurrentHue', included: false },
      { op: 'setAttribute', ...at, attribute: 'CurrentX', included: true },
    )
    const found = findingsOf(document).filter(({ code }) => code.endsWith('-element'))
    expect(found.map(({ code, element }) => [code, element])).toEqual([
      ['missing-element', 'CurrentHue'],
      ['disallowed-element', 'CurrentX'],
    ])
  })

  test('in the examples, the automatic fixes settle their findings, and can be undone', () => {
    const open = documentOpener()
    for (const file of sdkExamples('.zap').filter((_, index) => index % 4 === 0)) {
      const document = open(file)
      const { undo } = fixFindings(document, [], new Report())
      expect([file, findingsOf(document).filter(({ fix }) => fix?.isAutomatic)]).toEqual([file, []])
      apply(document, undo)
      expect(document.source().text === fs.readFileSync(file, 'utf8')).toBe(true)
    }
  })
})
