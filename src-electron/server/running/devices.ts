import { getOrCreate } from '#shared/util/memo'
import type { Session } from '../sessions/session'
import { SessionDevice, type DeviceSetup } from './session-device'

/** The devices of a server's sessions. */
export class Devices {
  readonly #setup: DeviceSetup
  readonly #devices = new Map<Session, SessionDevice>()

  constructor(setup: DeviceSetup) {
    this.#setup = setup
  }

  of(session: Session): SessionDevice {
    return getOrCreate(this.#devices, session, () => new SessionDevice(session, this.#setup))
  }

  /** Restarts those whose sessions were edited, and ends those whose sessions are closed. */
  follow(open: readonly Session[]): void {
    for (const [session, device] of this.#devices) {
      if (open.includes(session)) device.followEdits()
      else void device.discard().then(() => this.#devices.delete(session))
    }
  }

  async stopAll(): Promise<void> {
    await Promise.all([...this.#devices.values()].map((device) => device.stop()))
  }
}
