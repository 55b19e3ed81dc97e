// Checks the GitHub Actions workflows with actionlint, built as WebAssembly.
import fs from 'node:fs'
import path from 'node:path'
import { createLinter } from 'actionlint'

const folder = path.join(import.meta.dirname, '../.github/workflows')

for (const name of fs.readdirSync(folder)) {
  const file = path.relative('.', path.join(folder, name))
  const lint = await createLinter()
  for (const { line, column, kind, message } of lint(fs.readFileSync(file, 'utf8'), file)) {
    console.error(`${file}:${line}:${column}: error ${kind}: ${message}`)
    process.exitCode = 1
  }
}
