import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import path from 'node:path'
import { nodeProgram, npmFolder } from '../hosts/node.js'

/** What `npm run` says of itself and of this project. The user's own settings, such as the registry, stay. */
const FROM_NPM_RUN = /^(npm_(?!config_)|npm_config_(local_prefix|node_gyp|user_agent|npm_version)$|path$)/i

/** Gives stdout and stderr. It throws on another exit status than the one that is expected. */
export function run(program, args, { status: expected = 0, ...options }) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: 'utf8', ...options })
  if (status === expected) return { stdout, stderr }
  throw new Error(`${[program, ...args].join(' ')} exited with ${status}\n${error ?? stdout + stderr}`)
}

/** One Node and one npm, which the scripts that they start find on the path too. */
export function toolchain(nodeMajor, npmMajor, more) {
  const [node, npm] = [nodeProgram(nodeMajor), npmFolder(npmMajor)]
  const others = process.env.PATH.split(path.delimiter).filter((it) => !/node_modules[/\\]\.bin$/.test(it))
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_NPM_RUN.test(name))),
    PATH: [path.join(npm, '../.bin'), path.dirname(node), ...others].join(path.delimiter),
    ...more,
  }
  const fromNpm = createRequire(path.join(npm, 'package.json'))
  const { engines } = fromNpm('./package.json')
  const isSupported = fromNpm('semver').satisfies(run(node, ['-v'], {}).stdout.trim(), engines.node)
  return {
    env,
    node,
    refusal: isSupported ? undefined : `npm ${npmMajor} needs Node ${engines.node}`,
    npm: (cwd, ...args) =>
      run(node, [path.join(npm, 'bin/npm-cli.js'), ...args, '--no-audit', '--no-fund', '--prefer-offline'], {
        cwd,
        env,
      }),
  }
}
