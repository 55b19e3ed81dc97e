import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import { code, page, table } from './markdown.mjs'

const ENTRY_FILES = ['index.ts', 'api.ts']

const docOf = (node) => ts.getTextOfJSDocComment(node.jsDoc?.at(-1).comment) ?? ''
const isExported = (node) => node.name && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export

function signatureOf(node) {
  const text = node.getText().slice(0, node.body ? node.body.getStart() - node.getStart() : undefined)
  return text.replace(/\b(export|override|readonly) /g, '').trim()
}

function section(node) {
  const bases = node.heritageClauses?.flatMap(({ types }) => types.map((type) => code(type.getText())))
  const members = node.members?.map((member) => [code(signatureOf(member)), docOf(member)])
  return [
    `## ${node.name.text}`,
    members ? [] : `\`\`\`ts\n${signatureOf(node)}\n\`\`\``,
    [bases && `Extends ${bases.join(', ')}.`, docOf(node)].filter(Boolean).join(' ') || [],
    members ? table(['Member', 'Meaning'], members) : [],
  ].flat()
}

export function libraryReference(root) {
  const sections = ENTRY_FILES.flatMap((name) => {
    const text = fs.readFileSync(path.join(root, 'src-electron/library', name), 'utf8')
    const { statements } = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true)
    return statements.filter(isExported).map(section)
  })
  return page('Library functions and types', '[The library](../library.md) has an example.', ...sections)
}
