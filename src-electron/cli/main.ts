import { runCommandLine } from './run'
import { standardStream } from './standard-stream'
import { EXIT } from './terminal'

function onInterrupt(end: () => void): void {
  process.once('SIGINT', end).once('SIGTERM', end).once('SIGHUP', end)
  // A host that starts the server keeps a channel to it, which closes however the host ends.
  if (process.send) process.once('disconnect', end)
  if (process.send && !process.connected) end()
}

const host = {
  startedAs: process.env.ZAPLINE_STARTED_AS ?? process.argv[1],
  cwd: process.cwd(),
  env: process.env,
  stdout: standardStream(1),
  stderr: standardStream(2),
  onInterrupt,
}
// An SDK's launcher sets this, for this process and not for those that it starts.
delete process.env.ZAPLINE_STARTED_AS

// Everything is written by now, so there is no need to wait while Node frees its memory.
runCommandLine(process.argv.slice(2), host).then(
  (status) => process.exit(status),
  (error: unknown) => {
    const details = error instanceof Error ? error.stack : undefined
    host.stderr.write(
      `zapline: this is a bug in Zapline, not in your files. Please report it.\n${details ?? String(error)}\n`,
    )
    process.exit(EXIT.failure)
  },
)
