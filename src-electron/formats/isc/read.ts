// The ZCL part of an AppBuilder project.
import type { AttributeEntry } from '#shared/configuration/configuration'
import type { Location } from '#shared/diagnostics/diagnostic'
import type { Report } from '#shared/diagnostics/report'
import { getOrCreate } from '#shared/util/memo'
import { listOf } from '#shared/util/words'
import { hex, parseSmallInteger } from '#shared/values/numbers'
import { endOf, reportPlainCause, type Source } from '#electron/files/source'

export interface IscEndpointType {
  readonly at: Location
  readonly name: string
  device?: string
  deviceId?: number
  profileId?: number
  readonly overrides: { at: Location; code: number; side: string; isIncluded: boolean }[]
}

export interface IscEndpoint {
  readonly at: Location
  readonly id: number
  /** -1 stands for that of its type. */
  readonly profileId: number
  readonly deviceId: number
  readonly version: number
  readonly typeName: string
  readonly network: number
}

/** What the file says of one attribute, on whichever endpoints have it. */
export interface IscAttribute {
  readonly at: Location
  readonly cluster: number
  readonly code: number
  readonly side: string
  readonly mfgCode: number | null
  isOptional?: boolean
  otherSideAt?: Location
  isListedAsReportable?: boolean
  settings: Partial<AttributeEntry>
}

export interface Isc {
  readonly types: Map<string, IscEndpointType>
  readonly endpoints: IscEndpoint[]
  readonly attributes: Map<string, IscAttribute>
  readonly options: Map<string, { at: Location; value: string }>
}

const LISTS = new Map<string, Partial<IscAttribute>>(
  Object.entries<Partial<IscAttribute>>({
    OPTIONAL: { isOptional: true },
    REPORTABLE: { isListedAsReportable: true },
    SINGLETON: { settings: { singleton: 1 } },
    BOUNDED: { settings: { bounded: 1 } },
    SAVED_TO_FLASH: { settings: { storageOption: 'NVM' } },
    EXTERNALLY_SAVED: { settings: { storageOption: 'External' } },
  }),
)

const POLICIES = ['always', 'conditional', 'never']

class Malformed extends Error {}

function numberIn(text: string | undefined, what: string): number {
  const number = parseSmallInteger(text ?? '')
  if (number === undefined)
    throw new Malformed(
      `${what} is ${text === undefined ? 'missing' : `"${text.trim()}", which is no integer`}`,
    )
  return number
}

/** `cl:0x0006, at:0x0000`, and the like. A star marks the primary one. */
const partsOf = (text: string) =>
  new Map([...text.matchAll(/\*?(\w+):\s*([^,]*)/g)].map(([, key = '', value = '']) => [key, value.trim()]))

class Parser {
  readonly isc: Isc = { types: new Map(), endpoints: [], attributes: new Map(), options: new Map() }
  readonly #networks: (string | undefined)[] = []
  #type: IscEndpointType | undefined
  #block = ''

