import type * as v from 'valibot'
import { CONTRACT } from '#shared/rest/contract'
import { API_ROOT, hasBody, parametersOf, ROUTES, type RouteName } from '#shared/rest/routes'
import { failure } from '#shared/rest/shapes'
import { getOrCreate } from '#shared/util/memo'
import { BUILD } from '../installation'
import { libraries } from '../libraries'

function jsonSchema(schema: v.GenericSchema) {
  // `readonly` and messages have no form in JSON Schema, and need none.
  const { $schema, ...converted } = libraries
    .jsonSchema()
    .toJsonSchema(schema, { target: 'draft-2020-12', errorMode: 'ignore' })
  return converted
}

const asJson = (schema: object) => ({ content: { 'application/json': { schema } } })

function operationOf(name: RouteName) {
  const [[method, path], { summary, input, output }] = [ROUTES[name], CONTRACT[name]]
  const { properties = {}, required = [] } = jsonSchema(input)
  const isInPath = (key: string) => parametersOf(path).includes(key)
  const isInBody = (key: string) => hasBody(method) && !isInPath(key)
  const entries = Object.entries(properties)
  const body = {
    type: 'object',
    properties: Object.fromEntries(entries.filter(([key]) => isInBody(key))),
    required: required.filter(isInBody),
    additionalProperties: false,
  }
  return {
    // Generated clients go by this name, so it stays as it was released.
    operationId: name === 'applyForPatches' ? 'applyBriefly' : name,
    summary,
    parameters: entries
      .filter(([key]) => !isInBody(key))
      .map(([key, schema]) => ({
        name: key,
        in: isInPath(key) ? 'path' : 'query',
        required: required.includes(key),
        schema,
      })),
    requestBody: hasBody(method) ? asJson(body) : undefined,
    responses: {
      200: { description: 'Done', ...asJson(jsonSchema(output)) },
      '4XX': {
        description: 'Refused; nothing has changed',
        ...asJson({ $ref: '#/components/schemas/Failure' }),
      },
    },
  }
}

export function openApiDocument() {
  const paths = new Map<string, Record<string, unknown>>()
  for (const name of Object.keys(ROUTES) as RouteName[]) {
    const [method, path] = ROUTES[name]
    getOrCreate(paths, API_ROOT + path.replace(/:(\w+)/g, '{$1}'), (): Record<string, unknown> => ({}))[
      method.toLowerCase()
    ] = operationOf(name)
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Zapline', version: BUILD.version },
    security: [{ token: [] }],
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      schemas: { Failure: jsonSchema(failure) },
    },
    paths: Object.fromEntries(paths),
  }
}
