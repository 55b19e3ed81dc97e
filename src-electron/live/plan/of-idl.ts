// The plan of a `.matter` file. The file defines its own clusters, so a vendor's need no XML. The data model supplies
// only the basic types, and the ranges of attributes, which IDL leaves out.
import type { Report } from '#shared/diagnostics/report'
import { CLUSTER_REVISION, FEATURE_MAP } from '#shared/model/lookup'
import type { DataModel, DataType } from '#shared/model/model'
import { parseInteger } from '#shared/values/numbers'
import type { Typed } from '#shared/values/shape'
import { spelledOut } from '#electron/formats/idl/older-forms'
import { definitionOf, definitionsFor } from '#electron/formats/idl/outline'
import type {
  AttributeUse,
  Idl,
  IdlAttribute,
  IdlCluster,
  IdlCommand,
  IdlEndpoint,
  IdlEvent,
  IdlField,
  IdlServer,
  IdlType,
  Use,
} from '#electron/formats/idl/tree'
import type {
  AttributePlan,
  CommandPlan,
  DevicePlan,
  EndpointPlan,
  EventPlan,
  ServerPlan,
  PlannedStruct,
  ValueType,
} from './plan'
import { Planner } from './planner'
import { defaultOf, privilegeOf, scalarType, structType, UnusableType } from './types'

const has = ({ qualities }: { readonly qualities: readonly string[] }, quality: string) =>
  qualities.includes(quality)
const identified = ({ code, name }: { readonly code: number; readonly name: string }) => ({ id: code, name })

/** Each definition that is used, with its use. */
function used<Item extends Use & { readonly code: number }, Used extends Use>(
  uses: readonly Used[],
  items: readonly Item[],
) {
  return uses.flatMap((use) => {
    const item = definitionOf(items, use)
    return item ? [{ item, use, ...identified(item) }] : []
  })
}

/** One cluster's definition, and the types that it can name. */
class Definition {
  readonly #cluster: IdlCluster
  readonly #types: readonly IdlType[]
  readonly #model: DataModel

  constructor(idl: Idl, cluster: IdlCluster, model: DataModel) {
    this.#cluster = cluster
    this.#types = [...cluster.types, ...idl.types]
    this.#model = model
  }

  attribute(attribute: IdlAttribute, { storage, defaultValue }: AttributeUse): AttributePlan {
    const { access, code } = attribute
    const [known] = this.#model.clustersByCode.get(this.#cluster.code) ?? []
    const { min = null, max = null } = known?.attributes.find((it) => it.code === code) ?? {}
    const typed = { ...this.#typed(attribute), min, max }
    return {
      ...identified(attribute),
      type: attribute.isList || this.#struct(attribute.type) ? this.#type(attribute, []) : scalarType(typed),
      read: has(attribute, 'writeonly') ? null : privilegeOf(access.read, 'view'),
      write: has(attribute, 'readonly') ? null : privilegeOf(access.write, 'operate'),
      isTimed: has(attribute, 'timedwrite'),
      storage,
      default: defaultValue === null ? undefined : defaultOf(typed, defaultValue),
    }
  }

  command(command: IdlCommand): CommandPlan {
    const [request, response] = [command.request, command.response].map((name) => {
      const struct = name === null ? undefined : this.#struct(name)
      if (name !== null && !struct) throw new UnusableType(`the type ${name} is not known`)
      return struct
    })
    return {
      ...identified(command),
      request: this.#fields(request?.fields ?? []),
      response: response && {
        id: response.code ?? command.code,
        name: response.name,
        type: this.#fields(response.fields),
      },
      privilege: privilegeOf(command.access.invoke, 'operate'),
      isTimed: has(command, 'timed'),
      isFabricScoped: has(command, 'fabric'),
    }
  }

  event(event: IdlEvent): EventPlan {
    return {
      ...identified(event),
      type: this.#fields(event.fields, has(event, 'fabric_sensitive')),
      priority: (['debug', 'critical'] as const).find((it) => has(event, it)) ?? 'info',
      privilege: privilegeOf(event.access.read, 'view'),
    }
  }

  #struct(name: string): IdlType | undefined {
    return this.#types.find((it) => it.kind === 'struct' && it.name === name)
  }

