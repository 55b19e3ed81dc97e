import type { JsonPath } from '#shared/configuration/configuration'
import type { JsonFile } from './json'
import { locationAt, type Source } from './source'

const ENTRY = /^[ \t]*([^\s#!=:][^\s=:]*)[ \t]*[=:]?[ \t]*((?:\\(?:\r\n?|\n)|\\.|[^\\\r\n])*)/gm

interface Tree {
  [key: string]: Tree | string | boolean
}

/** A Java properties file, with dotted keys as nested objects. */
export function parseProperties(source: Source): JsonFile {
  const value = Object.create(null) as Tree
  const offsets = new Map<string, number>()
  for (const { 1: key = '', 2: text = '', index } of source.text.matchAll(ENTRY)) {
    const [last = '', ...outer] = key.split('.').reverse()
    const holder = outer.reduceRight((tree, name) => {
      const inner = tree[name]
      return typeof inner === 'object' ? inner : (tree[name] = Object.create(null) as Tree)
    }, value)
    const plain = text
      .replace(/\\[\r\n]\s*/g, '')
      .replace(
        /\\(?:u([\da-fA-F]{4})|(.))/g,
        (_, code?: string, plain?: string) => plain ?? String.fromCharCode(parseInt(code ?? '', 16)),
      )
      .trim()
    holder[last] = plain === 'false' ? false : plain
    offsets.set(key, index)
  }
  const offsetOf = (path: JsonPath): number =>
    path.length === 0 ? 0 : (offsets.get(path.join('.')) ?? offsetOf(path.slice(0, -1)))
  return { source, value, locate: (path) => locationAt(source, offsetOf(path)) }
}
