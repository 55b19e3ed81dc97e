// Bundles the editor's interface into dist/ui.
import fs from 'node:fs'
import path from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'

export async function buildInterface(root) {
  await build({
    root: path.join(root, 'src-ui'),
    configFile: false,
    // A host can load it from any address.
    base: './',
    logLevel: 'warn',
    plugins: [vue({ features: { optionsAPI: false } })],
    define: {
      ZAPLINE_VERSION: JSON.stringify(JSON.parse(fs.readFileSync(path.join(root, 'package.json'))).version),
      // What Quasar's own plug-in would define.
      __QUASAR_VERSION__: '""',
      __QUASAR_SSR__: false,
      __QUASAR_SSR_SERVER__: false,
      __QUASAR_SSR_CLIENT__: false,
      __QUASAR_SSR_PWA__: false,
    },
    build: {
      outDir: path.join(root, 'dist/ui'),
      emptyOutDir: true,
      minify: !process.argv.includes('--readable'),
      cssCodeSplit: false,
      reportCompressedSize: false,
      rolldownOptions: { checks: { pluginTimings: false } },
    },
  })
}
