import fs from 'node:fs'
import { edit, inspect, newDevice, withTelltale } from '../support/dimmer'
import { changedLines } from '../support/documents'
import { eventually, serve } from '../support/server'
import { SDK_TEMPLATES, SDK_ZCL, withSdkElsewhere } from '../support/small-sdk'

const ON_OFF = { endpoint: 1, cluster: 'OnOff' }
const set = (attribute, settings) => ({ op: 'setAttribute', ...ON_OFF, attribute, ...settings })
const lineOf = ({ place, text, isAdvised, isConflict }) =>
  `${isConflict ? '?' : isAdvised ? '✓' : '✗'} ${place ? `${place}: ` : ''}${text}`

function editorOf({ api, session }) {
  const editor = {
    view: () => api.session({ session }),
    text: async () => (await api.text({ session })).text,
    apply: (...operations) => api.apply({ session, operations }),
    undo: async () => api.moveInHistory({ session, position: (await editor.view()).history.position - 1 }),
    async review(subject, code) {
      const { digest, items } = await api.review({ session, subject, code })
      const request = (isWanted = ({ isAdvised }) => isAdvised) => {
        const accepted = items.flatMap((it, index) => (isWanted(it) ? index : []))
        return { session, subject, code, digest, accepted }
      }
      return {
        items,
        lines: items.map(lineOf),
        tryOut: (isWanted) => api.tryReview(request(isWanted)),
        accept: async (isWanted) => (await api.applyReview(request(isWanted))).session,
      }
    },
  }
  return editor
}

async function opened(box, file = 'app.zap') {
  const server = await serve(box, file)
  return { box, ...server, ...editorOf(server) }
}
const light = async () => opened(await newDevice('Light'))
const saved = async ({ api, session, box }) => (await api.save({ session }), inspect(box))

describe('fixes', () => {
  test('start ticked if they need no decision, and the chosen ones are one step', async () => {
    const editor = await light()
    await editor.apply(
      set('OnOff', { included: false }),
      set('OnTime', { included: false }),
      set('FadeTime', { included: true }),
    )
    const before = await editor.text()
    const review = await editor.review('fixes')
    expect(review.lines).toEqual([
      '✓ endpoint 1, On/Off: enable OnOff',
      '✓ endpoint 1, On/Off: enable OnTime',
      '✗ endpoint 1, On/Off: disable FadeTime',
    ])
    expect(review.items[2]).toMatchObject({ isBreaking: true, details: ['attribute FadeTime removed'] })
    expect(await review.tryOut()).toEqual({ errors: 1, warnings: 0, obstacle: null })
    expect(await editor.text()).toBe(before)

    const view = await review.accept(({ text }) => !text.includes('OnTime'))
    expect(view.problems.map(({ place }) => place.element)).toEqual(['OnTime'])
    expect(view.history).toMatchObject({ position: 2, undo: '2 fixes applied' })
    expect((await editor.review('fixes', 'disallowed-element')).items).toEqual([])
    await editor.undo()
    expect(await editor.text()).toBe(before)
  })
})

