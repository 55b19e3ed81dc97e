// What setup-git wants a repository to have. Git runs these commands with a POSIX shell, on every system.
import { commandLineProgram } from '#electron/installation'
import { posixQuoted } from '../shell-words'

/** A client that starts from a desktop may have no Node on its PATH, and an upgrade of Node moves this one away. */
function launcher(): string {
  const [program = '', script] = commandLineProgram({ ZAPLINE_NODE: process.execPath }).map(posixQuoted)
  const own =
    script === undefined
      ? `if [ -x ${program} ]; then ${program} "$@";`
      : `if [ -f ${script} ]; then if [ -x ${program} ]; then ${program} ${script} "$@"; else node ${script} "$@"; fi;`
  return `run_zapline() { ${own} else zapline "$@"; fi; }`
}

/** Undefined for what must not be set. */
export function gitSettings(): [key: string, value: string | undefined][] {
  // Where Zapline cannot start at all, git's own merge keeps the other branch's work from going unseen.
  const fallback = `{ grep -q '^<<<<<<<' %A || git merge-file -L ours -L base -L theirs %A %O %B; exit 1; }`
  const compare = 'run_zapline diff --git -- "$MERGED" "$LOCAL" . . "$REMOTE"'
  return [
    ['merge.zapline.name', 'Zapline'],
    [
      'merge.zapline.driver',
      `${launcher().replaceAll('%', '%%')}; run_zapline merge --name=%P -- %O %A %B || ${fallback}`,
    ],
    ['difftool.zapline.cmd', `${launcher()}; case "$MERGED" in *.zap | *.matter) ${compare} ;; esac`],
    ['alias.device-diff', 'difftool --no-prompt --tool=zapline'],
    // With this, the output of `git diff` is no patch, and `git apply` passes over the file without a word.
    ['diff.zapline.command', undefined],
  ]
}

export function withAttributes(text: string): string {
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n'
  const mended = text.replace(/[ \t]diff=zapline(?=\s|$)/g, '')
  const added = ['*.zap', '*.matter']
    .map((it) => `${it} merge=zapline`)
    .filter((line) => !mended.split(/\r?\n/).includes(line))
  const isEnded = added.length === 0 || mended === '' || mended.endsWith('\n')
  return mended + (isEnded ? '' : lineEnd) + added.map((line) => line + lineEnd).join('')
}
