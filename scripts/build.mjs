// Bundles the hosts, the library and the interface into dist/, and writes the built-in packs into zcl/.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { build } from 'esbuild'
import { buildCompiledCode } from './build/compiled-code.mjs'
import { buildDeclarations } from './build/declarations.mjs'
import { buildInterface } from './build/interface.mjs'
import { buildPacks } from './build/packs.mjs'

if (process.env.ZAPLINE_SKIP_BUILD) process.exit()

const root = path.join(import.meta.dirname, '..')

/** A copy of the source without its history is dated by the build. */
function commit() {
  try {
    const options = { cwd: root, encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] }
    const [hash, date] = execFileSync('git', ['log', '-1', '--format=%H %cI'], options).trim().split(' ')
    return { hash, date: new Date(date) }
  } catch {
    return { hash: 'unknown', date: new Date() }
  }
}

function sourceDigest() {
  const files = ['src-shared', 'src-electron'].flatMap((folder) =>
    fs.readdirSync(path.join(root, folder), { recursive: true }).map((name) => path.join(folder, name)),
  )
  const hash = createHash('sha256')
  for (const file of [
    ...files.filter((name) => name.endsWith('.ts')).sort(),
    'package.json',
    'package-lock.json',
  ]) {
    if (fs.existsSync(path.join(root, file))) hash.update(fs.readFileSync(path.join(root, file)))
  }
  return hash.digest('hex')
}

const { hash, date } = commit()
const stamp = {
  version: [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()].join('.'),
  hash,
  date: date.toISOString(),
  id: sourceDigest(),
}

const common = {
  absWorkingDir: root,
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  minifyWhitespace: !process.argv.includes('--readable'),
  logLevel: 'warning',
}

// What `src-electron/libraries.ts` loads on demand. Each becomes one file, so that a run reads only those it uses.
const onDemand = {
  diff: 'diff',
  glob: 'tinyglobby',
  handlebars: 'handlebars/dist/cjs/handlebars/compiler/base',
  iconv: 'iconv-lite',
  jsonc: 'jsonc-parser',
  express: 'express',
  jsonSchema: '@valibot/to-json-schema',
  portableExecutable: 'pe-library',
  qrCode: 'qrcode-generator',
  ws: 'ws',
  xml2js: 'xml2js',
  yaml: 'yaml',
}

// The package exports a function to `require`, and an object that holds it to `import`.
const qrCodeForRequire = createRequire(import.meta.url).resolve(onDemand.qrCode)

// Those of a first run. The launcher gets them as scripts, for which it has compiled code.
const FIRST_RUN = ['handlebars', 'yaml']

const redirectOnDemand = (inlined = [], asScripts = []) => ({
  name: 'on-demand',
  setup(bundler) {
    bundler.onResolve({ filter: /^[@a-z]/ }, ({ path: specifier, importer }) => {
      const name = Object.keys(onDemand).find((key) => onDemand[key] === specifier)
      return name && !inlined.includes(name) && path.basename(importer) === 'libraries.ts'
        ? { path: `./lib/${name}${asScripts.includes(name) ? '.script' : ''}.js`, external: true }
        : null
    })
  },
})

// esbuild copies a built-in module's properties for each of our files that imports it whole. This makes that one file.
const shareBuiltIns = {
  name: 'share-built-ins',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:(fs|os|path|vm)$/ }, ({ path: name, importer }) =>
      importer.endsWith('.ts') ? { path: name, namespace: 'shared' } : { path: name, external: true },
    )
    bundler.onLoad({ filter: /./, namespace: 'shared' }, ({ path: name }) => ({
      contents: `export default require('${name}')`,
    }))
  },
}

const ours = {
  plugins: [redirectOnDemand(), shareBuiltIns],
  define: { ZAPLINE_BUILD: JSON.stringify(stamp) },
}

const withSqlite = {
  ...common,
  ...ours,
  supported: { 'dynamic-import': false },
}

// Leaves out the code of the other commands, which the tables of commands import on demand.
const onlyGenerate = {
  name: 'only-generate',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path: specifier, importer, kind }) =>
      kind === 'dynamic-import' &&
      path.basename(importer) === 'commands.ts' &&
      path.basename(specifier) !== 'generate'
        ? { path: specifier, external: true }
        : null,
    )
  },
}

// The launcher compiles such a bundle as a plain script, which cannot import, and calls the function that results.
const launched = (name, inlined, ...plugins) => ({
  ...withSqlite,
  entryPoints: { [name]: 'src-electron/cli/main.ts' },
  plugins: [redirectOnDemand(inlined, FIRST_RUN), shareBuiltIns, ...plugins],
  banner: { js: '(function (require, __dirname) {' },
  footer: { js: '})' },
})

// What uses matter.js, which is optional and so stays outside. `src-electron/live/load.ts` loads these.
const withMatterJs = Object.fromEntries(
  ['live', 'controller']
    .map((name) => [name, `src-electron/${name}/index.ts`])
    .filter(([, entry]) => fs.existsSync(path.join(root, entry))),
)

await Promise.all([
  build({ ...withSqlite, entryPoints: withMatterJs, external: ['@matter/*'] }),
  build({
    ...common,
    ...ours,
    entryPoints: {
      desktop: 'src-electron/desktop/main.ts',
      preload: 'src-electron/desktop/preload.ts',
      vscode: 'src-electron/vscode/extension.ts',
    },
    external: ['electron', 'vscode'],
  }),
  buildPacks(root),
  buildInterface(root),
  build({ ...common, entryPoints: { ...onDemand, qrCode: qrCodeForRequire }, outdir: 'dist/lib' }),
  build({
    ...common,
    entryPoints: Object.fromEntries(FIRST_RUN.map((name) => [`${name}.script`, onDemand[name]])),
    outdir: 'dist/lib',
    banner: { js: '(function (module, exports, require) {' },
    footer: { js: '})' },
  }),
  build({
    ...withSqlite,
    entryPoints: { launch: 'src-electron/cli/launch.ts', library: 'src-electron/library/index.ts' },
  }),
  build(launched('cli')),
  // Builds run this command most, and loading code is a tenth of its time.
  build(launched('generate', [], onlyGenerate)),
  // The same program, with what every server needs inside it, where the launcher's compiled code covers it.
  build(launched('server', ['express', 'ws'])),
])
buildDeclarations(root)
buildCompiledCode(root)

// What Electron is started on.
const app = { name: 'zapline', productName: 'Zapline', version: stamp.version, main: '../desktop.js' }
fs.mkdirSync(path.join(root, 'dist/desktop-app'), { recursive: true })
fs.writeFileSync(path.join(root, 'dist/desktop-app/package.json'), JSON.stringify(app))
fs.copyFileSync(path.join(root, 'packaging/icon.png'), path.join(root, 'dist/icon.png'))
