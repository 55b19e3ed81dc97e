// Runs a copy of `npm run checkouts` on small git repositories.
import fs from 'node:fs'
import { pathToFileURL } from 'node:url'
import { projectCopy } from '../support/project-copy'

const REPOSITORY = 'my mirrors/acme/lamps'
const MIRRORS = { ZAPLINE_MIRRORS: 'my mirrors/{owner}/{name}' }
const FILES = {
  '.gitattributes': '* text eol=crlf\n',
  'zcl/lamp.xml': 'pinned\n',
  'zcl/large.xml': 'large\n',
  'apps/a b/é.zap': 'app\n',
  'apps/a b/main.c': 'unwanted\n',
}
const WANTED = { 'apps/a b/é.zap': 'app\n', 'zcl/lamp.xml': 'pinned\n', 'zcl/large.xml': 'large\n' }

/** The pinned commit is not the newest, and has a submodule among its paths. */
function project() {
  const box = projectCopy({})
  const git = (...args) => {
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@localhost']
    const { status, stdout, stderr } = box.exec('git', ['-C', REPOSITORY, ...identity, ...args])
    expect(status === 0 || stderr).toBe(true)
    return stdout.trim()
  }
  for (const [name, text] of Object.entries(FILES)) box.write(`${REPOSITORY}/${name}`, text)
  git('init')
  git('add', '.')
  git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},zcl/submodule`)
  git('commit', '-m', 'Pinned')
  const commit = git('rev-parse', 'HEAD')
  box.write(`${REPOSITORY}/zcl/lamp.xml`, 'newer\n')
  git('commit', '-am', 'Newer')

  const pin = { repository: 'acme/lamps', version: '1.0', commit, paths: ['zcl', 'apps/**/*.zap'] }
  box.pin = (changes, others) =>
    box.write('scripts/checkouts/pins.json', { ...others, LAMPS: { ...pin, ...changes } })
  box.pin()
  box.git = git
  box.bring = (env, args = '') => box.node(`scripts/checkouts/run.mjs ${args}`, env)
  box.lose = (revision) => {
    const object = git('rev-parse', revision)
    fs.rmSync(box.path(`${REPOSITORY}/.git/objects/${object.slice(0, 2)}/${object.slice(2)}`))
  }
  box.brought = () => {
    const folder = box
      .node(['-p', "require('./scripts/checkouts/locate').findCheckout('LAMPS')"])
      .stdout.trim()
    const names = fs.readdirSync(folder, { recursive: true })
    const files = names.filter((name) => fs.statSync(`${folder}/${name}`).isFile())
    return Object.fromEntries(files.map((name) => [name, box.read(`${folder}/${name}`)]))
  }
  return box
}

/** Has git itself turn the public address into the local repository, which it then fetches from as from a server. */
function standInForGitHub(box, allowFilter) {
  const url = pathToFileURL(box.path(REPOSITORY))
  box.write(
    'gitconfig',
    `[uploadpack]\nallowFilter = ${allowFilter}\n[url "${url}"]\ninsteadOf = https://github.com/acme/lamps.git\n`,
  )
  return { GIT_CONFIG_GLOBAL: box.path('gitconfig') }
}

test('a mirror gives the wanted paths of the pinned commit, once', () => {
  const box = project()
  expect(box.bring(MIRRORS)).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('3 files'),
  })
  expect(box.brought()).toEqual(WANTED)
  expect(box.list('tools/checkouts')).toHaveLength(1)

  fs.rmSync(box.path('my mirrors'), { recursive: true })
  expect(box.bring(MIRRORS)).toMatchObject({ status: 0, stdout: expect.stringContaining('already at') })
})

test('a bare mirror can be named by a file URL', () => {
  const box = project()
  box.git('clone', '--bare', '.', box.path('bare/lamps.git'))
  expect(box.bring({ ZAPLINE_MIRRORS: `${pathToFileURL(box.path('bare'))}/{name}.git` }).stderr).toBe('')
  expect(box.brought()).toEqual(WANTED)
})

test('the public address is asked for neither history nor other files', () => {
  const box = project()
  box.pin({ commit: box.git('rev-parse', 'HEAD') })
  // The server would fail if it had to send one of these.
  for (const revision of ['HEAD:apps/a b/main.c', 'HEAD~:zcl/lamp.xml', 'HEAD~:zcl']) box.lose(revision)
  expect(box.bring(standInForGitHub(box, true))).toMatchObject({ status: 0, stderr: '' })
  expect(box.brought()).toEqual({ ...WANTED, 'zcl/lamp.xml': 'newer\n' })
})

test.each([true, false])(
  'a server gives a commit that is not its newest, with filters allowed: %s',
  (allowFilter) => {
    const box = project()
    expect(box.bring(standInForGitHub(box, allowFilter))).toMatchObject({ status: 0, stderr: '' })
    expect(box.brought()).toEqual(WANTED)
  },
)

test('a file that the mirror lacks is named and left out', () => {
  const box = project()
  box.lose('HEAD:zcl/large.xml')
  expect(box.bring(MIRRORS)).toMatchObject({
    status: 0,
    stderr: 'LAMPS: warning: the mirror lacks zcl/large.xml\n',
  })
  expect(box.brought()).toEqual({ ...WANTED, 'zcl/large.xml': undefined })
})

test('other paths or another commit are brought anew', () => {
  const box = project()
  box.bring(MIRRORS)
  const paths = ['zcl/lamp.xml']
  box.pin({ paths })
  box.bring(MIRRORS)
  expect(box.brought()).toEqual({ 'zcl/lamp.xml': 'pinned\n' })
  box.pin({ paths, commit: box.git('rev-parse', 'HEAD') })
  box.bring(MIRRORS)
  expect(box.brought()).toEqual({ 'zcl/lamp.xml': 'newer\n' })
})

test.each([
  [/there is no git repository/, { repository: 'acme/fans' }],
  [/it lacks the commit 2{40}/, { commit: '2'.repeat(40) }],
  [/gone.* did not match/, { paths: ['zcl', 'gone'] }],
])('a failure leaves nothing behind: %s', (message, changes) => {
  const box = project()
  box.pin(changes)
  expect(box.bring(MIRRORS)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) })
  expect(box.list('tools/checkouts')).toEqual([])
})

test('one failure does not stop the others, and names choose among them', () => {
  const box = project()
  box.pin({}, { FANS: { repository: 'acme/fans', commit: '2'.repeat(40), paths: [] } })
  expect(box.bring(MIRRORS)).toMatchObject({ status: 1, stderr: expect.stringMatching(/^FANS: error: /) })
  expect(box.brought()).toEqual(WANTED)
  expect(box.bring(MIRRORS, 'LAMPS').status).toBe(0)
  expect(box.bring(MIRRORS, 'PUMPS').status).toBe(2)
  expect(box.bring({ ZAPLINE_MIRRORS: 'my mirrors' }).status).toBe(2)
})

test('a checkout that its variable names is not brought', () => {
  const box = project()
  expect(box.bring({ LAMPS: REPOSITORY }).stdout).toBe(`LAMPS: already at ${box.path(REPOSITORY)}\n`)
  expect(box.exists('tools')).toBe(false)
})
