// A plan's elements in matter.js's model. They are named by ID, so no name in a file can clash with one of matter.js's.
// They have no constraints: a default outside its range has to stand, so `watch.ts` holds writes to the plan instead.
import {
  AttributeElement,
  AttributeModel,
  CommandElement,
  CommandModel,
  EventElement,
  EventModel,
  FieldElement,
  Matter,
  type Model,
} from '@matter/main/model'
import {
  FABRIC_INDEX_FIELD,
  isFabricScoped,
  type AttributePlan,
  type CommandPlan,
  type EventPlan,
  type Privilege,
  type PlannedStruct,
  type ValueType,
} from '../plan/plan'

const PRIVILEGES: Record<Privilege, string> = { view: 'V', operate: 'O', manage: 'M', administer: 'A' }

function typeName(type: ValueType): string {
  // matter.js encodes only these widths, and TLV has no others.
  if (type.kind === 'integer')
    return `${type.isSigned ? '' : 'u'}int${8 * 2 ** Math.ceil(Math.log2(type.size))}`
  if (type.kind === 'float') return type.size === 8 ? 'double' : 'single'
  return { boolean: 'bool', text: 'string', bytes: 'octstr', list: 'list', struct: 'struct' }[type.kind]
}

function typed(type: ValueType): { type: string; quality: string; children: FieldElement[] } {
  const children =
    type.kind === 'list'
      ? [FieldElement({ name: 'entry', ...typed(type.entry) })]
      : type.kind === 'struct'
        ? fieldsOf(type)
        : []
  return { type: typeName(type), quality: type.isNullable ? 'X' : '', children }
}

function fieldsOf({ fields }: PlannedStruct): FieldElement[] {
  return fields.map(({ id, type, isOptional, isFabricSensitive }) =>
    id === FABRIC_INDEX_FIELD
      ? FieldElement({ id, name: 'FabricIndex', type: 'FabricIndex' })
      : FieldElement({
          id,
          name: `Field${id}`,
          conformance: isOptional ? 'O' : 'M',
          access: isFabricSensitive ? 'S' : undefined,
          ...typed(type),
        }),
  )
}

/** matter.js would search for each type through all that encloses it, and gives up in a deeply nested struct. */
function resolved<Element extends Model>(element: Element): Element {
  element.visit((model) => {
    model.operationalShadow = null
    const base = model.type === undefined ? undefined : Matter.datatypes(model.type)
    if (base) model.operationalBase = base
  })
  return element
}

/** Whether it was made here, and is not one of matter.js's own. */
export const isFromPlan = ({ id, name }: AttributeModel) => name === `Attribute${id}`

export function attributeAccess({ read, write, isTimed, type }: AttributePlan): string {
  const privileges = PRIVILEGES[read ?? 'view'] + (write ? PRIVILEGES[write] : '')
  return [
    (read ? 'R' : '') + (write ? 'W' : ''),
    isFabricScoped(type) ? 'F' : '',
    privileges,
    isTimed ? 'T' : '',
  ].join(' ')
}

export function commandAccess({ privilege, isTimed, isFabricScoped: needsFabric }: CommandPlan): string {
  return [needsFabric ? 'F' : '', PRIVILEGES[privilege], isTimed ? 'T' : ''].join(' ')
}

export function attributeModel(attribute: AttributePlan): AttributeModel {
  const { id, storage } = attribute
  const { quality, ...type } = typed(attribute.type)
  return resolved(
    new AttributeModel(
      AttributeElement({
        id,
        name: `Attribute${id}`,
        conformance: 'M',
        access: attributeAccess(attribute),
        quality: storage === 'NVM' ? `${quality} N` : quality,
        ...type,
      }),
    ),
  )
}

/** The requests, and each of their responses once. */
export function commandModels(commands: readonly CommandPlan[]): CommandModel[] {
  const responses = new Map(commands.flatMap(({ response }) => (response ? [[response.id, response]] : [])))
  return [
    ...commands.map((command) =>
      CommandElement({
        id: command.id,
        name: `Command${command.id}`,
        conformance: 'M',
        access: commandAccess(command),
        direction: 'request',
        response: command.response ? `Response${command.response.id}` : 'status',
        children: fieldsOf(command.request),
      }),
    ),
    ...[...responses.values()].map(({ id, type }) =>
      CommandElement({
        id,
        name: `Response${id}`,
        conformance: 'M',
        direction: 'response',
        children: fieldsOf(type),
      }),
    ),
  ].map((element) => resolved(new CommandModel(element)))
}

export function eventModel({ id, type, priority, privilege }: EventPlan): EventModel {
  const access = `${isFabricScoped(type) ? 'S ' : ''}${PRIVILEGES[privilege]}`
  return resolved(
    new EventModel(
      EventElement({ id, name: `Event${id}`, conformance: 'M', access, priority, children: fieldsOf(type) }),
    ),
  )
}
