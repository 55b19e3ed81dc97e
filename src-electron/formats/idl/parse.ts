import type { Storage } from '../../../src-shared/configuration/configuration'
import type { Report } from '../../../src-shared/diagnostics/report'
import { parseBoolean } from '../../../src-shared/values/numbers'
import { lineCounter, reportPlainCause, type Source } from '../../files/source'
import { SyntaxFault, Tokens } from './tokens'
import type {
  Extent,
  Idl,
  IdlAccess,
  IdlCluster,
  IdlCommand,
  IdlEndpoint,
  IdlEvent,
  IdlField,
  IdlServer,
  IdlType,
} from './tree'

const MATURITIES = ['provisional', 'internal', 'deprecated', 'stable']
const FIELD_QUALITIES = [...MATURITIES, 'optional', 'nullable', 'fabric_sensitive']
const TYPE_QUALITIES = ['shared', 'fabric_scoped', 'request', 'response']
const QUALITIES_BY_KIND = new Map(
  Object.entries({
    enum: ['shared'],
    bitmap: ['shared'],
    struct: TYPE_QUALITIES,
    event: ['fabric_sensitive', 'critical', 'info', 'debug', 'optional'],
    attribute: ['readonly', 'writeonly', 'nosubscribe', 'timedwrite'],
    command: ['fabric', 'timed', 'optional'],
    cluster: ['client', 'server'],
    endpoint: [] as string[],
  }),
)
const QUALITIES = [...MATURITIES, ...[...QUALITIES_BY_KIND.values()].flat()]
const PRIVILEGES = ['view', 'operate', 'manage', 'administer']
const STORAGE = new Map<string, Storage>([
  ['ram', 'RAM'],
  ['persist', 'NVM'],
  ['callback', 'External'],
])

interface Head {
  readonly start: number
  readonly kind: string
  readonly qualities: string[]
}

class Parser extends Tokens {
  file(idl: Idl): void {
    while (this.text !== '') {
      const head = this.#head(['cluster', 'endpoint', 'enum', 'bitmap', 'struct'])
      if (head.kind === 'cluster') idl.clusters.push(this.#cluster(head))
      else if (head.kind === 'endpoint') idl.endpoints.push(this.#endpoint(head))
      else idl.types.push(this.#type(head))
    }
  }

  #head(kinds: readonly string[]): Head {
    const { start } = this
    const [qualities, kind] = [this.anyOf(QUALITIES), this.oneOf(kinds)]
    const stray = qualities.find(
      (it) => !MATURITIES.includes(it) && !QUALITIES_BY_KIND.get(kind)?.includes(it),
    )
    if (stray) throw new SyntaxFault(start, `"${stray}" does not go with "${kind}"`)
    return { start, kind, qualities }
  }

  #code(): number {
    this.expect('=')
    return this.number()
  }

  #ended<Item extends object>(start: number, item: Item): Item & Extent {
    this.expect(';')
    return { start, end: this.end, ...item }
  }