  /** False for a line that says nothing that a configuration can hold. */
  take(line: string, at: Location): boolean {
    const [, key = '', rest = ''] = /^(\w*):?(.*)$/.exec(line) ?? []
    if (key === 'beginEndpointType')
      this.isc.types.set(rest, (this.#type = { at, name: rest, overrides: [] }))
    else if (key.startsWith('begin')) this.#block = rest || key
    else if (key.startsWith('end')) [this.#block, this.#type] = ['', undefined]
    else if (key === 'cl') return this.#attribute(line, at)
    else if (key === 'configuredEndpoint') this.#endpoint(partsOf(rest), at)
    else return this.#type ? this.#ofType(this.#type, key, rest, at) : this.#option(rest, at)
    return true
  }

  #endpoint(parts: Map<string, string>, at: Location): void {
    const network = parts.get('nwk')
    if (!this.#networks.includes(network)) this.#networks.push(network)
    const [id, profileId] = [
      numberIn(parts.get('ep'), 'the endpoint'),
      numberIn(parts.get('pi') ?? '-1', 'the profile'),
    ]
    this.isc.endpoints.push({
      at,
      id,
      profileId,
      deviceId: numberIn(parts.get('di') ?? '-1', 'the device'),
      version: numberIn(parts.get('dv') ?? '0', 'the version'),
      typeName: parts.get('ept') ?? '',
      network: this.#networks.indexOf(network),
    })
  }

  #ofType(type: IscEndpointType, key: string, rest: string, at: Location): boolean {
    const side = /^override(Client|Server)Cluster$/.exec(key)?.[1]?.toLowerCase()
    const [code, answer] = rest.split(',')
    if (side)
      type.overrides.push({
        at,
        side,
        code: numberIn(code, 'the cluster'),
        isIncluded: answer?.trim() === 'yes',
      })
    else if (key === 'device') type.device = rest
    else if (key === 'deviceId' || key === 'profileId') type[key] = numberIn(rest, key)
    else return false
    return true
  }

  #option(text: string, at: Location): boolean {
    const [name, given] = text.split('=').map((part) => part.trim())
    const set = (key: string, value: string) => this.isc.options.set(key, { at, value })
    if (name === 'DefaultResponsePolicy')
      set('defaultResponsePolicy', POLICIES[numberIn(given, name)] ?? 'always')
    else if (name === 'ManufacturingCode') set('manufacturerCodes', hex(numberIn(given, name), 4))
    else if (name === 'SupportCommandDiscovery') set('commandDiscovery', given === 'true' ? '1' : '0')
    else return false
    return true
  }

  #attribute(line: string, at: Location): boolean {
    const [address = '', value = ''] = line.split(/=>(.*)/).map((part) => part.trim())
    const said = this.#saidIn(value)
    if (!said) return false
    const parts = partsOf(address)
    const [cluster, code] = [
      numberIn(parts.get('cl'), 'the cluster'),
      numberIn(parts.get('at'), 'the attribute'),
    ]
    const [side, mfgCode] = [
      parts.get('di') === 'client' ? 'client' : 'server',
      numberIn(parts.get('mf') ?? '0', 'the manufacturer') || null,
    ]
    const attribute = getOrCreate(this.isc.attributes, [cluster, code, mfgCode].join(), (): IscAttribute => ({
      at,
      cluster,
      code,
      side,
      mfgCode,
      settings: {},
    }))
    // In ZAP the side that is named first gets the settings of both.
    if (attribute.side !== side) attribute.otherSideAt ??= at
    Object.assign(attribute, said, { settings: { ...attribute.settings, ...said.settings } })
    return true
  }

  #saidIn(value: string): Partial<IscAttribute> | undefined {
    if (this.#block === 'beginAttributeDefaults') return { settings: { defaultValue: value } }
    if (this.#block !== 'beginAttributeDefaultReportingConfig') return LISTS.get(this.#block)
    const [least, most, change] = value.split(/[,:]/)
    const [minInterval, maxInterval] = [
      numberIn(least, 'the least interval'),
      numberIn(most, 'the greatest interval'),
    ]
    return {
      settings: { reportable: 1, minInterval, maxInterval, reportableChange: numberIn(change, 'the change') },
    }
  }
}

export function parseIsc(source: Source, report: Report): Isc | undefined {
  const { file, text } = source
  const parser = new Parser()
  const [setups, ignored] = [new Set<string>(), new Map<string, Location>()]
  let setup = ''
  text.split(/\r\n?|\n/).forEach((written, index) => {
    const [line, at] = [written.trim(), { file, line: index + 1, column: 1 }]
    if (line.startsWith('{setupId:')) setups.add((setup = line.slice('{setupId:'.length)))
    else if (line === '}') setup = ''
    else if (setup === 'zclCustomizer' && line.includes('.xml'))
      report.add(
        'not-imported',
        at,
        { what: 'the custom XML that this line names' },
        { hint: 'add it to the converted file' },
      )
    else if (setup === 'zclAfv2' && line !== '') {
      try {
        if (!parser.take(line, at)) getOrCreate(ignored, /^\w*/.exec(line)?.[0] ?? line, () => at)
      } catch (error) {
        if (!(error instanceof Malformed)) throw error
        report.add('invalid-isc', at, { problem: error.message })
      }
    }
  })
  if (!setups.has('zclAfv2')) {
    if (!reportPlainCause(source, report))
      report.add(
        'invalid-isc',
        { file },
        { problem: 'it has no ZCL set-up, which starts with {setupId:zclAfv2' },
      )
    return undefined
  }
  if (setup === 'zclAfv2') {
    report.add('truncated-file', endOf(source), { inside: 'its ZCL set-up' })
    return undefined
  }
  const [first] = ignored.values()
  if (first)
    report.add(
      'not-imported',
      first,
      { what: `AppBuilder's own settings: ${listOf([...ignored.keys()], 'and')}` },
      { severity: 'note' },
    )
  return parser.isc
}
