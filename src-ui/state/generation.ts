import { computed, ref, shallowRef, watch } from 'vue'
import { Rejection, type Client } from '#shared/rest/client'
import type { Output } from '#shared/rest/contract'
import type { SessionEvent } from '#shared/rest/routes'
import type { Preview } from '#shared/rest/session-views'
import { uniqueBy } from '#shared/util/collections'
import { fileOf, type ShownPart } from '#shared/views/generated-places'
import { lastName } from '../common/text'
import type { ShownSession } from './shown-session'
import { shared } from './share'

/** The edit itself is drawn first, and a run of edits costs one preview. */
const PAUSE = 20

type Progress = Extract<SessionEvent, { type: 'progress' }>

export interface TemplateChoice {
  readonly location: string
  readonly label: string
  readonly isTrusted: boolean
}

/** Previews and generation, for one session. */
export class Generating {
  readonly preview = shallowRef<Preview>()
  readonly progress = shallowRef<Progress>()
  readonly previewedTemplates = ref<string>()
  readonly previewedFile = ref<string>()
  readonly folder = ref<string>()

  /** The file's own are first. */
  readonly choices = computed((): TemplateChoice[] => {
    const { packages, builtInTemplates } = this.#editor.view.value
    const own = packages.filter(
      ({ kind, state }) => kind === 'templates' && (state === 'used' || state === 'untrusted'),
    )
    const all = [...own, ...builtInTemplates.map((location) => ({ location, state: 'used' }))]
    return uniqueBy(all, ({ location }) => location).map(({ location, state }) => ({
      location,
      label: lastName(location),
      isTrusted: state === 'used',
    }))
  })

  /** Until the user picks, the preview shows the IDL, which is the easiest to read, or else what needs no trust. */
  readonly previewed = computed(() => {
    const choices = this.choices.value
    const wanted = this.previewedTemplates.value ?? 'matter-idl'
    return choices.find(({ location }) => location === wanted) ?? choices.find(({ isTrusted }) => isTrusted)
  })

  /** What the page is about. It is a new object only when the page is another. */
  readonly subject = computed<ShownPart | undefined>((previous) => {
    const [endpoint, cluster] = [this.#editor.endpoint.value, this.#editor.cluster.value]
    const about = endpoint && {
      endpoint: endpoint.id,
      cluster: cluster && { name: cluster.name, side: cluster.side },
    }
    return shared(previous, about)
  })

  readonly #editor: ShownSession
  readonly #client: Client
  #latest = 0
  #isGenerating = false

  constructor(editor: ShownSession, client: Client) {
    this.#editor = editor
    this.#client = client
  }

  /** Keeps the preview current while it is shown, for as long as the calling component lives. */
  followEdits(onFailure: (error: unknown) => void): void {
    const { showsPreview, view } = this.#editor
    const wanted = () =>
      showsPreview.value &&
      [view.value.revision, this.previewed.value?.location, this.previewedFile.value].join()
    watch(wanted, (now, before, onCleanup) => {
      if (!now) return
      const refresh = () => void this.#refreshPreview().catch(onFailure)
      // The server renders while the browser makes room for the pane.
      if (!before) {
        refresh()
        return
      }
      const timer = setTimeout(refresh, PAUSE)
      onCleanup(() => {
        clearTimeout(timer)
      })
    })
    watch([this.subject, () => this.preview.value?.files.join()], () => {
      this.#followCluster()
    })
  }

  /** Where each cluster has files of its own. A file that the user picks stays until the page changes. */
  #followCluster(): void {
    const [preview, cluster] = [this.preview.value, this.subject.value?.cluster]
    const file = preview && cluster && fileOf(preview.files, cluster.name, preview.file)
    if (file !== undefined) this.previewedFile.value = file
  }

  async #refreshPreview(): Promise<void> {
    const [request, templates] = [++this.#latest, this.previewed.value]
    const preview = templates?.isTrusted
      ? await this.#fetchPreview(templates.location, this.previewedFile.value)
      : undefined
    if (request === this.#latest) this.preview.value = preview
  }

  async setTrust(path: string, isTrusted: boolean): Promise<void> {
    await this.#editor.change(async () => {
      await this.#client[isTrusted ? 'trust' : 'distrust']({ path })
      return this.#client.session({ session: this.#editor.id })
    })
  }

  async generate(templates: string, folder: string): Promise<Output<'generate'>> {
    this.folder.value = folder
    this.#isGenerating = true
    try {
      return await this.#client.generate({ session: this.#editor.id, templates, folder })
    } finally {
      this.#isGenerating = false
      this.progress.value = undefined
    }
  }

  notice(progress: Progress): void {
    if (this.#isGenerating) this.progress.value = progress
  }

  async #fetchPreview(templates: string, file: string | undefined): Promise<Preview> {
    try {
      return await this.#client.preview({ session: this.#editor.id, templates, file })
    } catch (error) {
      if (!(error instanceof Rejection)) throw error
      // The package may no longer have the file that was being shown.
      if (file !== undefined && error.status === 404) return this.#fetchPreview(templates, undefined)
      return { files: [], file: null, content: null, savedContent: null, diagnostics: error.diagnostics }
    }
  }
}
