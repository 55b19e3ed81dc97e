const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { installed, npm } = require('./tools')

/** The script that starts a real VS Code. Its installer downloads ripgrep, so the system's is linked in its place. */
exports.codeServerPath = () => {
  const folder = installed('code-server', '4.99.4', (at) => {
    const vscode = path.join(at, 'lib/vscode')
    for (const cwd of [vscode, path.join(vscode, 'extensions')])
      npm(cwd, 'install', '--ignore-scripts', '--omit=dev')
    npm(path.join(at, '../..'), 'rebuild', 'argon2')
    npm(vscode, 'rebuild', '@vscode/spdlog', 'native-watchdog')
    const bin = path.join(vscode, 'node_modules/@vscode/ripgrep/bin')
    fs.mkdirSync(bin, { recursive: true })
    fs.symlinkSync(execFileSync('which', ['rg'], { encoding: 'utf8' }).trim(), path.join(bin, 'rg'))
  })
  return path.join(folder, 'out/node/entry.js')
}
