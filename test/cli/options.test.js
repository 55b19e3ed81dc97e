import path from 'node:path'
import ts from 'typescript'
import { COMMANDS, SPELLINGS } from '#electron/cli/commands'
import { ZAP_OPTIONS } from '#electron/cli/zap-options'
import { GENERATE, lampProject } from '../support/lamp'
import { BIN, ROOT, Sandbox } from '../support/sandbox'
import { smallSdk } from '../support/sdk-scripts'

describe('an option that the command does not use', () => {
  test('gets a warning, even under --strict, and its value is no input', async () => {
    const box = lampProject()
    expect(await box.run(`--prefer ours ${GENERATE} --fix --strict`)).toEqual({
      status: 0,
      stdout: 'Generated 1 file in out/\n',
      stderr: expect.stringMatching(
        /^.*warning unused-option: generate does not use --prefer.*\n.*does not use --fix.*\n$/,
      ),
    })
  })

  test("gets none if it is ZAP's, or comes from the environment", async () => {
    const words = ZAP_OPTIONS.filter((name) => name !== 'zapFile').flatMap((name) =>
      SPELLINGS.get(name).type === 'switch' ? `--${name}` : `--${name}=1`,
    )
    const run = lampProject().run(['query', 'endpoints', 'lamp.zap', ...words], {
      env: { ZAPLINE_STRICT: '1' },
    })
    expect(await run).toMatchObject({ status: 0, stderr: '' })
  })
})

test('commands that share an option spell it alike', () => {
  const spellingOf = ({ type, aliases, isGreedy }) => ({ type, aliases, isGreedy })
  for (const [command, { options }] of COMMANDS)
    for (const [name, spec] of Object.entries(options))
      expect([command, name, spellingOf(spec)]).toEqual([command, name, spellingOf(SPELLINGS.get(name))])
})

test('the compiler refuses a command that reads an option which it has not declared', () => {
  const file = path.join(ROOT, 'src-electron/cli/inspect/probe.ts')
  const text = `import { applyStrict, type Run } from '../command'
    import type { QueryOptions } from './usage'
    export const declared: Run<QueryOptions> = ({ options }) => (options.endpoint && options.json ? 0 : 1)
    export const direct: Run<QueryOptions> = ({ options }) => (options.depfile ? 0 : 1)
    export const indirect: Run<QueryOptions> = (it) => (applyStrict(it, null as never), 0)`
  const config = ts.readConfigFile(path.join(ROOT, 'tsconfig.json'), ts.sys.readFile).config
  const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, types: [] }, ROOT)
  const host = ts.createCompilerHost(options)
  // The rest of the program has no bearing on options, and takes seconds to read.
  host.readFile = (name) =>
    name === file
      ? text
      : /src-electron\/cli\/|typescript\/lib\//.test(name)
        ? ts.sys.readFile(name)
        : undefined
  const program = ts.createProgram([file], options, host)
  const source = program.getSourceFile(file)
  const errors = program
    .getSemanticDiagnostics(source)
    .map(({ start, messageText }) => [
      source.getLineAndCharacterOfPosition(start).line + 1,
      ts.flattenDiagnosticMessageText(messageText, ' '),
    ])
  expect(errors).toEqual([
    [4, expect.stringContaining("'depfile' does not exist")],
    [5, expect.stringContaining("'strict' is missing")],
  ])
})

describe("the examples in a command's help", () => {
  let box
  beforeAll(async () => {
    box = new Sandbox({
      ...smallSdk('connectedhomeip'),
      'sdk.json': { meta: { sdkRoot: '.' }, generation: [] },
    })
    await box.succeed('init light.zap --device 0x100')
    for (const name of ['base.zap', 'theirs.zap']) box.write(name, box.read('light.zap'))
    box.exec('git', 'init --quiet')
  })

  test.each([...COMMANDS.keys()])('of %s work, in their order', async (name) => {
    const { stdout } = await box.succeed([name, '--help'])
    const examples = stdout.split('\nExamples:\n')[1].trim().split('\n')
    expect(examples.length).toBe(COMMANDS.get(name).examples.length)
    for (const line of examples) {
      const [, ...words] = line.match(/"[^"]*"|\S+/g).map((word) => word.replace(/["']/g, ''))
      // An editor would run until it is closed, and a device only may in a network namespace.
      if (['new', 'server', 'run'].includes(name)) words.push('--dry-run')
      const { status, stderr } = name === 'setup-sdk' ? box.exec(BIN, words) : await box.run(words)
      expect({ line, status, stderr }).toEqual({
        line,
        status: 0,
        stderr: expect.not.stringContaining('unused-option'),
      })
    }
  })
})

test('a test cannot start a device outside a network namespace', () => {
  // The file is missing, so that nothing starts even if the guard fails.
  expect(() => new Sandbox().run('run missing.zap')).toThrow('needs a network namespace')
})
