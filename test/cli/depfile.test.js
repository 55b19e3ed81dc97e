// The depfile, as real Make and real Ninja read it.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { GENERATE, lampProject } from '../support/lamp'
import { blocksOf, PATH } from '../support/manual'
import { describeUnless } from '../support/needs'
import { Sandbox } from '../support/sandbox'

const withNinja = describeUnless(spawnSync('ninja', ['--version']).status !== 0 && 'install ninja')

const isSettled = {
  make: (box, goal = '') => box.exec('make', `--question ${goal}`).status === 0,
  ninja: (box) => box.exec('ninja', '-n').stdout.includes('no work to do'),
}

function build(box, tool, goal) {
  const { status, stdout, stderr } = box.exec(tool, [], { PATH })
  expect(status === 0 || stdout + stderr).toBe(true)
  expect(isSettled[tool](box, goal)).toBe(true)
}

/** Makes the file newer than all that was written so far, on a clock that may be coarse. */
async function touch(box, name) {
  await new Promise((resolve) => setTimeout(resolve, 20))
  fs.writeFileSync(box.path(name), fs.readFileSync(box.path(name)))
}

function followsTheManual(tool, buildFile, user, goal) {
  test(`the manual's recipe for ${tool} settles, and builds again only what changed`, async () => {
    const box = new Sandbox({ [buildFile]: user + blocksOf('ci', tool)[0] })
    await box.succeed('init app.zap --device 0x100')
    await box.succeed('cluster new app.zap Frost --vendor 0xFFF1 --attribute Level:int8u --endpoint 1')
    build(box, tool, goal)
    // Only the depfile names the second.
    for (const input of ['app.zap', 'frost.xml']) {
      await touch(box, input)
      expect(isSettled[tool](box, goal)).toBe(false)
      build(box, tool, goal)
    }
    expect(box.read('compiled')).toBe('once\n')
    await box.succeed('edit app.zap enable 1/LevelControl')
    build(box, tool, goal)
    build(box, tool, goal)
    expect(box.read('compiled')).toBe('once\nonce\n')
  })
}

function readsNames(tool, names, buildFiles) {
  test(`${tool} follows inputs with any name that it can read, and outlives their removal`, () => {
    const files = names.map((name) => `zcl/${name}.xml`)
    const box = lampProject({
      manifest: { xmlFile: ['types.xml', 'lamp.xml', ...files.map((file) => path.basename(file))] },
      files: {
        ...Object.fromEntries(files.map((it) => [it, '<configurator/>'])),
        [BYSTANDER]: '',
        ...buildFiles,
      },
    })
    build(box, tool)
    const followed = [BYSTANDER, ...files].filter((file) => {
      fs.utimesSync(box.path(file), 4e9, 4e9)
      const isFollowed = !isSettled[tool](box)
      fs.utimesSync(box.path(file), 1000, 1000)
      return isFollowed
    })
    expect([followed, isSettled[tool](box)]).toEqual([files, true])

    box.write('zcl/zcl.json', { ...JSON.parse(box.read('zcl/zcl.json')), xmlFile: ['types.xml', 'lamp.xml'] })
    for (const file of files) fs.rmSync(box.path(file))
    build(box, tool)
  })
}

/** A wildcard that is not escaped would match it. */
const BYSTANDER = 'zcl/a1.xml'
const FOR_BOTH = ['a b $c #d', 'a:b,(é)+~@!{}', 'a=b', 'a%b', 'a[1]']
const COMMAND = `zapline ${GENERATE} --depfile deps.d`

describe('Make', () => {
  followsTheManual(
    'make',
    'Makefile',
    'compiled: generated/zapline_device.c\n\techo once >> $@\n',
    'generated/zapline_device.c',
  )
  readsNames('make', [...FOR_BOTH, 'a;b', 'a|b', 'a*', 'a?', `a'"&<>^\``], {
    Makefile: `stamp:\n\t${COMMAND} --depfileTarget $@\n\ttouch $@\n-include deps.d\n`,
  })

  test('takes an output with a percent sign for a file, and not for a pattern', async () => {
    const box = lampProject({ files: { Makefile: '100\\%/out.txt:\n\ttrue\n-include deps.d\n' } })
    await box.succeed('generate lamp.zap -o 100% --depfile deps.d --depfileFormat make')
    expect(isSettled.make(box, '100%/out.txt')).toBe(true)
    await touch(box, 'gen/main.zapt')
    expect(isSettled.make(box, '100%/out.txt')).toBe(false)
  })
})

withNinja('Ninja', () => {
  followsTheManual(
    'ninja',
    'build.ninja',
    'rule compile\n  command = echo once >> $out\nbuild compiled: compile generated/zapline_device.c\n',
  )
  readsNames('ninja', FOR_BOTH, {
    'build.ninja': `rule z\n  command = ${COMMAND} --depfileFormat ninja\n  depfile = deps.d\n  restat = 1\nbuild out/out.txt: z\n`,
  })
})

test('a name that the tool cannot read gets a note', async () => {
  const box = lampProject()
  for (const name of ["it's.zap", 'two\nlines.zap']) box.write(name, box.read('lamp.zap'))
  const { stderr } = await box.succeed([
    'generate',
    "it's.zap",
    'two\nlines.zap',
    '-o',
    'out',
    '--depfile',
    'd',
  ])
  expect(stderr).toMatch(/it's.zap: note unnamed-dependency.*on every build[^]*lines.zap: note .*left out/)
  expect(box.read('d')).not.toContain('lines.zap')
})

test('targets can be repeated, and need a depfile', async () => {
  const box = lampProject()
  await box.succeed([...GENERATE.split(' '), '--depfile=d', '--depfileTarget=a b', '--depfileTarget=./c'])
  expect(box.read('d')).toMatch(`a\\ b ./c: \\\n  ${box.folder}${path.sep}lamp.zap`)
  expect((await box.run(`${GENERATE} --depfileTarget a`)).status).toBe(2)
})