describe('unsaved changes', () => {
  test("are listed in the device's terms, and one that is left out is dropped", async () => {
    const editor = await opened(await newDevice('Strip'))
    await editor.apply(
      { op: 'setFeature', endpoint: 2, cluster: 'OnOff', feature: 'Lighting', enabled: true },
      { ...set('OnOff', { default: 1, storage: 'NVM' }), endpoint: 2 },
      { op: 'deleteEndpoint', endpoint: 3 },
      { op: 'renumberEndpoint', endpoint: 1, to: 7 },
      { op: 'addEndpoint', endpoint: 9, deviceTypes: ['Switch'] },
      { op: 'setOption', key: 'colour', value: 'red' },
    )
    const review = await editor.review('unsaved')
    expect(review.lines).toEqual([
      '✓ option colour unset → red',
      '✓ endpoint 1: number 1 → 7',
      '✓ endpoint 2, On/Off: OnOff storage RAM → NVM',
      '✓ endpoint 2, On/Off: OnOff default 0 → 1',
      '✓ endpoint 2, On/Off: feature Lighting on',
      '✓ endpoint 2, On/Off: attribute OnTime added',
      '✓ endpoint 3: endpoint with Plug removed',
      '✓ endpoint 9: endpoint with Switch added',
    ])
    const view = await review.accept(({ text }) => !/storage|removed/.test(text))
    expect(view.history.undo).toBe('2 unsaved changes dropped')
    const file = await saved(editor)
    expect(file.parents()).toEqual({ 0: null, 2: 7, 3: 7, 7: null, 9: null })
    expect(file.attribute(2, 'On/Off', 'OnOff')).toMatchObject({ storageOption: 'RAM', defaultValue: '1' })
  })

  test('cannot be chosen so that two endpoints share a number', async () => {
    const editor = await light()
    await editor.apply(
      { op: 'renumberEndpoint', endpoint: 1, to: 2 },
      { op: 'addEndpoint', endpoint: 1, deviceTypes: ['Switch'] },
    )
    const review = await editor.review('unsaved')
    const added = ({ text }) => text.endsWith('added')
    expect((await review.tryOut(added)).obstacle).toMatch(/endpoint 1 would share its number/)
    await expect(review.accept(added)).rejects.toMatchObject({ status: 422 })
  })

  test('are all dropped by a step, after which no other server offers them', async () => {
    const editor = await light()
    await editor.apply(set('OnTime', { default: 5 }))
    expect(await (await editor.review('unsaved')).accept(() => false)).toMatchObject({
      isDirty: false,
      history: { position: 2 },
    })
    await editor.stop()
    expect((await (await serve(editor.box)).api.start()).unsaved).toEqual([])
  })

  test('are found after the saved state has left the history, and in a text that a code editor owns', async () => {
    const editor = await light()
    await editor.apply(set('OnTime', { default: 5 }))
    await saved(editor)
    await editor.undo()
    await editor.apply(set('OnTime', { default: 6 }))
    const lines = ['✓ endpoint 1, On/Off: OnTime default 5 → 6']
    expect((await editor.review('unsaved')).lines).toEqual(lines)

    const { id } = await editor.api.open({ file: 'app.zap', text: await editor.text() })
    const hosted = editorOf({ api: editor.api, session: id })
    const review = await hosted.review('unsaved')
    expect(review.lines).toEqual(lines)
    await review.accept(() => false)
    expect(await hosted.text()).toBe(editor.box.read('app.zap'))
    await expect(hosted.review('disk')).rejects.toMatchObject({ status: 422 })
  })
})

