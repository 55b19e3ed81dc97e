// The C types of the enums, bitmaps, structs and payloads that a configuration can reach.
import type {
  Cluster,
  ClusterEvent,
  Command,
  DataType,
  Field,
  NamedType,
  StructType,
} from '#shared/model/model'
import { hex } from '#shared/values/numbers'
import { shapeOf } from '#shared/values/shape'
import { plainComment } from '../c-text'
import { Identifiers } from './identifiers'
import type { ClusterUse } from './usage'

type Compound = StructType | Command | ClusterEvent

interface Declared {
  readonly name: string
  readonly comment: string
}

export class CTypes {
  readonly constants: (Declared & { base: string; macros: { name: string; value: string }[] })[] = []
  /** Each comes after those that it holds by value. */
  readonly structs: (Declared & { members: string[] })[] = []
  readonly #names: Identifiers
  readonly #declared = new Map<NamedType | Compound, string>()
  readonly #unfinished = new Set<DataType | Compound | null>()

  constructor(uses: readonly ClusterUse[], names: Identifiers) {
    this.#names = names
    for (const { cluster, elements } of uses) {
      for (const element of elements) {
        if (element.kind !== 'attribute') {
          if (element.fields.length > 0) this.#declare(element, cluster)
        } else if (element.type && element.type.kind !== 'atomic') this.#declare(element.type, cluster)
      }
    }
  }

  /** Undefined for a command without arguments. */
  argumentsOf(command: Command): string | undefined {
    return this.#declared.get(command)
  }

  /** A type that several clusters share is named for the first that uses it. */
  #declare(type: NamedType | Compound, cluster: Cluster): string {
    const known = this.#declared.get(type)
    if (known !== undefined) return known
    const isPayload = type.kind === 'command' || type.kind === 'event'
    const scope = isPayload || type.clusterCodes.length > 0 ? [cluster.name] : []
    const words = [
      ...scope,
      ...(isPayload ? [type.name, type.kind] : [type.name.replace(/(?<=.)(Enum|Bitmap|Struct)$/, '')]),
    ]
    // Commands and events have their own constants among the IDs, so the key has to be another.
    const name = this.#names.type({}, ...words)
    const comment = plainComment([...scope, `${type.kind} ${type.name}`].join(': '))
    this.#declared.set(type, name)

    if (type.kind === 'enum' || type.kind === 'bitmap') {
      const size = type.size ?? 1
      const macros = type.constants.map((it) => ({
        name: this.#names.constant({}, ...words, it.name),
        value: hex(BigInt.asUintN(64, it.value), 2 * size),
      }))
      this.constants.push({ name, comment, base: integerType(size, false), macros })
    } else {
      this.#unfinished.add(type)
      const members = this.#members(type.fields, cluster)
      this.#unfinished.delete(type)
      this.structs.push({ name, comment, members })
    }
    return name
  }

  #members(fields: readonly Field[], cluster: Cluster): string[] {
    const names = new Identifiers()
    const own = fields.map((field) => ({ field, name: names.member(field, field.name) }))
    return own.flatMap(({ field, name }) => {
      const type = this.#typeOf(field, cluster)
      const extra = (...words: string[]) => names.member({}, ...words)
      const isPointer = field.isArray || this.#unfinished.has(field.type)
      return [
        ...(field.isOptional || field.presentIf !== null ? [`bool ${extra('has', name)}`] : []),
        ...(field.isNullable ? [`bool ${extra(name, 'is null')}`] : []),
        isPointer ? `const ${type} *${name}` : `${type} ${name}`,
        ...(field.isArray ? [`size_t ${extra(name, 'count')}`] : []),
      ]
    })
  }

  #typeOf(field: Field, cluster: Cluster): string {
    if (field.type && field.type.kind !== 'atomic') return this.#declare(field.type, cluster)
    const shape = shapeOf({ ...field, isArray: false })
    if (shape.kind === 'string' || shape.kind === 'opaque' || shape.size > 8) return 'zl_bytes'
    if (shape.kind === 'boolean') return 'bool'
    if (shape.kind === 'float' && shape.size > 2) return shape.size === 4 ? 'float' : 'double'
    return integerType(shape.size, shape.kind === 'integer' && shape.isSigned)
  }
}

function integerType(size: number, isSigned: boolean): string {
  return `${isSigned ? '' : 'u'}int${8 * 2 ** Math.min(Math.ceil(Math.log2(size)), 3)}_t`
}
