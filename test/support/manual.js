// Reads the manual's examples, and follows them as a reader would. A page is one shell in one folder:
//
// - An `sh` block is commands, one to a line.
// - A `console` block is commands after `$ `, each with all that it prints. A line `...` stands for any lines.
// - A command has to succeed, unless its comment says `exits 1` or another status.
// - A block with `file=NAME` after its language is saved under that name.
// - A block is left out only if its first line, or an HTML comment before it, says `Not run by the tests: REASON`.
import fs from 'node:fs'
import path from 'node:path'
import { marked } from 'marked'
import { BIN, ROOT } from './sandbox'

/** A reader's, on which `zapline` is the built program. */
export const PATH = `${path.dirname(BIN)}${path.delimiter}${process.env.PATH}`

export const pageOf = (name) => fs.readFileSync(path.join(ROOT, 'docs', `${name}.md`), 'utf8')
export const blocksOf = (name, language) =>
  blocksIn(pageOf(name))
    .filter((block) => block.language === language)
    .map(({ text }) => text)

const MARK = /^(#|<!--) Not run by the tests: \w/
const COMMAND = /^(\$ )?(bin\/)?(zapline|zap|zap-cli) /m
// These reach the network, open a window or never end. Matter announces itself by multicast.
const UNSAFE =
  /\b(zapline|zap-cli)\s(.*\s)?(run|inspect|server|--watch)(\s|$)|\bzapline new\b|(^|[;&|]\s*)(zap|npm|npx|curl)(\s|$)/m

function blocksIn(markdown) {
  const blocks = []
  let previous
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === 'code') {
      const [language, ...settings] = (token.lang ?? '').split(' ')
      blocks.push({
        language,
        file: settings.find((it) => it.startsWith('file='))?.slice('file='.length),
        text: `${token.text}\n`,
        isMarked: MARK.test(token.text) || (previous?.type === 'html' && MARK.test(previous.text)),
      })
    }
    if (token.type !== 'space') previous = token
  })
  return blocks
}

function commandsIn({ language, text }) {
  const lines = text.replaceAll('\\\n', '')
  if (language === 'sh')
    return lines
      .split('\n')
      .filter((line) => /^[^#]/.test(line))
      .map((command) => ({ command }))
  const [before, ...parts] = lines.split(/^\$ /m)
  if (before) throw new Error(`A console block has to start with "$ ":\n${text}`)
  return parts.map((part) => {
    const [command, ...shown] = part.trimEnd().split('\n')
    return { command, shown: shown.join('\n') }
  })
}

/** The files to save and the commands to run, in the page's order. Throws if a block would go unchecked or is unsafe. */
export function stepsOf(markdown) {
  return blocksIn(markdown).flatMap((block) => {
    if (block.isMarked) return []
    if (block.file) return [{ file: block.file, text: block.text }]
    if (!['sh', 'console'].includes(block.language)) {
      if (COMMAND.test(block.text))
        throw new Error(`Commands belong in an sh or console block:\n${block.text}`)
      return []
    }
    const steps = commandsIn(block)
    const unsafe = steps.find(({ command }) => UNSAFE.test(command.replace(/\s#.*/, '')))
    if (unsafe) throw new Error(`This needs the mark "# Not run by the tests: REASON": ${unsafe.command}`)
    return steps
  })
}

function isShownBy(shown, printed) {
  const literal = (line) => line.trimEnd().replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
  const lines = shown.split('\n').map((line) => (line.trim() === '...' ? '(.*\n)*' : `${literal(line)} *\n`))
  return new RegExp(`^${lines.join('')}$`).test(`${printed.trimEnd()}\n`)
}

const quoted = (text) => `'${text.replaceAll("'", `'\\''`)}'`

/** Runs the steps in the sandbox. Gives what went otherwise than the page says, as texts. */
export function follow(box, steps, env) {
  // A line that no command prints ends the output of each step.
  const script = steps.map(({ file, text, command }) => {
    const action = file
      ? `mkdir -p ${quoted(path.dirname(file))} && printf %s ${quoted(text)} > ${quoted(file)}`
      : command
    return `{ ${action}\n} 2>&1 </dev/null; printf '\\036%d\\036' $?`
  })
  const { stdout, stderr } = box.exec('sh', ['-c', script.join('\n')], { PATH, NO_COLOR: '1', ...env })
  const results = stdout.split('\x1e')
  return steps.flatMap(({ file, command = file, shown }, at) => {
    const [printed, status] = results.slice(2 * at)
    if (status === undefined) return [`$ ${command}\ndid not run: ${stderr}`]
    const expected = command.match(/\s#.*\bexits (\d)/)?.[1] ?? '0'
    if (status !== expected) return [`$ ${command}\nexited ${status}, not ${expected}:\n${printed}`]
    return shown === undefined || isShownBy(shown, printed) ? [] : [`$ ${command}\nprinted:\n${printed}`]
  })
}