describe('a file that changed on disk', () => {
  async function diverged(ours, theirs, prepare) {
    const box = await newDevice('Light')
    await prepare?.(box)
    const editor = await opened(box)
    await editor.apply(...ours)
    for (const words of theirs) await edit(box, words)
    return editor
  }

  test.each([
    ['mine', '5'],
    ['theirs', '7'],
  ])('merges, with %s for the conflict', async (side, onTime) => {
    const editor = await diverged(
      [set('OnTime', { default: 5 }), set('Mode', { included: true })],
      ['set 1/OnOff/OnTime --default 7 --storage NVM', 'enable 1/Binding', 'disable 0/Basic'],
    )
    const mine = await editor.text()
    const review = await editor.review('disk')
    expect(review.lines).toEqual([
      '? endpoint 1, On/Off: OnTime default 5 → 7',
      '✗ endpoint 0, Basic: cluster removed',
      '✓ endpoint 1, On/Off: OnTime storage RAM → NVM',
      '✓ endpoint 1, Binding: cluster added',
    ])
    expect(review.items[0].reason).toBe('mine has "5", and theirs has "7"')
    const view = await review.accept((it) => (it.isConflict ? side === 'theirs' : it.isAdvised))
    expect(view).toMatchObject({ conflict: null, isDirty: true, history: { position: 2 } })

    const file = await saved(editor)
    expect(file.attribute(1, 'On/Off', 'OnTime')).toMatchObject({
      defaultValue: onTime,
      storageOption: 'NVM',
    })
    expect(file.included(1, 'On/Off')).toContain('Mode')
    expect([file.cluster(0, 'Basic').enabled, file.cluster(1, 'Binding').enabled]).toEqual([1, 1])
    await editor.undo()
    expect(await editor.text()).toBe(mine)
  })

  test('is not reloaded over work that was undone, which can be redone or given up', async () => {
    const editor = await diverged([set('OnTime', { default: 5 })], ['enable 1/Binding'])
    const { api, session, box } = editor
    const mine = await editor.text()
    await eventually(async () => expect((await editor.view()).conflict).toMatchObject({ kind: 'changed' }))
    await editor.undo()
    // Opening a file that is open looks at the disk at once.
    expect(await api.open({ file: 'app.zap' })).toMatchObject({
      isDirty: false,
      conflict: { kind: 'changed' },
    })
    await api.moveInHistory({ session, position: 1 })
    expect(await editor.text()).toBe(mine)
    await editor.undo()
    expect(await api.takeTheirs({ session })).toMatchObject({ session: { isDirty: false, conflict: null } })
    expect(await editor.text()).toBe(box.read('app.zap'))
  })

  test('has a conflict where two valid changes are invalid together, or two new endpoints have one number', async () => {
    const editor = await diverged(
      [
        { op: 'setFeature', ...ON_OFF, endpoint: 2, feature: 'Lighting', enabled: false },
        { op: 'addEndpoint', deviceTypes: ['Switch'] },
      ],
      ['enable 2/OnOff/Fading', 'add-endpoint --device Plug'],
      async (box) => {
        await edit(box, 'add-endpoint --device Plug')
        await edit(box, 'enable 2/OnOff/Lighting')
      },
    )
    const review = await editor.review('disk')
    expect(review.items.map(({ place, reason, isConflict }) => [isConflict, place, reason])).toEqual([
      [true, 'endpoint 2, On/Off', expect.stringContaining('together they are not')],
      [true, 'endpoint 3', 'mine has a new MA-switch there, and theirs has a new MA-plug there'],
    ])
    const view = await review.accept(({ place }) => place === 'endpoint 3')
    expect(view.endpoints[3].deviceTypes).toMatchObject([{ title: 'Plug' }])
    expect(view.problems.filter(({ severity }) => severity === 'error')).toEqual([])
  })

  test('has no conflict merely because the other program wrote a newer format', async () => {
    const editor = await diverged([{ op: 'deleteEndpoint', endpoint: 1 }], ['enable 0/Binding'], (box) => {
      const { fileFormat, endpointTypes, ...rest } = inspect(box).zap
      const older = endpointTypes.map(({ id, deviceTypeRef, ...type }) => type)
      box.write('app.zap', { ...rest, endpointTypes: older })
    })
    const review = await editor.review('disk')
    expect(review.lines).toEqual(['✓ endpoint 0, Binding: cluster added'])
    await review.accept()
    const file = await saved(editor)
    expect([file.zap.fileFormat, file.parents(), file.cluster(0, 'Binding').enabled]).toEqual([
      2,
      { 0: null },
      1,
    ])
  })

  test('is not merged if it has changed again since the review', async () => {
    const editor = await diverged([set('OnTime', { default: 5 })], ['enable 1/Binding'])
    const review = await editor.review('disk')
    await edit(editor.box, 'disable 0/Basic')
    await expect(review.accept()).rejects.toMatchObject({ status: 409 })
  })

  test('is taken as a step, in its own layout, and the next server can still undo that', async () => {
    const editor = await diverged([set('OnTime', { default: 5 })], ['set 1/OnOff/OnTime --default 7'])
    const { box, api, session } = editor
    const theirs = JSON.stringify(inspect(box).zap, null, 4)
    box.write('app.zap', theirs)
    await eventually(async () => expect((await editor.view()).conflict).toMatchObject({ kind: 'changed' }))
    expect(await api.takeTheirs({ session })).toMatchObject({
      changes: [{}, { text: 'endpoint 1, On/Off: OnTime default 5 → 7' }],
      session: { isDirty: false, conflict: null },
    })
    expect(await editor.text()).toBe(theirs)
    await editor.undo()
    await editor.stop()

    const next = await opened(box)
    expect(await next.view()).toMatchObject({ isRecovered: true, conflict: null })
    await saved(next)
    expect(changedLines(theirs, box.read('app.zap')).added.map((it) => it.trim())).toEqual([
      '"defaultValue": "5",',
    ])
  })

  test('keeps its packages when it was saved to another folder first', async () => {
    const editor = await light()
    await editor.api.save({ session: editor.session, file: 'deep/er/copy.zap' })
    await editor.apply(set('OnTime', { default: 5 }))
    await edit(editor.box, 'enable 1/Binding', 'deep/er/copy.zap')
    const review = await editor.review('disk')
    expect(review.lines).toEqual(['✓ endpoint 1, Binding: cluster added'])
    await review.accept()
    await saved(editor)
    expect(inspect(editor.box, 'deep/er/copy.zap').zap.package[0].path).toBe('../../zcl/zcl.json')
  })
})

