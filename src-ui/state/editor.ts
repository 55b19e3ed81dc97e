import { inject, ref, type InjectionKey } from 'vue'
import type { SessionEvent } from '#shared/rest/routes'
import { Files } from './files'
import { Generating } from './generation'
import { PicsExport } from './pics'
import { Running } from './running'
import { ShownSession } from './shown-session'

export const EDITOR: InjectionKey<Editor> = Symbol('editor')

export function useEditor(): Editor {
  return inject(EDITOR) as Editor
}

/** A session on show, with the state of each thing that can be done with it. */
export class Editor extends ShownSession {
  readonly files = new Files(this, this.client, this.host, this.feedback)
  readonly generation = new Generating(this, this.client)
  readonly pics = new PicsExport(this, this.client)
  readonly running = new Running(this)
  readonly hasUnsavedDesign = ref(false)

  notice(event: Exclude<SessionEvent, { type: 'closed' }>): void {
    if (event.type === 'progress') this.generation.notice(event)
    else if (event.type === 'device') this.running.notice()
    else
      void this.change(async () =>
        event.revision > this.view.value.revision || !this.isValidated.value
          ? this.client.session({ session: this.id })
          : undefined,
      )
  }
}