  #fields(
    fields: readonly IdlField[],
    isFabricScoped = false,
    outer: readonly IdlType[] = [],
  ): PlannedStruct {
    return structType(
      fields.map((field) => ({
        ...identified(field),
        type: this.#type(field, outer),
        isOptional: has(field, 'optional'),
        isFabricSensitive: has(field, 'fabric_sensitive'),
      })),
      isFabricScoped,
    )
  }

  #type(field: IdlField, outer: readonly IdlType[]): ValueType {
    const [isNullable, struct] = [has(field, 'nullable'), this.#struct(field.type)]
    if (field.isList)
      return {
        kind: 'list',
        isNullable,
        entry: this.#type({ ...field, isList: false, qualities: [] }, outer),
      }
    if (!struct) return scalarType(this.#typed(field))
    if (outer.includes(struct)) throw new UnusableType(`the struct ${struct.name} contains itself`)
    return { ...this.#fields(struct.fields, has(struct, 'fabric_scoped'), [...outer, struct]), isNullable }
  }

  #typed(field: IdlField): Typed {
    return {
      type: this.#scalar(field.type),
      typeName: field.type,
      isArray: field.isList,
      isNullable: has(field, 'nullable'),
      isWritable: false,
      min: null,
      max: null,
      minLength: null,
      maxLength: field.length,
      defaultValue: null,
    }
  }

  #scalar(name: string): DataType | null {
    const own = this.#types.find((it) => it.name === name)
    const atomic = this.#model.types.atomics.find(
      (it) => it.name.toLowerCase() === (own?.base ?? name).toLowerCase(),
    )
    if (!own || !atomic) return atomic ?? null
    if (own.kind === 'struct') return null
    const { file, line, column, pack, size } = atomic
    const declared = { file, line, column, apiMaturity: null }
    const constants = own.constants.map(({ name: item, value }) => ({
      ...declared,
      name: item.replace(/^k(?=[A-Z\d])/, ''),
      value,
      typeName: null,
    }))
    const { kind } = own
    return {
      ...declared,
      kind,
      name,
      pack,
      size,
      constants,
      baseName: atomic.name,
      description: null,
      clusterCodes: [],
    }
  }
}

export function planOfIdl(
  idl: Idl,
  model: DataModel,
  specification: string | undefined,
  report: Report,
): DevicePlan | undefined {
  const planner = new Planner()

  const serverPlan = (endpoint: number, cluster: IdlCluster, written: IdlServer): ServerPlan => {
    const [definition, server] = [new Definition(idl, cluster, model), spelledOut(idl, cluster, written)]
    const owner = [endpoint, identified(cluster)] as const
    const attributes = used(server.attributes, cluster.attributes)
    const [features, revision] = [FEATURE_MAP, CLUSTER_REVISION].map((code) => {
      const { defaultValue, storage } = attributes.find(({ id }) => id === code)?.use ?? {}
      return parseInteger(defaultValue ?? '') ?? (storage === 'External' ? null : undefined)
    })
    return {
      ...identified(cluster),
      revision: Number(revision ?? cluster.revision ?? 1),
      featureMap: features === null ? null : Number(BigInt.asUintN(32, features ?? 0n)),
      attributes: planner.elements('attribute', owner, attributes, (it) =>
        definition.attribute(it.item, it.use),
      ),
      commands: planner.elements('command', owner, used(server.commands, cluster.commands), (it) =>
        definition.command(it.item),
      ),
      events: planner.elements('event', owner, used(server.events, cluster.events), (it) =>
        definition.event(it.item),
      ),
    }
  }

  const clientPlan = (endpoint: number, cluster: IdlCluster) => {
    const [definition, commands] = [
      new Definition(idl, cluster, model),
      used(cluster.commands, cluster.commands),
    ]
    const owner = [endpoint, identified(cluster)] as const
    return {
      ...identified(cluster),
      commands: new Planner().elements('command', owner, commands, (it) => definition.command(it.item)),
    }
  }

  const endpointPlan = ({ id, deviceTypes, servers, bindings }: IdlEndpoint): EndpointPlan => ({
    id,
    parent: null,
    deviceTypes: deviceTypes.map(({ code, name, version }) => ({
      id: code,
      name: model.deviceTypes.find((it) => it.code === code)?.title || name,
      revision: version,
    })),
    servers: used(servers, definitionsFor(idl, 'server')).map((it) => serverPlan(id, it.item, it.use)),
    clients: used(bindings, definitionsFor(idl, 'client')).map((it) => clientPlan(id, it.item)),
  })

  const placeOf = (index: number) => idl.endpoints[index] && idl.locate(idl.endpoints[index])
  return planner.finish(idl.source.file, specification, idl.endpoints.map(endpointPlan), placeOf, report)
}
