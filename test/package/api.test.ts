import { readdirSync, readFileSync } from 'node:fs';
import { parseAst } from 'rolldown/parseAst';
import { expect, test } from 'vitest';

const root = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');
const { exports } = JSON.parse(read('package.json'));
const entryName = (path) => `fencelight${path.slice(1)}`;

function statementsOf(file) {
  const text = read(file);
  const source = ({ start, end }) => text.slice(start, end).replace(/^ *\/\*\*[^]*?\*\/\s*?\n| \/\*\*[^]*?\*\//gm, '');
  return parseAst(text, { lang: 'dts' }).body.map((node) => ({ ...node, source: source(node) }));
}

/** Each entry's exports, and then every declaration that they refer to, without comments and in order of name. */
function report() {
  const lists = Object.entries(exports).map(([path, target]) => {
    const file = target.types ?? target.replace(/\.js$/, '.d.ts');
    const specifiers = file.endsWith('.d.ts')
      ? statementsOf(file).flatMap((node) => (node.type.startsWith('Export') ? node.specifiers : []))
      : [];
    const names = specifiers.map(({ exported, local }) =>
      exported.name === local.name ? local.name : `${exported.name} = ${local.name}`,
    );
    return [entryName(path), ...names.sort()].join('\n  ');
  });
  const files = readdirSync(new URL('dist', root), { recursive: true }).filter((file) => file.endsWith('.d.ts'));
  const declarations = files
    .flatMap((file) => statementsOf(`dist/${file}`))
    .filter(({ type }) => !/^(?:Import|Export)/.test(type));
  const key = ({ id, declarations: [first] = [], source }) => `${(id ?? first?.id)?.name} ${source}`;
  const sorted = declarations.sort((a, b) => (key(a) < key(b) ? -1 : 1)).map(({ source }) => source);
  return `${lists.join('\n')}\n\n${[...new Set(sorted)].join('\n')}\n`;
}

// What is in the report is a promise: add to it with care, and take nothing out. `npm run api` rewrites it.
test('the package exports what it means to keep, with the types that it had', async () => {
  await expect(report()).toMatchFileSnapshot('api-report.txt');
});

test('each entry exports at run time just the values that its types declare', async () => {
  for (const [path, target] of Object.entries(exports)) {
    const file = target.types ?? target.replace(/\.js$/, '.d.ts');
    if (!file.endsWith('.d.ts')) continue;
    const declared = statementsOf(file).flatMap((node) => (node.type.startsWith('Export') ? node.specifiers : []));
    expect(
      declared.map(({ exported }) => exported.name),
      path,
    ).toEqual(expect.arrayContaining(Object.keys(await import(entryName(path)))));
  }
});

test('fencelight/core and fencelight/lazy have the API of fencelight', async () => {
  const namesOf = async (entry) => Object.keys(await import(entry)).sort();
  const names = await namesOf('fencelight');
  expect(await namesOf('fencelight/core')).toEqual(names);
  expect(await namesOf('fencelight/lazy')).toEqual([...names, 'loadLanguage'].sort());
});
