// The ways to install, each as the manual gives it. All install the working tree, and give Zapline's folder.
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { run } from './toolchain.mjs'

export function sourcesOf(root, scratch) {
  const [repository, packed] = ['zapline.git', 'packed'].map((name) => path.join(scratch, name))

  function committed() {
    if (fs.existsSync(repository)) return repository
    run('git', ['init', '--bare', repository], {})
    const settings = ['user.name=Zapline', 'user.email=', 'commit.gpgsign=false'].flatMap((it) => ['-c', it])
    const git = (...args) =>
      run('git', [...settings, '--git-dir', repository, '--work-tree', root, ...args], { cwd: root })
    git('add', '--all')
    git('commit', '--no-verify', '--message', 'The working tree')
    return repository
  }

  function tarball({ npm }) {
    if (!fs.existsSync(packed)) {
      fs.mkdirSync(packed)
      npm(packed, 'pack', root)
    }
    return path.join(packed, fs.readdirSync(packed)[0])
  }

  function asDependency(folder, { npm }, ...args) {
    fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }')
    npm(folder, 'install', ...args)
    return path.join(folder, 'node_modules/zapline')
  }

  return {
    ci(folder, { npm }) {
      run('git', ['clone', committed(), folder], {})
      npm(folder, 'ci')
      return folder
    },
    tarball: (folder, tools) => asDependency(folder, tools, tarball(tools)),
    git: (folder, tools, npmMajor) =>
      asDependency(
        folder,
        tools,
        ...(npmMajor >= 12 ? ['--allow-git=root'] : []),
        `git+${pathToFileURL(committed())}`,
      ),
  }
}
