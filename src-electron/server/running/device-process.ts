// A device's process, from the server's side. matter.js is large, and a fault in it must not take unsaved work along.
import { spawn, type ChildProcess } from 'node:child_process'
import type { Diagnostic } from '#shared/diagnostics/diagnostic'
import { diagnose } from '#shared/diagnostics/report'
import { commandLineProgram } from '#electron/installation'
import { HOSTED, LONGEST_GOODBYE, type DeviceMessage, type HostMessage } from '#electron/live/messages'
import type { Environment } from '#electron/store/cache'

const LONGEST_ANSWER = 120_000
const KEPT_OF_STDERR = 2000

type Answer = readonly Diagnostic[]

export class DeviceProcess {
  /** Gives the fault to tell, should the end not have been asked for. */
  readonly ended: Promise<Diagnostic>
  readonly #child: ChildProcess
  readonly #waiting = new Map<number, (answer: Answer) => void>()
  #orders = 0

  constructor(env: Environment, listener: (message: Exclude<DeviceMessage, { number: number }>) => void) {
    const [program, ...first] = commandLineProgram({ ZAPLINE_NODE: process.execPath })
    // The device ends when this channel closes, even if the server is killed.
    const child = spawn(program, [...first, 'run'], {
      env: { ...env, [HOSTED]: '1' },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      windowsHide: true,
    })
    this.#child = child
    let said = ''
    child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      said = (said + text).slice(-KEPT_OF_STDERR)
      if (env.ZAPLINE_MATTER_LOG) process.stderr.write(text)
    })
    child.on('message', (message: DeviceMessage) => {
      if ('number' in message) this.#waiting.get(message.number)?.(message.diagnostics)
      else listener(message)
    })
    this.ended = new Promise<string>((resolve) => {
      child.on('error', ({ message }) => {
        resolve(message)
      })
      child.once('exit', (status, signal) => {
        resolve(
          /^\w*Error.*/m.exec(said)?.[0] ?? `its process ended with ${signal ?? `status ${status ?? 0}`}`,
        )
      })
    }).then((reason) => diagnose('device-fault', undefined, { reason }))
  }

  /** A process that does not answer is killed. */
  async order(order: HostMessage): Promise<Answer> {
    const number = this.#orders++
    const answer = new Promise<Answer>((resolve) => this.#waiting.set(number, resolve))
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), LONGEST_ANSWER)
    if (this.#child.connected) this.#child.send({ number, order }, () => undefined)
    const diagnostics = await Promise.race([answer, this.ended.then((fault) => [fault])])
    clearTimeout(timer)
    this.#waiting.delete(number)
    return diagnostics
  }

  async stop(): Promise<void> {
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), LONGEST_GOODBYE)
    if (this.#child.connected) this.#child.disconnect()
    await this.ended
    clearTimeout(timer)
  }
}
