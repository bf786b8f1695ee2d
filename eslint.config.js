import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Imports run one way. Each layer names the layers that it may use.
const engine = ['binding', 'expression', 'collection', 'values', 'store'];
const layers = {
  store: [],
  values: ['store'],
  expression: ['values', 'store'],
  collection: ['values', 'store'],
  binding: ['expression', 'collection', 'values', 'store'],
  files: ['binding', 'collection', 'values', 'store'],
  storage: ['collection', 'store'],
  editing: ['binding', 'store'],
  template: engine,
  base: ['template', ...engine],
  'define-element': ['base', 'template', ...engine],
  dialog: ['base', 'template', ...engine],
  items: ['base', 'template', 'files', ...engine],
};
const above = ['elements', 'bundles', 'react', 'testing', 'check'];

function layerRules([layer, allowed]) {
  const others = [...Object.keys(layers), ...above].filter((name) => name !== layer && !allowed.includes(name));
  const message = `src/${layer} may import only from: ${[layer, ...allowed].join(', ')}.`;
  const patterns = [
    { regex: `^(\\.\\./)+(src/)?(${others.join('|')})/`, message },
    { regex: '^(\\.\\./)+(src/)?(index|core)\\.js$|^bindwell(/|$)', message },
  ];
  if (['template', ...engine].includes(layer)) patterns.push({ regex: '^@?lit', message: 'The core has no Lit.' });
  return { files: [`src/${layer}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['**/dist/', 'site/'] },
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
  { files: ['{src,elements,bundles}/**/*.ts'], rules: { 'no-new-func': 'error' } },
  // It implements the loose operators of the expression language.
  { files: ['src/expression/compiler.ts'], rules: { eqeqeq: 'off' } },
  Object.entries(layers).map(layerRules),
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
