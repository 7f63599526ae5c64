import { COMMON_OPTIONS, describeLexer } from '@fencelight/core';
import { expect, test } from 'vitest';
import * as languages from '../src/index.js';

const code = (text) => `\`${String(text).replaceAll('|', '\\|')}\``;
const list = (items) => items.map(code).join(' ');
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function optionCells([name, { type, choices, min, max, default: value, description }]) {
  const range = max === undefined ? '' : `, ${min} to ${max}`;
  const shown = value?.aliases?.[0] ?? value;
  const isEmpty = shown === undefined || shown.length === 0;
  return [
    code(name),
    choices ? list(choices) : type + range,
    isEmpty ? '' : code(shown),
    description.replaceAll('|', '\\|'),
  ];
}

function page() {
  const lexers = Object.entries(languages).sort(([, a], [, b]) => a.aliases[0].localeCompare(b.aliases[0], 'en'));
  const takers = new Map();
  for (const [, lexer] of lexers) {
    const { aliases, declarations } = describeLexer(lexer);
    for (const cells of Object.entries(declarations).map(optionCells)) {
      takers.set(cells.join('\n'), [...(takers.get(cells.join('\n')) ?? []), aliases[0]]);
    }
  }
  const head = ['option', 'type', 'default', 'meaning'];
  return `# Languages

<!-- Made from the lexers' declarations by \`npm run golden\`. -->

fencelight has ${lexers.length} lexers of its own. [\`fencelight/textmate\`](textmate.md) adds VS Code's grammars for the rest.

## Options of every language

${table(head, Object.entries(COMMON_OPTIONS).map(optionCells))}

## Options of some

${table(
  ['languages', ...head],
  [...takers].map(([cells, names]) => [names.join(', '), ...cells.split('\n')]),
)}

## Names

The first alias is the block's \`data-language\`. The export is that of \`fencelight/languages\`.

${table(
  ['language', 'aliases', 'files', 'export'],
  lexers.map(([key, { name, aliases, filenames }]) => [name, list(aliases), list(filenames), code(key)]),
)}
`;
}

test('docs/languages.md is what the declarations say', async () => {
  await expect(page()).toMatchFileSnapshot('../../../docs/languages.md');
});
