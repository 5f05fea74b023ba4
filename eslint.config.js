import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import { configs as webComponents } from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder of `src` imports only from the rows above its own. */
const rows = [
  ['problems', 'text'],
  ['geometry', 'async'],
  ['encoding'],
  ['archive', 'xml', 'crs', 'symbols'],
  ['model', 'snap', 'terrain', 'vocabulary'],
  ['shown', 'tactical', 'time-text'],
  ['editor'],
  ['handover'],
  ['tools', 'formats', 'sync'],
  ['features', 'storage'],
  ['document'],
  ['kit'],
  ['map'],
  ['print'],
  ['elements'],
];
/** The only files that may reach past the public `Editor`. Before adding one, look for a public way. */
const USERS_OF_INTERNALS = [
  'editor/{baselines,editor-core,layer-contents,operation,tool-runner}.ts',
  'editor/commands/{history,tool}-commands.ts',
  'features/{formations/inference/infer-hierarchy,formations/zoom-to-formation,reference/reference-layers,terrain/activate}.ts',
  'kit/mirror-editor.ts',
  'map/{overlay-map,movement/open-differences}.ts',
  'document/{autosave-status,life,reload-source}.ts',
  'elements/binding/provider-element.ts',
  'elements/shared/{extension-queries,tool-input}.ts',
  'elements/{keyboard/crosshair,menu/menu-target,panel/inspectors,snap-settings/map-snapping}.ts',
];

const firstRowWithDom = rows.findIndex((row) => row.includes('map'));

const folderRules = rows.flatMap((row, index) =>
  row.map((folder) => {
    const headless = index < firstRowWithDom;
    const forbidden = [...rows.slice(index).flat(), 'core.js', 'index.js'].filter((name) => name !== folder);
    const patterns = [
      { regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`, message: 'Import only from rows above this one.' },
      ...(headless ? [{ regex: '^(ol|lit|@lit)(/|$)', message: 'This folder must run without a DOM.' }] : []),
    ];
    return {
      files: [`src/${folder}/**`],
      rules: {
        'no-restricted-imports': ['error', { patterns }],
        'no-restricted-globals': ['error', ...(headless ? ['window', 'document', 'navigator'] : [])],
      },
    };
  }),
);

export default typescript.config(
  { ignores: ['dist', 'storybook-static', '.cache'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['src/elements/**/*.ts'],
    extends: [lit.configs['flat/recommended'], webComponents['flat/recommended']],
    // Lit calls a template's listeners with the element as `this`.
    rules: { '@typescript-eslint/unbound-method': 'off' },
  },
  folderRules,
  {
    files: ['src/**/*.ts'],
    ignores: USERS_OF_INTERNALS.map((pattern) => `src/${pattern}`),
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'ImportDeclaration[source.value=/internals\\.js$/]', message: 'Use the public Editor.' },
      ],
    },
  },
);
