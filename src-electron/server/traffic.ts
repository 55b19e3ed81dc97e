import type { IncomingMessage, ServerResponse } from 'node:http'

/** A browser asks for a page's script and styles within this time. */
const PAGE_FOLLOW_UP = 150

/** Tells work that can wait whether a window is waiting for the server. */
export class Traffic {
  #open = 0
  #expectedUntil = 0

  get isQuiet(): boolean {
    return this.#open === 0 && Date.now() >= this.#expectedUntil
  }

  note({ headers }: IncomingMessage, response: ServerResponse): void {
    this.#open++
    response.once('close', () => {
      this.#open--
      this.#expectedUntil = headers.accept?.startsWith('text/html') ? Date.now() + PAGE_FOLLOW_UP : 0
    })
  }
}
