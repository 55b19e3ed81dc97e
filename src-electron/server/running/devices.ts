import { getOrCreate } from '#shared/util/memo'
import type { Session } from '../sessions/session'
import { SessionDevice, type DeviceSurroundings } from './session-device'

/** The devices of a server's sessions. */
export class Devices {
  readonly #surroundings: DeviceSurroundings
  readonly #devices = new Map<Session, SessionDevice>()

  constructor(surroundings: DeviceSurroundings) {
    this.#surroundings = surroundings
  }

  of(session: Session): SessionDevice {
    return getOrCreate(this.#devices, session, () => new SessionDevice(session, this.#surroundings))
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
