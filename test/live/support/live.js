import path from 'node:path'
import { BIN, until } from '../../support/sandbox'

/** Starts `run --json` in the network. `events` fills while it runs. */
export function spawnDevice(network, box, args, env) {
  const options = { cwd: box.folder, env: { ...process.env, ...box.env, ...env } }
  const child = network.spawn(process.execPath, [BIN, 'run', '--json', ...args], options)
  let hasEnded = false
  void child.done.then(() => (hasEnded = true))
  const events = () =>
    child.output.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line))
  const matching = (wanted) => events().filter((it) => expect.objectContaining(wanted).asymmetricMatch(it))
  return {
    events,
    done: child.done,
    type: (line) => child.stdin.write(`${line}\n`),
    stop: (signal = 'SIGINT') => (child.kill(signal), child.done),
    /** Waits for an event with these fields. */
    async event(wanted, nth = 1) {
      await until(() => hasEnded || matching(wanted).length >= nth).catch(() => undefined)
      const found = matching(wanted)[nth - 1]
      if (found) return found
      throw new Error(
        `no event has ${JSON.stringify(wanted)}:\n${child.output.stdout}\n${child.output.stderr}`,
      )
    },
  }
}

/** The actions of controller-process.js, and the `reports` of its subscriptions. */
export function spawnController(network, box) {
  const child = network.spawn(
    process.execPath,
    [path.join(__dirname, 'controller-process.js'), box.path('controller')],
    {
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
      serialization: 'advanced',
    },
  )
  const [waiting, reports] = [new Map(), []]
  child.on('message', ({ number, result, error, report }) => {
    if (report) reports.push(report)
    else if (error) waiting.get(number).reject(new Error(`${error}\n${child.output.stdout}`))
    else waiting.get(number).resolve(result)
  })
  void child.done.then(({ stderr }) =>
    waiting.forEach(({ reject }) => reject(new Error(`the controller ended: ${stderr}`))),
  )
  const call =
    (action) =>
    (...args) =>
      new Promise((resolve, reject) => {
        const number = waiting.size
        waiting.set(number, { resolve, reject })
        child.send({ number, action, args })
      })
  const actions = ['commission', 'remove', 'reconnect', 'read', 'write', 'invoke', 'subscribe']
  return {
    ...Object.fromEntries(actions.map((action) => [action, call(action)])),
    /** Waits for a subscription's report with these fields. */
    async report(wanted) {
      const hasCome = () => reports.some((it) => expect.objectContaining(wanted).asymmetricMatch(it))
      await until(hasCome).catch(() => undefined)
      expect(reports).toContainEqual(expect.objectContaining(wanted))
    },
  }
}
