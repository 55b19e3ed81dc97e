import { setTimeout as sleep } from 'node:timers/promises'
import { stampOf, statOf } from '#electron/files/paths'

const INTERVAL = 150

/**
 * Runs the job, and again whenever a file that it has ever named changes. It polls, which also works on
 * network drives, in containers and for files that do not exist yet.
 */
export async function watchFiles(
  initial: readonly string[],
  signal: AbortSignal,
  job: () => Promise<readonly string[]>,
): Promise<void> {
  const stamps = new Map(initial.map((file) => [file, '']))
  const takeChanges = () => {
    const changed = [...stamps].filter(([file, stamp]) => stampOf(file) !== stamp)
    for (const [file] of changed) stamps.set(file, stampOf(file))
    return changed.length > 0
  }
  const runJob = async () => {
    const started = Date.now()
    for (const file of await job()) {
      // A file that changed while the job first read it has to count as changed.
      if (!stamps.has(file)) stamps.set(file, (statOf(file)?.mtimeMs ?? 0) > started ? '' : stampOf(file))
    }
  }

  takeChanges()
  await runJob()
  let isPending = false
  while (!signal.aborted) {
    await sleep(INTERVAL)
    // An editor or a checkout writes in bursts, so the job waits for one quiet interval.
    const isChanging = takeChanges()
    if (isPending && !isChanging) await runJob()
    isPending = isChanging
  }
}
