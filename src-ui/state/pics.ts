import { ref } from 'vue'
import type { Client } from '#shared/rest/client'
import type { Output } from '#shared/rest/contract'
import type { ShownSession } from './shown-session'

/** Exports one session's PICS, and remembers where to. */
export class PicsExport {
  readonly folder = ref<string>()
  readonly templates = ref('')
  readonly #editor: ShownSession
  readonly #client: Client

  constructor(editor: ShownSession, client: Client) {
    this.#editor = editor
    this.#client = client
  }

  /** Without `templates`, no XML file is added. */
  write(folder: string, templates: string): Promise<Output<'exportPics'>> {
    this.folder.value = folder
    this.templates.value = templates
    return this.#client.exportPics({ session: this.#editor.id, folder, templates: templates || undefined })
  }
}
