import type { Storage } from '#shared/configuration/configuration'
import type { Report } from '#shared/diagnostics/report'
import { IDL_FIELD_QUALITIES, IDL_MATURITIES, IDL_PRIVILEGES } from '#shared/idl-keywords'
import { idlInteger, idlString, isIdlInteger, wholeDecimal } from '#shared/idl-literals'
import { lineCounter, reportPlainCause, type Source } from '#electron/files/source'
import { reportDepartures } from './departures'
import { goesWith, isKeywordAfterMaturity, orderProblem, QUALITIES, type Level } from './grammar'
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

/** Tells the keyword from a type or a command that is called Access. */
const ACCESS_CLAUSE = /access\s*\(\s*(\w+\s*:|\)\s*\w)/iy
/** The first revision of a device type. Matter 1.0 wrote none. */
const FIRST_VERSION = 1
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
      const head = this.#head('file', ['cluster', 'endpoint', 'enum', 'bitmap', 'struct'])
      if (head.kind === 'cluster') idl.clusters.push(this.#cluster(head))
      else if (head.kind === 'endpoint') idl.endpoints.push(this.#endpoint(head))
      else idl.types.push(this.#type(head))
    }
  }

  #head(level: Level, kinds: readonly string[]): Head {
    const { start } = this
    const qualities = this.anyOf(QUALITIES, 'client', 'server', 'fabric_sensitive')
    this.wantSmall('event')
    const kind = this.oneOf(kinds)
    const stray = qualities.find((it) => !goesWith(kind, it))
    if (stray) throw new SyntaxFault(start, `"${stray}" does not go with "${kind}"`)
    const head = { start, kind, qualities }
    this.#checkOrder(level, head)
    if (kind === 'attribute' && qualities.includes('fabric'))
      this.depart('"fabric" before an attribute', { start, isOld: true })
    return head
  }

  #checkOrder(level: Level, { start, kind, qualities }: Head): void {
    const problem = orderProblem(level, kind, qualities)
    if (problem) this.depart(problem, { start })
  }

  /** The keywords that open a field or an item. */
  #qualitiesOf(kind: string, words: readonly string[]): string[] {
    const [start, qualities] = [this.start, this.anyOf(words)]
    this.#checkOrder('block', { start, kind, qualities })
    if (IDL_MATURITIES.includes(qualities.at(-1) ?? '') && isKeywordAfterMaturity(this.text))
      this.depart(`the name ${this.text}, which is a keyword here`)
    return qualities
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
    const revisionStatements: Extent[] = []
    let count = 0
    this.block(() => {
      const [at, isFirst] = [this.start, count++ === 0]
      if (this.accept('revision')) {
        if (!isFirst) this.depart("a revision that is not its cluster's first statement", { start: at })
        revision = this.number()
        revisionStatements.push(this.#ended(at, {}))
        return
      }
      const head = this.#head('block', ['attribute', 'command', 'event', 'enum', 'bitmap', 'struct'])
      if (head.kind === 'attribute')
        members.attributes.push({ access: this.#access(head.kind, 'read', 'write'), ...this.#field(head) })
      else if (head.kind === 'command') members.commands.push(this.#command(head))
      else if (head.kind === 'event') members.events.push(this.#event(head))
      else members.types.push(this.#type(head))
    })
    return { start, end: this.end, name, code, qualities, revision, revisionStatements, ...members }
  }

  #access(kind: string, ...operations: string[]): IdlAccess {
    const access: Record<string, string> = {}
    if (this.word !== 'access') return access
    if (this.text !== 'access' && !this.comesTo(ACCESS_CLAUSE)) {
      if (kind !== 'event') this.depart(`the name ${this.text}, which is a keyword here`)
      return access
    }
    const { start } = this
    const small = kind === 'event' ? ['access', 'read'] : []
    this.wantSmall(...small)
    this.expect('access', '(')
    let count = 0
    for (; !this.accept(')'); count++) {
      if (count > 0) this.expect(',')
      this.wantSmall(...small)
      const operation = this.oneOf(operations)
      this.expect(':')
      access[operation] = this.oneOf(IDL_PRIVILEGES)
    }
    if (kind !== 'attribute' && count !== 1)
      this.depart(`an access clause with ${count} privileges on this ${kind}`, { start })
    return access
  }

  #field(head?: Head): IdlField {
    const start = head?.start ?? this.start
    const qualities = [...(head?.qualities ?? []), ...this.#qualitiesOf('field', IDL_FIELD_QUALITIES)]
    const type = this.name()
    const length = this.accept('<') ? this.number() : null
    if (length !== null) this.expect('>')
    const [name, isList] = [this.name(), this.accept('[')]
    if (isList) this.expect(']')
    return this.#ended(start, { name, code: this.#code(), qualities, type, length, isList })
  }

  #command({ start, qualities }: Head): IdlCommand {
    const [access, name] = [this.#access('command', 'invoke'), this.name()]
    this.expect('(')
    const request = this.text === ')' ? null : this.name()
    this.expect(')', ':')
    const answer = this.name()
    const response = answer === 'DefaultSuccess' ? null : answer
    return this.#ended(start, { name, code: this.#code(), qualities, access, request, response })
  }

  #event({ start, qualities }: Head): IdlEvent {
    const [access, name, code] = [this.#access('event', 'read'), this.name(), this.#code()]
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
    const [qualities, name] = [this.#qualitiesOf('item', IDL_MATURITIES), this.name()]
    this.expect('=')
    const value = this.bigNumber()
    if (this.accept('[')) {
      this.wantSmall('spec_name')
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
      this.wantSmall('device')
      const [at, kind] = [this.start, this.oneOf(['device', 'binding', 'server'])]
      this.wantSmall('type')
      this.expect(kind === 'device' ? 'type' : 'cluster')
      const name = this.name()
      if (kind === 'binding') parts.bindings.push(this.#ended(at, { name }))
      else if (kind === 'server') parts.servers.push(this.#server(at, name))
      else parts.deviceTypes.push(this.#ended(at, { name, code: this.#code(), version: this.#version(at) }))
    })
    return { start, end: this.end, id, ...parts }
  }

  #version(start: number): number {
    if (this.text === ';') {
      this.depart('a device type without a version', { start, isOld: true })
      return FIRST_VERSION
    }
    this.expect(',')
    this.wantSmall('version')
    this.expect('version')
    return this.number()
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
    // An SDK's templates copy whatever the configuration has, such as 0.5 or en-US.
    const { start } = this
    if (!/^[\w.+-]/.test(this.text)) this.fail('a number, text in quotes, true or false')
    let text = this.take()
    while (/^[^;"{}]/.test(this.text) && (this.start === this.end || text === '-')) text += this.take()
    if (!isIdlInteger(text) && !/^(true|false)$/i.test(text)) {
      const repair = idlInteger(text) ?? wholeDecimal(text) ?? idlString(text)
      this.depart(`the default ${text}`, { start, end: this.end, repair })
    }
    return text
  }
}

/** What the SDK's parser would refuse, and can be read all the same, is a warning. */
export function parseIdl(source: Source, report: Report): Idl | undefined {
  const locationOf = lineCounter(source)
  const idl: Idl = {
    source,
    locate: ({ start }) => locationOf(start),
    types: [],
    clusters: [],
    endpoints: [],
    departures: [],
  }
  if (source.hasByteOrderMark || /^utf-(16|32)/.test(source.encoding))
    idl.departures.push({ start: 0, end: 0, problem: 'a byte-order mark, and any encoding but UTF-8' })
  try {
    if (source.text.trim() === '') throw new SyntaxFault(0, '')
    new Parser(source.text, idl.departures).file(idl)
    reportDepartures(idl, report, 'warning')
    return idl
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error
    if (!reportPlainCause(source, report))
      report.add('invalid-idl', locationOf(error.offset), { problem: error.message })
    return undefined
  }
}
