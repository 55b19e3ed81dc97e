import { CLUSTER } from './cluster/usage'
import { CONVERT, SELF_CHECK, UPGRADE } from './convert/usage'
import { command, type CliCommand } from './define-command'
import { DUMP_COMMANDS } from './dump/commands'
import { EDIT, INIT } from './edit/usage'
import { GENERATE, REGENERATE_SDK } from './generate/usage'
import { ANALYZE, CHEF, DIFF, MERGE, QUERY, SETUP_GIT } from './inspect/usage'
import { LIST } from './list/usage'
import { LIVE_COMMANDS } from './live/commands'
import { COMMON_OPTIONS } from './options'
import { PICS } from './pics/usage'
import { SETUP_SDK } from './sdk/usage'
import { NEW, SERVER, STATUS, STOP } from './server/usage'
import { VALIDATE } from './validate/usage'
import { IDLE_OPTIONS, type OptionSpelling } from './zap-options'

export type { CliCommand }

/** What runs when no command is named. */
export const OPEN_EDITOR = command(NEW, () => import('./desktop'))

export const COMMANDS: ReadonlyMap<string, CliCommand> = new Map(
  Object.entries({
    generate: command(GENERATE, () => import('./generate/generate')),
    regenerateSdk: command(REGENERATE_SDK, () => import('./generate/regenerate-sdk')),
    init: command(INIT, () => import('./edit/init')),
    edit: command(EDIT, () => import('./edit/edit')),
    list: command(LIST, () => import('./list/list')),
    validate: command(VALIDATE, () => import('./validate/validate')),
    pics: command(PICS, () => import('./pics/pics')),
    ...LIVE_COMMANDS,
    ...DUMP_COMMANDS,
    analyze: command(ANALYZE, () => import('./inspect/analyze')),
    query: command(QUERY, () => import('./inspect/query')),
    diff: command(DIFF, () => import('./inspect/diff')),
    merge: command(MERGE, () => import('./inspect/merge')),
    'setup-git': command(SETUP_GIT, () => import('./inspect/setup-git')),
    'setup-sdk': command(SETUP_SDK, () => import('./sdk/setup-sdk')),
    cluster: command(CLUSTER, () => import('./cluster/cluster')),
    chef: command(CHEF, () => import('./chef')),
    convert: command(CONVERT, () => import('./convert/convert')),
    upgrade: command(UPGRADE, () => import('./convert/upgrade')),
    new: command(NEW, async () => ({ run: (await import('./desktop')).openNewDevice })),
    server: command(SERVER, () => import('./server/serve')),
    status: command(STATUS, () => import('./server/status')),
    stop: command(STOP, () => import('./server/stop')),
    selfCheck: command(SELF_CHECK, () => import('./self-check')),
  }),
)

/**
 * How every option is spelled. The command's name can stand anywhere, so the words are split before it is known, and
 * commands that share an option's name have to share its spelling.
 */
export const SPELLINGS: ReadonlyMap<string, OptionSpelling> = new Map(
  [IDLE_OPTIONS, COMMON_OPTIONS, ...[...COMMANDS.values()].map(({ options }) => options)].flatMap((options) =>
    Object.entries<OptionSpelling>(options),
  ),
)
