import fs from 'node:fs'
import { edit, inspect, newDevice } from '../support/dimmer'
import { repositoryIn } from '../support/git'
import { BIN } from '../support/sandbox'

async function repository(setUp) {
  const box = await newDevice('Light')
  const git = repositoryIn(box, setUp && ((it) => setUp(box, it)))
  const commit = async (...edits) => {
    for (const words of edits) await edit(box, words)
    git.commit()
  }
  await commit()
  return { box, git, commit }
}

const onTime = (value) => `set 1/OnOff/OnTime --default ${value}`
const SWITCHED_ON = 'set 1/OnOff/OnOff --default 1'
const defaults = (box) =>
  ['OnTime', 'OnOff'].map((name) => inspect(box).attribute(1, 'On/Off', name).defaultValue)

async function diverge({ git, commit }, ours, theirs) {
  git.succeed('checkout -b other')
  await commit(...theirs)
  git.succeed('checkout main')
  await commit(...ours)
}

test('git merges two branches that each add an endpoint and change a default, in both formats', async () => {
  const { box, git, commit } = await repository()
  const commitBoth = async (...edits) => {
    for (const words of edits) await edit(box, words)
    await box.succeed('generate app.zap -g matter-idl -o .')
    git.succeed('add Clusters.matter')
    await commit()
  }
  await commitBoth()
  await diverge(
    { git, commit: commitBoth },
    ['add-endpoint 3 --device Switch', SWITCHED_ON],
    ['add-endpoint 2 --device Plug', onTime(5)],
  )

  git.succeed('merge other --no-edit')
  expect([2, 3].map((id) => inspect(box).type(id).name)).toEqual(['MA-plug', 'MA-switch'])
  expect(defaults(box)).toEqual(['5', '1'])
  await box.succeed('diff app.zap Clusters.matter --check')
  expect(git.succeed('device-diff HEAD~1 -- app.zap')).toBe(
    'app.zap:\nendpoint 1, On/Off: OnTime default 0 → 5\nendpoint 2: MA-plug added\n',
  )

  await commitBoth(onTime(6))
  git.succeed('checkout other')
  await commitBoth(onTime(7))
  const { status, said } = git('merge main')
  expect(status).toBe(1)
  expect(said).toContain('app.zap: error conflicting-changes: endpoint 1, On/Off, OnTime')
  expect(said).toContain('Clusters.matter: error conflicting-changes: endpoint 1, OnOff, attribute onTime')
})

test.each([
  ['that the branches have since agreed on', [onTime(2)], ['2', '1']],
  ['that they still disagree on', [], undefined],
])('a criss-cross over a conflict %s loses nothing', async (_, later, expected) => {
  const { box, git, commit } = await repository()
  await diverge({ git, commit }, [onTime(1)], [onTime(2)])
  git.succeed('branch first')
  git.succeed('merge -s ours other --no-edit')
  await commit(...later)
  git.succeed('checkout other')
  git.succeed('merge -s ours first --no-edit')
  await commit(SWITCHED_ON)
  git.succeed('checkout main')
  expect(git('merge other --no-edit').status).toBe(expected ? 0 : 1)
  if (expected) expect(defaults(box)).toEqual(expected)
  else expect(box.read('app.zap')).toMatch(/^<{7} ours$/m)
})

test("setup-git mends what the first release set up, so that git's diff is a patch again", async () => {
  const { box, git } = await repository((box, git) => {
    box.write('.gitattributes', '*.png binary\r\n*.zap diff=zapline merge=zapline')
    git.succeed('config diff.zapline.command false')
    expect(box.exec(BIN, 'setup-git').status).toBe(0)
    return box.exec(BIN, 'setup-git')
  })
  expect(box.read('.gitattributes')).toBe('*.png binary\r\n*.zap merge=zapline\r\n*.matter merge=zapline\r\n')
  expect(git('config diff.zapline.command').status).toBe(1)
  await edit(box, onTime(3))
  box.write('patch', git.succeed('diff'))
  git.succeed('reset --hard')
  git.succeed('apply patch')
  expect(defaults(box)[0]).toBe('3')
})

test('the driver outlives the Node that set it up', async () => {
  const { box, git, commit } = await repository((box) => {
    const node = box.path("100% o'Node/node")
    box.write("100% o'Node/README", '')
    fs.copyFileSync(process.execPath, node)
    const result = box.exec(node, [BIN, 'setup-git'])
    fs.rmSync(node)
    return result
  })
  await diverge({ git, commit }, [SWITCHED_ON], [onTime(5)])
  git.succeed('merge other --no-edit')
  expect(defaults(box)).toEqual(['5', '1'])
})

test("where Zapline is gone altogether, git's own merge leaves markers", async () => {
  const { box, git, commit } = await repository()
  await diverge({ git, commit }, [onTime(6)], [onTime(5)])
  box.replace('.git/config', /bin\/zap-cli/g, 'bin/gone')
  box.replace('.git/config', /else zapline /g, 'else zapline-is-gone ')
  expect(git('merge other --no-edit').status).toBe(1)
  expect(box.read('app.zap')).toMatch(/^<{7} ours\n.*"6".*\n={7}\n.*"5"/m)
})
