// What each release stored has to open in every later one. The fixtures never change.
import fs from 'node:fs'
import path from 'node:path'
import { openDatabase } from '#electron/store/sqlite'
import { inspect } from '../support/dimmer'
import { changedLines } from '../support/documents'
import { ROOT, Sandbox } from '../support/sandbox'
import { serve } from '../support/server'

const RELEASES = path.join(ROOT, 'test/fixtures/releases')

/** The stored paths start with "/project". */
function restored(release) {
  const box = new Sandbox()
  fs.cpSync(path.join(RELEASES, release), box.folder, { recursive: true })
  const state = openDatabase(box.path('state/sessions.sqlite'))
  for (const [table, column] of [
    ['SESSION', 'FILE'],
    ['SOURCE', 'FILE'],
    ['REMEMBERED', 'VALUE'],
  ])
    state.prepare(`UPDATE ${table} SET ${column} = replace(${column}, '/project', ?)`).run(box.folder)
  state.close()
  return box
}

describe.each(fs.readdirSync(RELEASES))('from release %s', (release) => {
  test('a configuration generates, and an edit changes one line of it', async () => {
    const box = restored(release)
    const before = box.read('app.zap')
    await box.succeed('generate app.zap -o out')
    expect(box.read('out/out.txt')).toMatch(/^0: Basic.*\n1: On\/Off OnOff=0 OnTime=4 /)
    await box.succeed('edit app.zap set 1/OnOff/OnTime --default 9')
    expect(changedLines(before, box.read('app.zap')).added).toHaveLength(1)
  })

  test('one for the built-in packages finds them, and keeps its settings', async () => {
    const box = restored(release)
    await box.succeed('generate built-in.zap -o out')
    expect(box.read('out/zapline_ids.h')).toContain('ZCL_IDENTIFY_ATTRIBUTE_IDENTIFY_TIME')
    await box.succeed('convert built-in.zap -o copy.zap')
    const { attributes } = inspect(box, 'copy.zap').cluster(1, 'Identify')
    expect(attributes[0]).toMatchObject({ reportable: 1, minInterval: 5, maxInterval: 300 })
  })

  test('unsaved work comes back with its history, and so do the settings', async () => {
    const box = restored(release)
    const original = box.read('app.zap')
    const { api } = await serve(box)
    const { unsaved, recent } = await api.start()
    expect([unsaved, recent]).toMatchObject([
      [{ name: 'untitled.zap' }, { name: 'app.zap' }],
      [{ name: 'app.zap' }],
    ])
    expect(await api.settings()).toEqual({ theme: 'dark' })
    await api.save({ session: unsaved[0].id, file: 'new.zap' })
    expect(inspect(box, 'new.zap').type(1).deviceTypeName).toBe('MA-switch')

    const { id: session, history } = await api.open({ file: 'app.zap' })
    expect(history.position).toBe(1)
    await api.moveInHistory({ session, position: 2 })
    await api.save({ session })
    expect(inspect(box).attribute(1, 'On/Off', 'OnTime').defaultValue).toBe('5')
    expect(inspect(box).type(2).deviceTypeName).toBe('MA-plug')
    // Only trusted templates run.
    await api.generate({ session, templates: box.path('gen/gen.json'), folder: 'out' })
    expect(box.read('out/out.txt')).toContain('OnTime=5')
    await api.moveInHistory({ session, position: 0 })
    await api.save({ session })
    expect(box.read('app.zap')).toBe(original)
  })
})

test.each(fs.readdirSync(RELEASES).filter((it) => fs.existsSync(path.join(RELEASES, it, 'designed.zap'))))(
  "release %s's designed cluster, ignore list and baseline are read",
  async (release) => {
    const box = restored(release)
    await box.succeed('generate designed.zap -g matter-idl -o out')
    expect(box.read('out/Clusters.matter')).toMatch(/cluster Frost = [^}]*int8u level/)
    const errors = async (more) =>
      JSON.parse((await box.run(`validate designed.zap ${more}`)).stdout)
        .results[0].findings.filter(({ severity }) => severity === 'error')
        .map(({ code }) => code)
    expect([await errors('--json'), await errors('--baseline baseline.json')]).toEqual([
      ['missing-element'],
      [],
    ])
  },
)
