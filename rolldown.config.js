// The one build: every package's source, into dist/.
import { readFileSync } from 'node:fs';
import { defineConfig } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';
import { catalogue, ON_DEMAND, onDemandLanguages, SCHEMES, SERIALIZER } from './scripts/build/catalogue.mjs';
import { entries, isDependency, tscPath } from './scripts/build/inputs.mjs';
import { licences } from './scripts/build/licences.mjs';
import { stylesheets } from './scripts/build/stylesheets.mjs';

const { client, ...library } = entries;

const output = {
  dir: 'dist',
  sourcemap: true,
  // The package holds the source, for the declaration maps.
  sourcemapExcludeSources: true,
  comments: { jsdoc: false },
  // One character beyond ASCII would make a whole file a string of two bytes a character.
  charset: 'ascii',
};

/**
 * Node loads few large files faster than many small ones, but users' bundlers split a page only between files.
 * Earlier groups take their modules first, with all that those import.
 */
const layers = Object.entries({
  core: /packages.core.src.(?!stream|engine.search|registry.(?:guess|declared))|packages.fence.src.(?:planner|render.(?:hast-sink|write))\.ts/,
  'copy-button': /packages.apps.src.react.copy-button/,
  fence:
    /packages.(?:core.src|themes.src.(?!each|schemes)|fence.src.(?!html\.ts|render.(?:html-sink|serializer))|blocks.src.(?:builtin|.*.index)\.ts)/,
  full: /packages.api.src.kits.full/,
  api: /packages.fence.src.(?:html|render.html-sink)\.ts|packages.api.src.(?:functions|toolkit)|packages.formatters.src.(?!typesetting|formats.picture)/,
}).map(([name, test]) => ({ name, test }));

const isLanguage = ({ moduleIds }) => moduleIds.every((id) => /packages.languages.src/.test(id));

/** Only an entry keeps its directive, so a chunk is given that of its modules. */
const isClientModule = (id) => /packages.apps.src/.test(id) && readFileSync(id, 'utf8').startsWith("'use client'");

/**
 * Imports that are left to the package itself. Its conditions choose how languages, themes and the serializer are
 * loaded, and an entry that others import by its file needs no chunk of its own.
 */
const OWN = {
  '@fencelight/languages': 'fencelight/languages',
  '@fencelight/fence/render/serializer': '#serializer',
  '@fencelight/themes/schemes/index': '#schemes',
  '@fencelight/api': './index.js',
};

const code = {
  input: {
    ...library,
    'languages.node': ON_DEMAND,
    'react.server': 'packages/apps/src/react/server.ts',
    'react-core.node': 'packages/apps/src/react/core-node.ts',
    'react-lazy.node': 'packages/apps/src/react/lazy-node.ts',
    schemes: SCHEMES,
    serializer: SERIALIZER,
    cli: 'packages/cli/src/index.ts',
    'docusaurus-client': 'packages/sites/src/docusaurus/client.ts',
    'docusaurus-loader': 'packages/sites/src/docusaurus/loader.ts',
    'docusaurus-code-block': 'packages/sites/src/docusaurus/code-block/component.ts',
  },
  external: (id) => isDependency(id) || id in OWN || id.startsWith('./on-demand/'),
  makeAbsoluteExternalsRelative: false,
  platform: 'neutral',
  // Else chunks import each other for side effects alone, and users' bundlers warn of that.
  treeshake: { moduleSideEffects: false },
  tsconfig: 'tsconfig.json',
  resolve: { mainFields: ['module', 'main'] },
  plugins: [catalogue(), stylesheets(), licences()],
  output: {
    ...output,
    // All but the languages lie side by side, and so find the stylesheets beside them.
    chunkFileNames: (chunk) => (isLanguage(chunk) ? 'languages/[name].js' : '[name].chunk.js'),
    paths: OWN,
    banner: ({ isEntry, moduleIds }) => (!isEntry && moduleIds.some(isClientModule) ? "'use client';" : ''),
    minifyInternalExports: false,
    codeSplitting: { groups: layers },
  },
};

/** What a page loads is one file each, to be copied or inlined. */
const forPages = [
  { input: { client }, output },
  { input: { buttons: 'packages/client/src/buttons.ts' }, output },
  {
    input: { 'page-features': 'packages/blocks/src/client.ts' },
    output: { dir: 'dist', minify: true, format: 'iife', name: 'features' },
  },
  { input: { 'page-client': client }, output: { dir: 'dist', minify: true } },
];

const types = {
  input: entries,
  external: isDependency,
  // The plugin makes no map of a file that declares nothing.
  checks: { sourcemapBroken: false },
  plugins: [dts({ tsgo: { path: tscPath() }, emitDtsOnly: true, sourcemap: true })],
  output: { dir: 'dist', chunkFileNames: 'types/[name].js', sourcemap: true, sourcemapExcludeSources: true },
};

const builds = [code, onDemandLanguages(output), ...forPages, ...(process.env.NO_TYPES ? [] : [types])];

export default defineConfig(builds.map((build) => ({ ...build, checks: { ...build.checks, bundlerTimings: false } })));
