// Languages on demand. The catalogue is each lexer's description, written out, with a way to load the rest.
import { readFileSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { evaluate } from './inputs.mjs';

const SOURCE = resolve('packages/languages/src');
const LAZY = resolve(SOURCE, 'lazy.ts');

/** `fencelight/languages` as Node gets it. */
export const ON_DEMAND = 'catalogue:node';

export const SERIALIZER = 'packages/fence/src/render/serializer.ts';
export const SCHEMES = 'packages/themes/src/schemes/index.ts';

/** The languages of nearly all fences. For the others, a table would cost every install more than it saves a few. */
export const STORED =
  `astro bash c cpp csharp css diff dockerfile go html ini java javascript json jsonc jsx kotlin markdown mdx
  php powershell python ruby rust scss shellSession sql svelte swift toml tsx typescript vue xml yaml`.split(/\s+/);

/** The file of each lexer, by its export. A family's index has a line for each. */
function findFiles(index = resolve(SOURCE, 'index.ts')) {
  const lines = readFileSync(index, 'utf8').matchAll(/^export (?:\*|\{([^}]+)\}) from '(\..+)\.js';/gm);
  return [...lines].flatMap(([, names, path]) => {
    const file = resolve(dirname(index), `${path}.ts`);
    return names ? names.match(/\w+/g).map((name) => [name, file]) : findFiles(file);
  });
}

/** A module that exports every lexer, deferred. `defer(name, description)` gives the code for one. */
async function writeCatalogue(defer) {
  const { languages, describe, text } = (await evaluate(resolve(SOURCE, 'for-build.ts'))).exports;
  const names = new Map(Object.entries(languages).map(([name, lexer]) => [lexer, name]));
  const lines = new Map([[text, 'export { text };']]);

  /** An option's default may be another language, which is then written first. */
  function write(lexer) {
    if (!names.has(lexer)) throw new Error(`${lexer.name} is the default of an option, so the index must export it.`);
    if (!lines.has(lexer)) {
      const json = JSON.stringify(describe(lexer), (_, value) => (value?.withOptions ? `\0${write(value)}` : value));
      const description = json.replace(/"\\u0000(\w+)"/g, '$1');
      lines.set(lexer, `export const ${names.get(lexer)} = ${defer(names.get(lexer), description)};`);
    }
    return names.get(lexer);
  }

  const all = [...names.keys()].map(write);
  return { code: [...lines.values()].join('\n'), all };
}

async function forNode() {
  // Node reads rows of JSON faster than many literals. A description that names another lexer is not JSON.
  const rows = [];
  const { code } = await writeCatalogue((key, description) => {
    try {
      const { name, aliases, filenames, aliasFilenames, mimetypes, declarations, presets } = JSON.parse(description);
      return `fromRow(${rows.push([key, name, aliases, filenames, aliasFilenames, mimetypes, declarations, presets]) - 1})`;
    } catch {
      return `deferred('${key}', ${description})`;
    }
  });
  // A namespace would need the bundler's runtime, which is one more file to load.
  const lent = Object.keys((await evaluate('packages/core/src/index.ts')).exports);
  return `import { ${lent} } from '@fencelight/core';
import onDemand from './on-demand/index.js';
import { iconvDecoders } from ${JSON.stringify(resolve('packages/node/src/encodings.ts'))};
import { Machine } from ${JSON.stringify(resolve('packages/node/src/machine/machine.ts'))};
addDecoders(iconvDecoders(onDemand.iconv));
const rows = JSON.parse(${JSON.stringify(JSON.stringify(rows))});
const deferred = (key, description) => deferLexer(description, () => onDemand.language({ ${lent} }, key));
function fromRow(index) {
  const [key, name, aliases, filenames, aliasFilenames, mimetypes, declarations, presets] = rows[index];
  return deferred(key, { name, aliases, filenames, aliasFilenames, mimetypes, declarations, presets });
}
${code}
platform.accelerator = new Machine({ ${STORED} }, onDemand.readStored);`;
}

