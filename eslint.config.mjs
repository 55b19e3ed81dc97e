import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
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
  workspace: HOSTS,
  importer: ['store', 'zcl', 'formats', 'generator', 'workspace', ...HOSTS],
}

const forbid = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
})

export default defineConfig(
  { ignores: ['dist', 'coverage'] },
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
    files: ['**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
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
      ...forbid(
        '^node:|src-electron|src-ui',
        'src-shared runs everywhere, so it uses neither Node nor a host.',
      ),
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require', '__dirname', 'window', 'document'],
    },
  },
  Object.entries(OUT_OF_REACH).map(([layer, folders]) => ({
    files: [`src-electron/${layer}/**/*.ts`],
    rules: forbid(`^(\\.\\./)+(${folders.join('|')})/|src-ui`, `${layer} is below that layer.`),
  })),
)