describe('locating an SDK', () => {
  const COPY = 'copy/lighting-app.zap'
  const pathsIn = (text) => JSON.parse(text).package.map(({ path }) => path)

  test.each([
    ['sdk', 'sdk'],
    ['west', 'west/modules/lib/matter'],
  ])('in %s changes the paths alone, and offers the rest', async (folder, root) => {
    const editor = await opened(await withSdkElsewhere(root), COPY)
    const { box, api, session } = editor
    expect((await editor.view()).problems.map(({ code }) => code)).toEqual([
      'missing-package',
      'missing-templates',
    ])
    expect(await api.sdks({ session })).toEqual([])
    const { session: view } = await api.locateSdk({ session, folder })
    expect(view.packages.map(({ state }) => state)).toEqual(['used', 'used'])
    expect(changedLines(box.read(COPY), await editor.text()).added.map((it) => it.trim())).toEqual(
      [SDK_ZCL, SDK_TEMPLATES].map((it) => `"path": "../${root}/${it}",`),
    )
    expect(await api.sdks({ session })).toEqual([box.path(folder)])
    expect(await api.sdks({ session: (await api.open({ example: 'switch' })).id })).toEqual([])

    const review = await editor.review('sdk')
    expect(review.items.map(({ text, reason }) => [text, reason])).toEqual([
      [`package ../${root}/${SDK_ZCL} version 1 → 2`, null],
      ['attribute Mode is now called Warmth', null],
      ['Label storage RAM → External; its default of desk is dropped', 'the SDK serves it from code'],
    ])
    await review.accept(({ text }) => text.includes('Warmth'))
    expect((await editor.review('sdk')).items).toHaveLength(2)
  })

  test("keeps a file's choice of manifest and its own templates, and does not run those", async () => {
    const box = await withSdkElsewhere()
    const hasRun = withTelltale(box)
    const other = SDK_ZCL.replace('zcl.json', 'zcl-with-tests.json')
    fs.copyFileSync(box.path(`sdk/${SDK_ZCL}`), box.path(`sdk/${other}`))
    box.replace('app.zap', 'zcl/zcl.json', `C:/old/${other}`)
    const { api, session, text, review } = await opened(box)
    const { session: view } = await api.locateSdk({ session, folder: 'sdk' })
    expect(pathsIn(await text())).toEqual([`sdk/${other}`, 'gen/gen.json'])
    await review('sdk')
    expect([view.packages[1].state, hasRun()]).toEqual(['untrusted', false])
  })

  test.each([
    ['keeps templates whose path only ends as that of the SDK does', [SDK_TEMPLATES], 'ours'],
    ['replaces the templates of another copy of the SDK', [SDK_TEMPLATES, SDK_ZCL], 'sdk'],
  ])('%s', async (_, copied, home) => {
    const box = await withSdkElsewhere()
    for (const file of copied) box.write(`ours/${file}`, box.read(`sdk/${file}`))
    box.write(COPY, box.read(COPY).replace(pathsIn(box.read(COPY))[1], `../ours/${SDK_TEMPLATES}`))
    const { api, session, text } = await opened(box, COPY)
    await api.locateSdk({ session, folder: 'sdk' })
    expect(pathsIn(await text())).toEqual([`../sdk/${SDK_ZCL}`, `../${home}/${SDK_TEMPLATES}`])
  })

  test('leaves missing templates as a problem, and refuses an SDK of the other protocol', async () => {
    const box = await withSdkElsewhere()
    fs.rmSync(box.path(`sdk/${SDK_TEMPLATES}`))
    const { api, session } = await opened(box, COPY)
    const { session: view } = await api.locateSdk({ session, folder: 'sdk' })
    expect(view.problems.map(({ code }) => code)).toContain('missing-templates')
    const zigbee = await api.open({ example: 'switch' })
    await expect(api.locateSdk({ session: zigbee.id, folder: 'sdk' })).rejects.toMatchObject({
      diagnostics: [{ code: 'protocol-mismatch' }],
    })
  })

  test('replaces the built-in packages, and a data model can be named without being followed', async () => {
    const box = await withSdkElsewhere()
    const { api, session, text } = await opened(box)
    const { changes } = await api.addPackage({ session, path: `sdk/${SDK_ZCL}`, follow: false })
    expect([changes.length, (await text()).includes('Warmth')]).toEqual([1, false])

    await box.succeed('init new.zap --device OnOffLight')
    const { id } = await api.open({ file: 'new.zap' })
    await api.locateSdk({ session: id, folder: 'sdk' })
    expect(JSON.parse((await api.text({ session: id })).text).package).toMatchObject([
      { pathRelativity: 'relativeToZap', path: `sdk/${SDK_ZCL}`, version: 2 },
      { pathRelativity: 'relativeToZap', path: `sdk/${SDK_TEMPLATES}` },
    ])
  })
})

test('a problem is ignored with a reason that the command line honours, and can be taken back', async () => {
  const box = await newDevice('Light')
  await edit(box, 'disable 1/OnOff/OnTime')
  const { api, session, view, review } = await opened(box)
  const [{ place, message }] = (await view()).problems
  expect(await api.ignore({ session, places: [place, place], reason: ' The hub times it ' })).toMatchObject({
    problems: [],
    ignores: [{ place, reason: 'The hub times it', messages: [message] }],
  })
  expect((await review('fixes')).items).toEqual([])
  await box.succeed('validate app.zap')
  expect(await api.stopIgnoring({ session, ...place })).toMatchObject({
    problems: [{ message }],
    ignores: [],
  })

  box.write('app.ignore.json', '{ "ignore": [ half')
  await expect(api.ignore({ session, places: [place], reason: 'why' })).rejects.toMatchObject({ status: 422 })
  expect(box.read('app.ignore.json')).toBe('{ "ignore": [ half')
})
