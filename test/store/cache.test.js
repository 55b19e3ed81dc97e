import fs from 'node:fs'
import { Cache, cacheFolder, contentKey } from '#electron/store/cache'
import { openDatabase } from '#electron/store/sqlite'
import { FURNISHED } from '../support/furnished-lamp'
import { attributeEntry, lampProject } from '../support/lamp'
import { Sandbox } from '../support/sandbox'

const idlTo = (folder) => `generate lamp.zap --gen matter-idl -o ${folder}`

test('a pack is a real SQLite database, whose keys hold and cascade', async () => {
  const box = lampProject(FURNISHED)
  await box.succeed(idlTo('out'))
  const database = openDatabase(
    box.path(`cache/${box.list('cache').find((name) => name.endsWith('.sqlite'))}`),
  )
  const names = database
    .prepare('SELECT A.NAME FROM ATTRIBUTE A JOIN CLUSTER C ON CLUSTER_REF = CLUSTER_ID WHERE C.CODE = 6')
    .pluck()
  expect(names.all()).toContain('Level')
  expect(database.pragma('foreign_key_check')).toEqual([])
  database.exec('DELETE FROM CLUSTER')
  expect(database.prepare('SELECT count(*) FROM COMMAND_FIELD').pluck().get()).toBe(0)
  database.close()
})

test.each([
  ['cut short', (bytes) => bytes.subarray(0, 10)],
  [
    'changed in one word',
    (bytes) =>
      Buffer.from(
        bytes.toString('latin1').replaceAll('Level', 'Lever').replaceAll('cluster', 'clutter'),
        'latin1',
      ),
  ],
])('entries that are %s cost only time', async (_, damage) => {
  const box = lampProject(FURNISHED)
  await box.succeed(idlTo('first'))
  await box.succeed(idlTo('before'))
  for (const name of box.list('cache'))
    box.write(`cache/${name}`, damage(fs.readFileSync(box.path(`cache/${name}`))))
  await box.succeed(idlTo('after'))
  expect(box.read('after/Clusters.matter')).toBe(box.read('before/Clusters.matter'))
})

test("a template's compiled code is kept by its second run, and later runs write the same from it", async () => {
  const box = lampProject(FURNISHED)
  const count = (kind) => box.list('cache').filter((name) => name.endsWith(kind)).length
  await box.succeed(idlTo('first'))
  expect(count('.v8')).toBe(0)
  await box.succeed(idlTo('second'))
  expect(count('.v8')).toBe(count('.template'))
  const kept = box.list('cache').map((name) => fs.statSync(box.path(`cache/${name}`)).ino)
  await box.succeed(idlTo('third'))
  expect(box.read('third/Clusters.matter')).toBe(box.read('first/Clusters.matter'))
  expect(box.list('cache').map((name) => fs.statSync(box.path(`cache/${name}`)).ino)).toEqual(kept)
})

test('a cache that cannot be written costs only time', async () => {
  const box = lampProject({ files: { cache: 'a file is in the way' } })
  expect(await box.run(idlTo('out'))).toMatchObject({ status: 0, stderr: '' })
})

test('a copy of an SDK shares its pack, and is still reported at its own path', async () => {
  const members = '<attribute side="server" code="0" type="lost">A</attribute>'
  const [first, second] = [1, 2].map(() =>
    lampProject({ members, cluster: { attributes: [attributeEntry(0)] } }),
  )
  await first.run(idlTo('out'))
  const packs = () => first.list('cache').filter((name) => name.endsWith('.sqlite'))
  const entries = packs()
  expect((await second.run(idlTo('out'), { env: first.env })).stderr).toMatch(/^zcl\/lamp.xml:/)
  expect([entries.length, packs()]).toEqual([1, entries])
})

test('past its bound the cache drops the oldest entries, and no other file', () => {
  const box = new Sandbox({ 'cache/notes.txt': 'x'.repeat(5000) })
  const cache = new Cache(box.path('cache'), 2500)
  const keys = ['a', 'b', 'c'].map((it) => contentKey([it]))
  keys.forEach((key, age) => {
    cache.put('json', key, Buffer.alloc(1000))
    fs.utimesSync(box.path(`cache/${key}.json`), age, age)
  })
  expect(keys.map((key) => cache.get('json', key) !== undefined)).toEqual([false, true, true])
  expect(box.exists('cache/notes.txt')).toBe(true)
})

test.each([
  ['linux', { HOME: '/h' }, '/h/.cache/zapline'],
  ['linux', { HOME: '/h', XDG_CACHE_HOME: '/x' }, '/x/zapline'],
  ['darwin', { HOME: '/h' }, '/h/Library/Caches/zapline'],
  ['win32', { LOCALAPPDATA: '/l' }, '/l/zapline/Cache'],
])('on %s with %j the cache is in %s', (platform, env, folder) => {
  expect(cacheFolder(env, platform)).toBe(folder)
})
