// The programs that stand in for ZAP's. None is a link, so whatever is unpacked over one cannot reach Zapline's files.
import { commandLineProgram } from '#electron/installation'
import { posixQuoted } from '../shell-words'
import { launcherNames } from './layout'
import { windowsLauncher } from './windows-launcher'

export interface Launchers {
  /** What they start. */
  readonly command: readonly string[]
  readonly files: ReadonlyMap<string, Buffer>
}

export function makeLaunchers(): Launchers {
  const command = commandLineProgram({ ZAPLINE_NODE: process.execPath })
  const content = process.platform === 'win32' ? windowsLauncher() : Buffer.from(shellScript(command))
  return { command, files: new Map(launcherNames(process.platform).map((name) => [name, content])) }
}

/** It does what packaging/single-executable.js does on Windows. */
function shellScript([program, script]: readonly [string, ...string[]]): string {
  return [
    '#!/bin/sh',
    '# Written by "zapline setup-sdk". Its --undo removes this file.',
    `zapline=${posixQuoted(script ?? program)}`,
    'if [ ! -f "$zapline" ]; then',
    `  printf '%s does not exist any more. Run "zapline setup-sdk" again.\\n' "$zapline" >&2`,
    '  exit 1',
    'fi',
    'export ZAPLINE_STARTED_AS="$0"',
    ...(script === undefined
      ? ['exec "$zapline" "$@"']
      : [
          `node=${posixQuoted(program)}`,
          '# An upgrade of Node can change its path.',
          '[ -x "$node" ] || node=node',
          'exec "$node" "$zapline" "$@"',
        ]),
    '',
  ].join('\n')
}
