import fs from 'node:fs'
import path from 'node:path'
import { BIN, ROOT } from './sandbox'

/** A reader's, on which `zapline` is the built program. */
export const PATH = `${path.dirname(BIN)}${path.delimiter}${process.env.PATH}`

export const pageOf = (name) => fs.readFileSync(path.join(ROOT, 'docs', `${name}.md`), 'utf8')
export const blocksOf = (name, language) =>
  [...pageOf(name).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(([, text]) => text)
