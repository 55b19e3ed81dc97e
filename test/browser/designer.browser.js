import { designedByFirstRelease, idlOf, newLight, XML } from '../clusters/light'
import { closeWindows, inspectScreen, openWindow } from '../support/browser'
import { takePicture } from '../support/editor-actions'
import { complaints } from '../support/firmware'
import { designFrostWatch, RESTRICTIONS } from '../support/frost-watch'
import { spawnServer } from '../support/server'

afterEach(closeWindows)

/** The page of packages, with what a person does in the designer. */
async function packagesOf(box) {
  const page = await openWindow((await spawnServer(box, ['app.zap'])).url)
  await page.push('Packages and options')
  const field = (label) => page.getByLabel(label, { exact: true })
  const designer = page.role('dialog', /^(Design a cluster|Edit )/)
  const parts = designer.getByRole('group', { name: 'Parts' }).getByRole('button')
  return Object.assign(page, {
    field,
    designer,
    parts,
    enter: (label, text) => field(label).fill(text),
    choose: (label, choice) => field(label).selectOption({ label: choice }),
    choicesOf: (label) => field(label).locator('option').allTextContents(),
    chosenIn: (label) => field(label).locator('option:checked').textContent(),
    show: (part) => parts.filter({ hasText: part }).click(),
    hasFocus: (label) => field(label).and(page.locator(':focus')).waitFor(),
    async add(noun, name, owner) {
      await page.push(`Add ${noun}${owner ? ` to ${owner}` : ''}`)
      await page.keyboard.insertText(name)
    },
    async saveDesign() {
      await page.push('Save XML')
      await designer.waitFor({ state: 'detached' })
    },
  })
}

test("a vendor's cluster with a privilege is designed, enabled, and generated as IDL and as firmware", async () => {
  const box = await newLight()
  const page = await packagesOf(box)
  await page.push('Design a cluster…')
  await page.enter('Name', 'Frost Watch')
  await page.show('Features')
  await page.add('feature', 'Heating')
  await page.show('Enums')
  await page.add('enum', 'RiskEnum')
  for (const name of ['None', 'Near']) await page.add('item', name, 'enum 1')
  await page.show('Commands')
  await page.add('command', 'Snooze')
  await page.choose('Invoke privilege of command 1', 'Administer')
  await page.field('Timed of command 1').check()
  await page.add('field', 'Minutes', 'command 1')
  await page.choose('Type of field 1 of command 1', 'int16u')
  await page.show('Events')
  await page.add('event', 'Froze')
  expect(await page.choicesOf('Priority of event 1')).toEqual(['Debug', 'Info', 'Critical'])
  await page.choose('Priority of event 1', 'Critical')
  await page.choose('Conformance of event 1', 'Mandatory with Heating')
  await page.field('Fabric-sensitive of event 1').check()
  await page.show('Attributes')
  await page.add('attribute', 'Risk')
  await page.choose('Type of attribute 1', 'RiskEnum')
  await page.choose('Default of attribute 1', 'Near')
  await page.field('Writable of attribute 1').check()
  expect(await page.choicesOf('Write privilege of attribute 1')).toEqual(['Operate', 'Manage', 'Administer'])
  await page.choose('Write privilege of attribute 1', 'Manage')

  // An error stands at its field, which a save goes to from another list.
  await page.enter('ID of attribute 1', '0x6000')
  await page.show('Enums')
  await page.field('Name').press('Enter')
  await page.hasFocus('ID of attribute 1')
  const described = await page.field('ID of attribute 1').getAttribute('aria-describedby')
  expect(await page.locator(`#${described}`).textContent()).toContain('attribute ID is 0x0000 to 0x4FFF')
  expect(box.exists(XML)).toBe(false)
  expect(await inspectScreen(page, 'designer')).toEqual([])
  await page.enter('ID of attribute 1', '')
  await page.locator(`#${described}`).waitFor({ state: 'detached' })
  await page.saveDesign()

  await page.role('treeitem', /On\/Off Light/).click()
  await page.enter('Search clusters', 'frost')
  await page.role('checkbox', 'Frost Watch server').click()
  await page.openCluster('Frost Watch')
  await page.keyboard.press('Control+s')
  await page.sees(/^Saved (?!the XML)/)

  await box.succeed('generate app.zap -g c-firmware -g matter-idl -o out')
  const idl = box.read('out/Clusters.matter')
  for (const line of [
    'attribute access(write: manage) RiskEnum risk = 0;',
    'timed command access(invoke: administer) Snooze(SnoozeRequest): DefaultSuccess = 0;',
    'fabric_sensitive critical event Froze = 0 {\n    fabric_idx fabricIndex = 254;',
    'attribute risk default = 1;',
    'handle command Snooze;',
  ])
    expect(idl).toContain(line)
  expect(box.read(XML)).toMatch(/<mandatoryConform>\s*<feature name="HEATING"/)
  expect(complaints(box, 'out')).toEqual([])
})

