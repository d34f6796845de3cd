import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { join } from 'node:path';
import tseslint from 'typescript-eslint';
import { noFolderCycles } from './scripts/lint/no-folder-cycles.js';

// Which folders of src/ each folder may import. Imports point one way.
const core = ['model', 'diagram', 'solver', 'analysis', 'formats'];
const mayImport = {
  model: [],
  diagram: ['model'],
  solver: ['model'],
  analysis: ['solver', 'model'],
  formats: ['diagram', 'model'],
  examples: ['model'],
  api: core,
  cli: core,
  worker: core,
  state: ['worker', 'examples', ...core],
  ui: ['state', 'worker', 'examples', ...core],
};

const pagePackages = '^(react|react-dom|zustand|comlink|idb|radix-ui|lucide-react|@xyflow)(/|$)';
const pageGlobals = Object.keys(globals.browser).filter((name) => !(name in globals['shared-node-browser']));

function layer(folder, allowed, files = `src/${folder}/**`, siblings = []) {
  const forbidden = Object.keys(mayImport).filter((other) => other !== folder && !allowed.includes(other));
  const isHeadless = !['worker', 'state', 'ui'].includes(folder);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...forbidden, ...siblings].join('|')})/`,
      message: `${folder} may not import that folder.`,
    },
    isHeadless && { regex: pagePackages, message: `${folder} must run without the page.` },
    folder !== 'cli' && { regex: '^node:', message: `${folder} must run in a browser.` },
  ].filter(Boolean);
  return {
    files: [files],
    ignores: ['**/*.{css,json,svg}'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(isHeadless ? pageGlobals : ['alert', 'confirm', 'prompt'])],
    },
  };
}

export default defineConfig(
  globalIgnores(['dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: "CallExpression[callee.property.name='subscribe']:not(:function *)",
          message: 'Subscribe inside a function, and call it from ui/app/start-stores.ts.',
        },
      ],
    },
  },
  {
    files: ['src/ui/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks, local: { rules: { 'no-folder-cycles': noFolderCycles } } },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'local/no-folder-cycles': ['error', join(import.meta.dirname, 'src/ui')],
    },
  },
  Object.entries(mayImport).map(([folder, allowed]) => layer(folder, allowed)),
  // Saving must not depend on a worker, nor on the results that come from one.
  layer('state', core, 'src/state/{storage,document}/**', ['results']),
  {
    files: ['src/ui/kit/*.{ts,tsx}'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^(\\.\\./|node:)', message: 'The kit knows nothing of the product or its stores.' },
          ],
        },
      ],
    },
  },
);
