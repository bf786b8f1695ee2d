import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layout } from './scripts/lint/layout.js';
import layoutPlugin from './scripts/lint/plugin.js';

const foldersWithoutDom = Object.keys(layout).filter((folder) => layout[folder].dom === false);
const domGlobals = Object.keys(globals.browser)
  .filter((name) => !Object.hasOwn(globals['shared-node-browser'], name))
  .map((name) => ({ name, message: 'This folder runs with no DOM.' }));

export default defineConfig(
  { ignores: ['**/dist/', 'site/', 'coverage/'] },
  js.configs.recommended,
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    plugins: { '@typescript-eslint': typescript.plugin },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-var': 'error',
      'prefer-const': ['error', { destructuring: 'all' }],
      'no-warning-comments': ['error', { terms: ['todo:', 'fixme'], location: 'anywhere' }],
      'no-unused-vars': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{src,elements,bundles}/**/*.{ts,tsx}'],
    plugins: { layout: layoutPlugin },
    rules: {
      'layout/known-folder': 'error',
      'layout/layers': 'error',
      'layout/no-cycle': 'error',
      'layout/parts': 'error',
      '@typescript-eslint/no-import-type-side-effects': 'error',
      'no-new-func': 'error',

      // Code is written for the reader: one step to a statement, and no value made by a trick.
      'no-cond-assign': ['error', 'always'],
      'no-implicit-coercion': ['error', { boolean: false, string: false }],
      'no-multi-assign': 'error',
      'no-nested-ternary': 'error',
      'no-return-assign': ['error', 'always'],
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-void': ['error', { allowAsStatement: true }],
      '@typescript-eslint/no-unused-expressions': 'error',
    },
  },
  {
    files: foldersWithoutDom.map((folder) => `${folder}/*.ts`),
    rules: { 'no-restricted-globals': ['error', { globals: domGlobals, checkGlobalObject: true }] },
  },
  // It implements the loose operators of the expression language.
  { files: ['src/expression/compiler.ts'], rules: { eqeqeq: 'off' } },
  { files: ['*.js', 'scripts/**/*.js', 'test/**/*.js'], languageOptions: { globals: globals.node } },
  // Tests under Node hold functions that run in a page.
  {
    files: ['demo/**/*.js', 'test/**/*.js'],
    languageOptions: { globals: { ...globals.browser, Bindwell: 'readonly' } },
  },
  {
    files: ['test/**/*.js'],
    languageOptions: { globals: globals.mocha },
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'MemberExpression[object.name=/^(describe|it|test)$/][property.name=/^(only|skip|todo)$/]',
          message: 'Every test runs.',
        },
      ],
    },
  },
);
