import { readFileSync } from 'node:fs';
import { FINER_TYPES, parentType, STANDARD_TYPES, tokenClass } from '@fencelight/core';
import { expect, test } from 'vitest';

const PATH = '../../../docs/tokens.md';
const ROWS = /(?:^\| `.*\n)+/gm;
const doc = readFileSync(new URL(PATH, import.meta.url), 'utf8');

const under = (role) =>
  [...FINER_TYPES]
    .filter(([, own]) => own === role)
    .map(([type]) => `\`${parentType(type)}\` (\`${tokenClass(type).split(' ').at(-1)}\`)`);

/** The last column of each table, by the first. The meanings between them are written in the page. */
const TABLES = [
  Object.entries(STANDARD_TYPES).map(([type, name]) => [type, name ? `\`${name}\`` : 'none']),
  [...new Set(FINER_TYPES.values())].sort().map((role) => [role, under(role).join(', ')]),
];

test('docs/tokens.md has every type with its class; --update adds the rows', async () => {
  const tables = [...TABLES];
  const written = doc.replace(ROWS, (rows) => {
    const meanings = new Map(
      [...rows.matchAll(/^\| `(\S+)` \| (.*?) \|/gm)].map(([, name, meaning]) => [name, meaning]),
    );
    return tables
      .shift()
      .map(([name, classes]) => `| \`${name}\` | ${meanings.get(name) ?? '?'} | ${classes} |\n`)
      .join('');
  });
  await expect(written).toMatchFileSnapshot(PATH);
  expect(written.match(/\S+(?= \| \? \|)/g), 'these need a meaning').toBeNull();
});
