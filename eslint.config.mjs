import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

const HOSTS = ['cli', 'library', 'server', 'desktop', 'vscode']

/** Imports point one way. Each layer names the folders of `src-electron` that it must not reach. */
const OUT_OF_REACH = {
  files: ['store', 'zcl', 'formats', 'generator', 'workspace', ...HOSTS],
  store: ['zcl', 'formats', 'generator', 'workspace', ...HOSTS],
  zcl: ['formats', 'generator', 'workspace', ...HOSTS],
  formats: ['zcl', 'generator', 'workspace', ...HOSTS],
  generator: ['zcl', 'formats', 'workspace', ...HOSTS],
  specification: ['formats', 'workspace', ...HOSTS],
  workspace: HOSTS,
  live: HOSTS,
  controller: HOSTS,
  importer: ['store', 'zcl', 'formats', 'generator', 'workspace', ...HOSTS],
}

const FAR_ABOVE = ['^(\\.\\./){3}', 'Use #shared or #electron.']

/** Each argument is a pattern of what must not be imported, and the reason. */
const forbid = (...rules) => ({
  'no-restricted-imports': [
    'error',
    { patterns: [...rules, FAR_ABOVE].map(([regex, message]) => ({ regex, message })) },
  ],
})

const layersAbove = (layer) => [
  `^(#electron/|(\\.\\./)+)(${OUT_OF_REACH[layer].join('|')})/|src-ui`,
  `${layer} is below that layer.`,
]

const HELPERS = 'src-electron/generator/helpers'
const helpersOf = (protocols) => [`(^|/)(${protocols})/`, "One protocol's helpers serve no others."]

export default defineConfig(
  { ignores: ['dist', 'coverage', 'out'] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'max-lines': ['error', { max: 400, skipBlankLines: true }],
      'no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['bin/zap', 'bin/zap-cli', 'bin/zapline'],
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
  },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.jest } },
  {
    files: ['test/{browser,desktop}/*.js', 'test/support/browser.js', 'scripts/bench/editor.mjs'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['**/*.{ts,vue}'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.vue'] } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowNumber: true, allowBoolean: true },
      ],
    },
  },
  {
    files: ['src-shared/**/*.ts'],
    rules: {
      ...forbid([
        '^node:|#electron|src-electron|src-ui',
        'src-shared runs everywhere, so it uses neither Node nor a host.',
      ]),
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require', '__dirname', 'window', 'document'],
    },
  },
  {
    files: ['**/*.vue'],
    extends: [vue.configs['flat/essential']],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: {
      'no-undef': 'off',
      'no-unused-vars': 'off',
      'vue/no-v-html': 'error',
      // Vue makes an absent boolean false unless it has a default.
      '@typescript-eslint/no-useless-default-assignment': 'off',
    },
  },
  {
    files: ['src-ui/**/*.{ts,vue}'],
    rules: forbid(['^node:|#electron|src-electron', 'The interface imports only src-shared.']),
  },
  {
    files: ['src-ui/**/*.{ts,vue}'],
    ignores: ['src-ui/host/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['fetch', 'WebSocket', 'location', 'history', 'localStorage', 'matchMedia', 'window'].map(
          (name) => ({
            name,
            message: 'Only src-ui/host knows the host.',
          }),
        ),
      ],
    },
  },
  {
    files: ['src-{shared,electron}/**/*.ts'],
    ignores: [
      'src-electron/live/{index,platform,platform-settings}.ts',
      'src-electron/{live/device,controller,importer}/**',
    ],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^@matter/|(^\\.|/live)/device/|/(live|controller)(/index)?$',
              allowTypeImports: true,
              message: 'matter.js is optional, so only live/load.ts loads what uses it.',
            },
          ],
        },
      ],
    },
  },
  { files: ['src-electron/**/*.ts'], rules: forbid() },
  Object.keys(OUT_OF_REACH).map((layer) => ({
    files: [`src-electron/${layer}/**/*.ts`],
    rules: forbid(layersAbove(layer)),
  })),
  {
    files: ['src-electron/generator/**/*.ts'],
    ignores: [`${HELPERS}/{matter,zigbee}/**`, `${HELPERS}/registry.ts`],
    rules: forbid(layersAbove('generator'), helpersOf('matter|zigbee')),
  },
  { files: [`${HELPERS}/zigbee/**/*.ts`], rules: forbid(layersAbove('generator'), helpersOf('matter')) },
  { files: [`${HELPERS}/matter/**/*.ts`], rules: forbid(layersAbove('generator'), helpersOf('zigbee')) },
)
