// Writes some paths of one commit into a folder, from a remote repository or a local one.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

const SUBMODULE_MODE = '160000'

function runGit(args, input) {
  // A git hook sets these, and they would send the commands to the project's own repository.
  const own = { GIT_DIR: undefined, GIT_INDEX_FILE: undefined, GIT_WORK_TREE: undefined }
  const env = { ...process.env, ...own, GIT_TERMINAL_PROMPT: '0' }
  const run = spawnSync('git', args, { env, input, encoding: 'utf8', maxBuffer: 2 ** 30 })
  if (run.status === 0) return run.stdout
  throw new Error(run.error ? `git did not run: ${run.error.message}` : run.stderr.trim())
}

const lines = (text, end = '\n') => text.split(end).filter(Boolean)
const objectList = (files) => [...new Set(files.map(({ object }) => `${object}\n`))].join('')

/** Fetches the commit without history or files, and then only the files that are wanted. */
function remoteSource(git, address, commit) {
  const fetch = [
    '-c',
    'fetch.negotiationAlgorithm=noop',
    'fetch',
    '--quiet',
    '--no-tags',
    '--filter=blob:none',
  ]
  git(['remote', 'add', '--', 'origin', address])
  git([...fetch, '--depth=1', 'origin', commit])
  return (files) => {
    git([...fetch, '--stdin', 'origin'], objectList(files))
    return []
  }
}

/** Reads a mirror's objects in place. A fetch would fail as a whole if the mirror lacked one file. */
function localSource(git, mirror, commit, repository) {
  const objects = ['objects', '.git/objects'].map((it) => path.join(mirror, it)).find(fs.existsSync)
  if (!objects) throw new Error('there is no git repository')
  fs.writeFileSync(path.join(repository, 'objects/info/alternates'), `${objects}\n`)
  const absentAmong = (list) =>
    lines(git(['cat-file', '--batch-check'], list)).flatMap((line) => /^(\w+) missing$/.exec(line)?.[1] ?? [])
  if (absentAmong(`${commit}\n`).length > 0) throw new Error(`it lacks the commit ${commit}`)
  return (files) => {
    const absent = new Set(absentAmong(objectList(files)))
    return files.filter(({ object }) => absent.has(object))
  }
}

function filesOf(git, commit, paths) {
  git(['read-tree', commit])
  const patterns = paths.map((pattern) => `:(glob)${pattern}`)
  return lines(git(['ls-files', '-z', '--stage', '--error-unmatch', '--', ...patterns]), '\0')
    .map((entry) => /^(?<mode>\d+) (?<object>\w+) \d\t(?<name>.*)$/s.exec(entry))
    .map(({ input, groups }) => ({ entry: input, ...groups }))
    .filter(({ mode }) => mode !== SUBMODULE_MODE)
}

function writeFiles(git, files) {
  // Without the other entries no .gitattributes is read, so the files have the bytes that were committed.
  git(['read-tree', '--empty'])
  git(['update-index', '-z', '--index-info'], files.map(({ entry }) => `${entry}\0`).join(''))
  git(['-c', 'core.autocrlf=false', 'checkout-index', '--all'])
}

function publish(finished, folder) {
  try {
    fs.renameSync(finished, folder)
  } catch (error) {
    // Another run has brought the same files meanwhile.
    if (!fs.existsSync(folder)) throw error
  }
}

/**
 * `source` is a git address, or the absolute path of a mirror. The folder appears whole or not at all.
 * Gives the number of files, and the names of those that a mirror lacks.
 */
export function extract(source, { commit, paths }, folder) {
  fs.mkdirSync(path.dirname(folder), { recursive: true })
  const scratch = fs.mkdtempSync(path.join(path.dirname(folder), '.partial-'))
  try {
    const [tree, repository] = ['tree', 'repository'].map((name) => path.join(scratch, name))
    const git = (args, input) =>
      runGit(['-C', tree, `--git-dir=${repository}`, '--work-tree=.', ...args], input)
    fs.mkdirSync(tree)
    git(['init', '--quiet'])
    const obtain = (path.isAbsolute(source) ? localSource : remoteSource)(git, source, commit, repository)
    const wanted = filesOf(git, commit, paths)
    const absent = obtain(wanted)
    const present = wanted.filter((file) => !absent.includes(file))
    writeFiles(git, present)
    publish(tree, folder)
    return { count: present.length, absent: absent.map(({ name }) => name) }
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true })
  }
}
