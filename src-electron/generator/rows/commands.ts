import type { ClusterEvent, Command } from '#shared/model/model'
import { derived } from '#shared/util/memo'
import { conformanceText } from './conformance'
import type { ModelView } from './model-view'
import { typeSizeAndSign } from './types'

/** What the loops by source show. They leave out the arguments and the response. */
export const briefCommandRow = derived((command: Command, view: ModelView) => ({
  id: view.id(command),
  clusterRef: view.id(command.cluster),
  code: command.code,
  manufacturerCode: command.manufacturerCode,
  label: command.name,
  name: command.name,
  commandName: command.name,
  description: command.description,
  source: command.source,
  isOptional: command.isOptional,
  mustUseTimedInvoke: command.mustUseTimedInvoke,
  isFabricScoped: command.isFabricScoped,
  responseName: command.responseName,
  apiMaturity: command.apiMaturity,
  argIsArray: false,
  hasArguments: false,
  commandHasRequiredField: false,
  hasSpecificResponse: 0,
  isLargeMessage: false,
}))

export const commandRow = derived((command: Command, view: ModelView) => {
  const requiredCount = command.fields.filter(({ isOptional }) => !isOptional).length
  return {
    conformance: conformanceText(command.conformance),
    ...briefCommandRow(command, view),
    commandArgCount: command.fields.length,
    requiredCommandArgCount: requiredCount,
    hasArguments: command.fields.length > 0,
    commandHasRequiredField: requiredCount > 0,
    responseRef: view.id(command.response),
    hasSpecificResponse: command.response ? 1 : 0,
    isDefaultResponseEnabled: command.isDefaultResponseEnabled ? 1 : 0,
    isLargeMessage: command.isLargeMessage,
  }
})

/** A version counts only if a domain of the same pack declares it. */
export function declaredSpec({ pack }: Command, spec: string | null): string | null {
  return spec !== null && pack.declarations.domains.some(({ specs }) => specs.includes(spec)) ? spec : null
}

export const argumentRows = derived((command: Command, view: ModelView) =>
  command.fields.map((field) => {
    const { size, isSigned } = typeSizeAndSign(field.type)
    return {
      commandRef: view.id(command),
      fieldIdentifier: field.id,
      label: field.name,
      name: field.name,
      type: field.typeName,
      typeSize: size,
      typeIsSigned: isSigned,
      min: field.min,
      max: field.max,
      minLength: 0,
      maxLength: field.maxLength,
      defaultValue: field.defaultValue || null,
      isArray: field.isArray,
      presentIf: field.presentIf,
      isNullable: field.isNullable,
      isOptional: field.isOptional,
      introducedInRef: declaredSpec(command, field.introducedIn),
      removedInRef: declaredSpec(command, field.removedIn),
      countArg: field.countArg,
      caption: `Command argument of type ${field.typeName}`,
      apiMaturity: field.apiMaturity,
    }
  }),
)

export const eventFieldRows = derived((event: ClusterEvent) =>
  event.fields.map((field) => ({
    fieldIdentifier: field.id,
    name: field.name,
    type: field.typeName,
    defaultValue: field.defaultValue || null,
    isArray: field.isArray,
    isNullable: field.isNullable,
    isOptional: field.isOptional,
    apiMaturity: field.apiMaturity,
  })),
)

export const eventRow = derived((event: ClusterEvent, view: ModelView) => ({
  id: view.id(event),
  clusterRef: view.id(event.cluster),
  code: event.code,
  manufacturerCode: event.manufacturerCode,
  name: event.name,
  description: event.description,
  side: event.side,
  conformance: conformanceText(event.conformance),
  isOptional: event.isOptional,
  isFabricSensitive: event.isFabricSensitive,
  priority: event.priority,
  apiMaturity: event.apiMaturity,
  items: eventFieldRows(event),
}))
