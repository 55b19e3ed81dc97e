import { execFile } from 'node:child_process'
import path from 'node:path'

export const ZAPLINE = path.join(import.meta.dirname, '../../bin/zapline')

/** What a program prints as JSON, also where its status says that it found something. */
export function jsonFrom(program, args, options) {
  return new Promise((resolve, reject) => {
    execFile(program, args, { maxBuffer: 2 ** 30, ...options }, (error, stdout) =>
      stdout ? resolve(JSON.parse(stdout)) : reject(error),
    )
  })
}

export const zapline = (...args) => jsonFrom(process.execPath, [ZAPLINE, ...args, '--json'])

/** The findings of each file. */
export async function validate(files, options = []) {
  if (files.length === 0) return []
  return (await zapline('validate', ...files, ...options)).results.map(({ findings }) => findings)
}
