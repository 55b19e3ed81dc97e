import { computed, ref, shallowRef } from 'vue'
import type { Protocol } from '#shared/configuration/protocols'
import type { Operation } from '#shared/operations/operation'
import { withPatches } from '#shared/operations/patch'
import type { RendererApi } from '#shared/renderer-api'
import { Rejection, type Client } from '#shared/rest/client'
import type { ClusterRow, ClusterView } from '#shared/rest/cluster-views'
import type { Output } from '#shared/rest/contract'
import type { DeviceTypeChoice, EndpointView, SearchHit, SessionView } from '#shared/rest/session-views'
import { capitalized } from '../common/text'
import { summaryOf } from './change-summary'
import type { Feedback } from './feedback'
import { addressText, type Page } from './address'
import { hasCluster, Selection, similarTo } from './selection'
import { shared } from './share'

/** One session in one window. Requests take turns, so that what is shown is always one state of the file. */
export class ShownSession {
  readonly id: string
  readonly view
  readonly page = shallowRef<Page>('project')
  readonly clusterRows = shallowRef<readonly ClusterRow[]>([])
  readonly cluster = shallowRef<ClusterView>()
  readonly lastChange = ref('')
  readonly showsProblems = ref(true)
  readonly showsPreview = ref(false)
  /** The first page is drawn while the server validates. */
  readonly isValidated = ref(false)

  readonly target = computed(() => (typeof this.page.value === 'object' ? this.page.value : undefined))
  readonly endpoint = computed(() =>
    this.view.value.endpoints.find(({ id }) => id === this.target.value?.endpoint),
  )

  /** Whether the cluster on show is on, and other endpoints have the same device types. */
  readonly hasSimilar = computed(() => {
    const endpoint = this.endpoint.value
    return Boolean(
      this.cluster.value?.isOn && endpoint && similarTo(endpoint, this.view.value.endpoints).length > 1,
    )
  })
  readonly selection = new Selection(
    computed(() => this.view.value.endpoints),
    this.endpoint,
  )

  readonly client: Client
  readonly host: RendererApi
  readonly feedback: Feedback
  #queue: Promise<unknown> = Promise.resolve()

  constructor(client: Client, host: RendererApi, feedback: Feedback, view: SessionView) {
    this.id = view.id
    this.view = shallowRef(view)
    this.client = client
    this.host = host
    this.feedback = feedback
  }

  /** `entry` is what becomes of the host's history. */
  show(page: Page | undefined, entry: 'push' | 'replace' | 'stay' = 'push'): Promise<boolean> {
    if (entry === 'push') this.feedback.clear()
    return this.#inTurn(() => this.#display(this.view.value, page, entry))
  }