test('the designer takes the focus each time, and asks before it discards a design', async () => {
  const box = await newLight()
  const page = await packagesOf(box)
  const question = page.role('dialog', 'Save this design?')
  const answer = (name) => question.getByRole('button', { name }).click()
  await page.push('Design a cluster…')
  await page.hasFocus('Name')
  await page.keyboard.press('Escape')
  await page.designer.waitFor({ state: 'detached' })

  await page.push('Design a cluster…')
  await page.hasFocus('Name')
  await page.keyboard.type('Frost Watch')
  for (const leave of [() => page.keyboard.press('Escape'), () => page.mouse.click(5, 400)]) {
    await leave()
    await question.waitFor()
    await page.keyboard.press('Escape')
    await question.waitFor({ state: 'detached' })
    expect(await page.field('Name').inputValue()).toBe('Frost Watch')
  }
  const wouldAsk = () => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })))
  expect(await wouldAsk()).toBe(true)
  await page.push('Cancel')
  await answer('Discard')
  await page.designer.waitFor({ state: 'detached' })
  expect(await wouldAsk()).toBe(false)
  expect(box.exists(XML)).toBe(false)

  await page.push('Design a cluster…')
  await page.hasFocus('Name')
  await page.keyboard.type('Frost Watch')
  await page.keyboard.press('Escape')
  await answer('Save XML')
  await page.sees('Saved the XML of Frost Watch')
  expect(box.read(XML)).toContain('<name>Frost Watch</name>')
})

test("the first release's XML opens whole, with what a person added, and the priority urgent is refused", async () => {
  const box = await newLight()
  box.write(XML, designedByFirstRelease('matter'))
  await box.succeed(['cluster', 'new', 'app.zap', 'Frost Watch', '--endpoint', '1'])
  box.replace(XML, 'min="1"/>', 'min="1"><access op="write" role="manage"/></attribute>')
  box.replace(XML, 'priority="critical"', 'priority="urgent"')
  const page = await packagesOf(box)
  await page.push(`Edit ${XML}`)
  expect(await page.chosenIn('Write privilege of attribute 1')).toBe('Manage')
  expect((await page.parts.allTextContents()).map((it) => /\w+ \d/.exec(it)[0]).join()).toBe(
    'Attributes 6,Commands 3,Events 1,Enums 1,Bitmaps 1,Structs 1,Features 1',
  )
  await page.field('Default of attribute 6').getByLabel('High').check()
  await page.push('Save XML')
  await page.hasFocus('Priority of event 1')
  await page.sees(/"urgent", which is not critical, info or debug/)
  await page.choose('Priority of event 1', 'Debug')
  await page.show('Enums')
  await page.enter('Name of enum 1', 'DangerEnum')
  await page.saveDesign()

  const idl = await idlOf(box)
  expect(idl).toContain('attribute access(write: manage) int8u level = 0;')
  expect(idl).toContain('debug event Froze')
  expect(idl).toContain('attribute DangerEnum risk = 1;')
  expect(box.read(XML)).toMatch(/name="Alarms".* default="0x02"/)
})

test('at 700 px every box has its label above it, and a save without a change leaves the XML alone', async () => {
  const box = await newLight()
  await designFrostWatch(box, ...RESTRICTIONS)
  const before = box.read(XML)
  const page = await packagesOf(box)
  await page.push(`Edit ${XML}`)
  expect(await page.chosenIn('Default of attribute 2')).toBe('Freezing')
  expect(await page.field('Rule of attribute 9').inputValue()).toBe('HT & !(DF | VT), O')
  await page.setViewportSize({ width: 700, height: 800 })
  for (const part of ['Attributes', 'Commands', 'Events', 'Enums', 'Bitmaps', 'Structs', 'Features']) {
    await page.show(part)
    const boxes = await page.locator('.parts .box').evaluateAll((all) =>
      all.map((box) => {
        const words = document.createRange()
        words.selectNode(box.previousSibling)
        const [label, own] = [words.getBoundingClientRect(), box.getBoundingClientRect()]
        const isAbove = label.height > 10 && Math.abs(own.top - label.bottom) < 8 && label.left === own.left
        const row = box.closest('.settings').getBoundingClientRect()
        const isInside = own.right <= row.right && own.bottom <= row.bottom + 1
        return isAbove && isInside && box.ariaLabel.startsWith(`${words.toString().trim()} of `)
      }),
    )
    expect([part, new Set(boxes)]).toEqual([part, new Set([true])])
    await takePicture(page, `designer-${part.toLowerCase()}-700`)
  }
  await page.show('Attributes')
  expect(await inspectScreen(page, 'designer-attributes')).toEqual([])
  await page.saveDesign()
  expect(box.read(XML)).toBe(before)
})

test('Zigbee is offered no events, features, privileges or fabrics', async () => {
  const box = await newLight('--zcl', 'zigbee')
  const page = await packagesOf(box)
  await page.push('Design a cluster…')
  await page.push('Additions to a standard one')
  await page.choose('Standard cluster', 'On/Off')
  await page.add('attribute', 'Glow')
  await page.choose('Type of attribute 1', 'int8u')
  await page.field('Writable of attribute 1').check()
  expect(await page.designer.innerText()).not.toMatch(/privilege|conformance|timed|nullable/i)
  await page.push('A cluster of its own')
  expect((await page.parts.allTextContents()).map((it) => /\w+/.exec(it)[0]).join()).toBe(
    'Attributes,Commands,Enums,Bitmaps,Structs',
  )
  await page.enter('Name', 'Valve')
  await page.saveDesign()
  expect(box.read('valve.xml')).toMatch(/manufacturerCode="0xFFF1"[^]*name="Glow"/)
  expect(box.read('valve.xml')).not.toContain('accessControl')
})
