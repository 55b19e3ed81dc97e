import { openApiDocument } from '#electron/server/openapi'
import { code, page, table } from './markdown.mjs'

const INTRODUCTION = `[The editor](../editor.md#the-rest-api) says how to reach the server. Inputs in brackets are optional.
\`GET\` and \`DELETE\` take them in the query, and the other methods in a JSON body. The OpenAPI document has their full schemas.`

const named = (name, isRequired) => (isRequired ? code(name) : `[${code(name)}]`)
const schemaOf = (part) => part?.content['application/json'].schema

function keysOf(schema) {
  if (schema?.type === 'array') return [`a list of ${keysOf(schema.items).join(', ')}`]
  return Object.keys(schema?.properties ?? {}).map((name) => named(name, schema.required?.includes(name)))
}

function section(path, method, { summary, parameters, requestBody, responses }) {
  const inQuery = parameters.filter((it) => it.in === 'query').map((it) => named(it.name, it.required))
  const listed = (keys) => keys.join(', ') || 'Nothing'
  return [
    `## ${method.toUpperCase()} ${path}`,
    `${summary}.`,
    table(
      ['Takes', 'Gives'],
      [[listed([...inQuery, ...keysOf(schemaOf(requestBody))]), listed(keysOf(schemaOf(responses[200])))]],
    ),
  ]
}

export function restReference() {
  const sections = Object.entries(openApiDocument().paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => section(path, method, operation)),
  )
  return page('REST routes', INTRODUCTION, ...sections)
}
