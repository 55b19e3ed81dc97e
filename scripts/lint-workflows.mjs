// Checks the GitHub Actions workflows with actionlint.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { condaPrograms } from './hosts/conda-forge.js'

const folder = path.join(import.meta.dirname, '../.github/workflows')
const files = fs.readdirSync(folder).map((name) => path.join(folder, name))
const actionlint = path.join(condaPrograms('actionlint', '1.7.12'), 'actionlint')
const { status, error } = spawnSync(actionlint, files, { stdio: 'inherit' })
if (error) throw error
process.exitCode = status ?? 1