  #list<Item>(item: () => Item): Item[] {
    const items: Item[] = []
    this.block(() => items.push(item()))
    return items
  }

  #cluster({ start, qualities }: Head): IdlCluster {
    const [name, code] = [this.name(), this.#code()]
    const members: Pick<IdlCluster, 'types' | 'attributes' | 'commands' | 'events'> = {
      types: [],
      attributes: [],
      commands: [],
      events: [],
    }
    let revision: number | null = null
    this.block(() => {
      if (this.accept('revision')) {
        revision = this.number()
        this.expect(';')
        return
      }
      const head = this.#head(['attribute', 'command', 'event', 'enum', 'bitmap', 'struct'])
      if (head.kind === 'attribute')
        members.attributes.push({ access: this.#access('read', 'write'), ...this.#field(head) })
      else if (head.kind === 'command') members.commands.push(this.#command(head))
      else if (head.kind === 'event') members.events.push(this.#event(head))
      else members.types.push(this.#type(head))
    })
    return { start, end: this.end, name, code, qualities, revision, ...members }
  }

  #access(...operations: string[]): IdlAccess {
    const access: Record<string, string> = {}
    if (this.text !== 'access') return access
    this.expect('access', '(')
    for (let isFirst = true; !this.accept(')'); isFirst = false) {
      if (!isFirst) this.expect(',')
      const operation = this.oneOf(operations)
      this.expect(':')
      access[operation] = this.oneOf(PRIVILEGES)
    }
    return access
  }

  #field(head?: Head): IdlField {
    const start = head?.start ?? this.start
    const qualities = [...(head?.qualities ?? []), ...this.anyOf(FIELD_QUALITIES)]
    const type = this.name()
    const length = this.accept('<') ? this.number() : null
    if (length !== null) this.expect('>')
    const [name, isList] = [this.name(), this.accept('[')]
    if (isList) this.expect(']')
    return this.#ended(start, { name, code: this.#code(), qualities, type, length, isList })
  }

  #command({ start, qualities }: Head): IdlCommand {
    const [access, name] = [this.#access('invoke'), this.name()]
    this.expect('(')
    const request = this.text === ')' ? null : this.name()
    this.expect(')', ':')
    const answer = this.name()
    const response = answer === 'DefaultSuccess' ? null : answer
    return this.#ended(start, { name, code: this.#code(), qualities, access, request, response })
  }

  #event({ start, qualities }: Head): IdlEvent {
    const [access, name, code] = [this.#access('read'), this.name(), this.#code()]
    const fields = this.#list(() => this.#field())
    return { start, end: this.end, name, code, qualities, access, fields }
  }

  #type({ start, kind, qualities }: Head): IdlType {
    const common = { start, name: this.name(), qualities, base: null, code: null, constants: [], fields: [] }
    if (kind === 'enum' || kind === 'bitmap') {
      this.expect(':')
      return {
        ...common,
        kind,
        base: this.name(),
        constants: this.#list(() => this.#constant()),
        end: this.end,
      }
    }
    const code = qualities.includes('response') ? this.#code() : null
    return { ...common, kind: 'struct', code, fields: this.#list(() => this.#field()), end: this.end }
  }

  #constant(): IdlType['constants'][number] {
    const { start } = this
    const [qualities, name] = [this.anyOf(MATURITIES), this.name()]
    this.expect('=')
    const value = this.bigNumber()
    if (this.accept('[')) {
      this.expect('spec_name', '=')
      this.string()
      this.expect(']')
    }
    return this.#ended(start, { name, qualities, value })
  }

  #endpoint({ start }: Head): IdlEndpoint {
    const id = this.number()
    const parts: Pick<IdlEndpoint, 'deviceTypes' | 'bindings' | 'servers'> = {
      deviceTypes: [],
      bindings: [],
      servers: [],
    }
    this.block(() => {
      const [at, kind] = [this.start, this.oneOf(['device', 'binding', 'server'])]
      this.expect(kind === 'device' ? 'type' : 'cluster')
      const name = this.name()
      if (kind === 'binding') parts.bindings.push(this.#ended(at, { name }))
      else if (kind === 'server') parts.servers.push(this.#server(at, name))
      else {
        const code = this.#code()
        this.expect(',', 'version')
        parts.deviceTypes.push(this.#ended(at, { name, code, version: this.number() }))
      }
    })
    return { start, end: this.end, id, ...parts }
  }

  #server(start: number, name: string): IdlServer {
    const uses: Pick<IdlServer, 'attributes' | 'commands' | 'events'> = {
      attributes: [],
      commands: [],
      events: [],
    }
    this.block(() => {
      const [at, word] = [this.start, this.oneOf([...STORAGE.keys(), 'handle', 'emits'])]
      const storage = STORAGE.get(word)
      this.expect(storage ? 'attribute' : word === 'handle' ? 'command' : 'event')
      const use = { name: this.name() }
      if (storage) uses.attributes.push(this.#ended(at, { storage, ...use, defaultValue: this.#default() }))
      else uses[word === 'handle' ? 'commands' : 'events'].push(this.#ended(at, use))
    })
    return { start, end: this.end, name, ...uses }
  }

  #default(): string | null {
    if (!this.accept('default')) return null
    this.expect('=')
    if (this.text.startsWith('"')) return this.string()
    const sign = this.accept('-') ? '-' : ''
    const isValue = /^\d/.test(this.text) || (!sign && parseBoolean(this.text) !== undefined)
    return isValue ? sign + this.take() : this.fail('a number, text in quotes, true or false')
  }
}

export function parseIdl(source: Source, report: Report): Idl | undefined {
  const locationOf = lineCounter(source)
  const idl: Idl = {
    source,
    locate: ({ start }) => locationOf(start),
    types: [],
    clusters: [],
    endpoints: [],
  }
  try {
    if (source.text.trim() === '') throw new SyntaxFault(0, '')
    new Parser(source.text).file(idl)
    return idl
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error
    if (!reportPlainCause(source, report))
      report.add('invalid-idl', locationOf(error.offset), { problem: error.message })
    return undefined
  }
}