async function forBrowsers() {
  const files = new Map(findFiles());
  const load = (name) => `async () => (await import(${JSON.stringify(files.get(name))})).${name}`;
  const { code, all } = await writeCatalogue((name, description) => `lazyLexer(${description}, ${load(name)})`);
  return `import { lazyLexer, text } from '@fencelight/core';
${code}
export const lazyLanguages = [${all.filter((name) => files.has(name))}];`;
}

/** Supplies the catalogue: to Node in place of the languages, and to `fencelight/lazy`. */
export const catalogue = () => ({
  name: 'catalogue',
  resolveId: { filter: { id: /^catalogue:/ }, handler: () => resolve(SOURCE, 'catalogue.js') },
  // So that a user's bundler can drop one lexer of a file that has several.
  transform: {
    filter: { id: /languages.src/ },
    handler: (code) => ({ code: code.replace(/= (?=define[A-Z]\w*\()/g, '= /* @__PURE__ */ '), map: null }),
  },
  load: {
    filter: { id: /languages.src.(?:catalogue\.js|lazy\.ts)$/ },
    handler: async (id) => ({
      code: await (id === LAZY ? forBrowsers() : forNode()),
      moduleType: 'js',
      map: { mappings: '' },
    }),
  },
});

/**
 * The languages, the themes and the serializer once more, as CommonJS, which every Node can load synchronously. Each
 * `require` names its file, so bundlers and tracers find them all. They cannot import the engine, an ES module, so are
 * lent it.
 */
export function onDemandLanguages(output) {
  const files = findFiles();
  const loaders = files.map(([name]) => `  ${name}: () => require('./${name}.cjs').${name},`);
  // A language without a table fills its own. So do all in a bundle, where the tables are not beside the code.
  const index = `const { readFileSync } = require('node:fs');
function readStored(name) {
  try {
    return readFileSync(__dirname + '/tables/' + name);
  } catch {}
}
exports.language = (core, name) => {
  Object.assign(require('./lent-core.cjs'), core, { readStored });
  return require('./loaders.cjs')[name]();
};
exports.readStored = readStored;
exports.toHtml = (tree) => require('./serializer.cjs').default.toHtml(tree);
exports.schemes = () => require('./schemes.cjs').SCHEMES;
exports.iconv = () => require('iconv-lite');\n`;
  const lending = {
    name: 'lending',
    transform(code, id) {
      const calls = files.flatMap(([name, file]) =>
        file === id ? `storeTable(${name}, '${name}', readStored);\n` : [],
      );
      return calls.length > 0
        ? { code: `${code}\nimport { readStored, storeTable } from '@fencelight/core';\n${calls.join('')}`, map: null }
        : null;
    },
    buildStart() {
      // They are those of other rules now. tables.mjs writes them again.
      rmSync('dist/on-demand/tables', { recursive: true, force: true });
      this.emitFile({ type: 'asset', fileName: 'index.cjs', source: index });
      this.emitFile({
        type: 'asset',
        fileName: 'index.js',
        source: readFileSync('scripts/build/on-demand.js', 'utf8'),
      });
      this.emitFile({
        type: 'asset',
        fileName: 'loaders.cjs',
        source: `module.exports = {\n${loaders.join('\n')}\n};\n`,
      });
      this.emitFile({ type: 'asset', fileName: 'lent-core.cjs', source: 'module.exports = {};\n' });
    },
  };
  return {
    input: { ...Object.fromEntries(files), schemes: SCHEMES, serializer: SERIALIZER },
    external: '@fencelight/core',
    preserveEntrySignatures: 'allow-extension',
    plugins: [lending],
    output: {
      ...output,
      dir: 'dist/on-demand',
      format: 'cjs',
      exports: 'named',
      minify: true,
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name].chunk.cjs',
      paths: { '@fencelight/core': './lent-core.cjs' },
      codeSplitting: {
        groups: [{ name: 'shared', test: /languages.src.shared.(?:clues|comments|numbers|patterns|strings)/ }],
      },
    },
  };
}