  validate(): Promise<boolean> {
    return this.#inTurn(async () => {
      const view = await this.client.session({ session: this.id })
      if (view.revision === this.view.value.revision) this.#take(view)
      else await this.#display(view, this.page.value, 'replace')
    })
  }

  /** Shows the state that a request leads to. False if it was refused, which the user has then been told. */
  change(request: () => Promise<SessionView | undefined>): Promise<boolean> {
    return this.#inTurn(async () => {
      const view = await request()
      if (view) await this.#display(view, this.#pageWithoutElement(), 'replace')
    })
  }

  /** Goes to an endpoint, and stays on the cluster's page if that endpoint has the cluster too. */
  showEndpoint(endpoint: EndpointView): Promise<boolean> {
    const { cluster, side } = this.target.value ?? {}
    const keepsCluster = cluster !== undefined && hasCluster(endpoint, cluster, side)
    return this.show(keepsCluster ? { endpoint: endpoint.id, cluster, side } : { endpoint: endpoint.id })
  }

  /** What is done to the endpoint on show is done to all that are selected. */
  applyToSelection(...operations: Operation[]): Promise<boolean> {
    return this.apply(...operations.flatMap((it) => this.selection.widen(it)))
  }

  apply(...operations: Operation[]): Promise<boolean> {
    return this.edit(async () => {
      const [endpoint, shown] = [this.endpoint.value?.id, this.cluster.value]
      const show =
        shown && endpoint !== undefined ? { endpoint, cluster: shown.key, side: shown.side } : undefined
      const view = this.view.value
      const { changes, patches, clusterPatches } = await this.client.applyForPatches({
        session: this.id,
        operations,
        since: view.revision,
        show,
      })
      const patched = this.isValidated.value ? withPatches(view, patches) : undefined
      const session = patched ?? (await this.client.session({ session: this.id }))
      return { changes, session, cluster: withPatches(shown, clusterPatches) }
    })
  }

  /** Goes to the endpoint that the operation makes. */
  applyAndFollow(operation: Operation): Promise<boolean> {
    const isNew = ({ id }: { id: number }) => !this.view.value.endpoints.some((it) => it.id === id)
    return this.edit(
      () => this.client.apply({ session: this.id, operations: [operation] }),
      ({ endpoints }) => endpoints.filter(isNew).map(({ id }) => ({ endpoint: id }))[0],
    )
  }

  showProtocol(protocol: Protocol): Promise<boolean> {
    this.selection.choose([])
    return this.#inTurn(async () => {
      await this.#display(
        await this.client.showProtocol({ session: this.id, protocol }),
        undefined,
        'replace',
      )
    })
  }

  step(direction: 'undo' | 'redo'): Promise<boolean> {
    return this.change(async () => {
      const { position, [direction]: label } = this.view.value.history
      if (label === null) return undefined
      const view = await this.client.moveInHistory({
        session: this.id,
        position: position + (direction === 'undo' ? -1 : 1),
      })
      this.feedback.clear()
      this.lastChange.value = `${direction === 'undo' ? 'Undone' : 'Redone'}: ${label}`
      return view
    })
  }

  deviceTypes(endpoint?: number): Promise<readonly DeviceTypeChoice[]> {
    return this.client.deviceTypes({ session: this.id, endpoint })
  }

  async search(text: string): Promise<readonly SearchHit[]> {
    return this.view.value.hasModel
      ? this.client.search({ session: this.id, text, endpoint: this.target.value?.endpoint })
      : []
  }

  /** Shows the state that an edit leads to, and tells what followed from it. */
  edit(
    request: () => Promise<Output<'apply'> & { cluster?: ClusterView }>,
    pageAfter?: (view: SessionView) => Page | undefined,
  ): Promise<boolean> {
    return this.#inTurn(async () => {
      const { changes, session, cluster } = await request()
      const summary = summaryOf(changes)
      this.feedback.clear()
      if (changes.length > 0) this.lastChange.value = capitalized(session.history.undo ?? '')
      if (summary) this.feedback.tell(...summary)
      await this.#display(session, pageAfter?.(session) ?? this.#pageWithoutElement(), 'replace', cluster)
    })
  }

  /** An element is jumped to once, not after every edit. */
  #pageWithoutElement(): Page {
    const page = this.page.value
    return typeof page === 'object' && page.element !== undefined ? { ...page, element: undefined } : page
  }

  /** `known` is the page's cluster, if it came with the view. */
  async #display(
    view: SessionView,
    wanted: Page | undefined,
    entry: 'push' | 'replace' | 'stay',
    known?: ClusterView,
  ): Promise<void> {
    let page = existingPage(view, wanted)
    let [cluster, rows] = [known, [] as readonly ClusterRow[]]
    if (typeof page === 'object' && view.hasModel) {
      const at = { session: this.id, endpoint: page.endpoint }
      if (page.cluster !== undefined)
        cluster ??= await this.client
          .cluster({ ...at, cluster: page.cluster, side: page.side ?? 'server' })
          .catch(unlessGone)
      if (!cluster)
        [page, rows] = [{ endpoint: at.endpoint }, (await this.client.clusters(at).catch(unlessGone)) ?? []]
    }
    this.#take(view)
    this.cluster.value = shared(this.cluster.value, cluster)
    this.clusterRows.value = shared(this.clusterRows.value, rows)
    this.page.value = page
    this.selection.forgetUnlessShown()
    const place = addressText({ session: this.id, page })
    if (place !== this.host.place.read()) this.host.place.write(place, entry !== 'push')
  }

  #take(view: SessionView): void {
    if (view !== this.view.value) this.isValidated.value = true
    this.view.value = shared(this.view.value, view)
  }

  #inTurn(work: () => Promise<void>): Promise<boolean> {
    const done = this.#queue.then(work).then(
      () => true,
      (error: unknown) => {
        this.feedback.fail(error)
        return false
      },
    )
    this.#queue = done
    return done
  }
}

/** Another window, an undo or a new package can take away what a page shows. */
function unlessGone(error: unknown): undefined {
  if (error instanceof Rejection && error.status === 404) return undefined
  throw error
}

function existingPage({ endpoints, hasModel }: SessionView, wanted: Page | undefined): Page {
  if (typeof wanted === 'string' || endpoints.some(({ id }) => id === wanted?.endpoint))
    return wanted ?? 'project'
  // The root is rarely what someone opens a file for.
  const first = endpoints.find(({ id }) => id > 0) ?? endpoints[0]
  return first && hasModel ? { endpoint: first.id } : 'project'
}
