import { fileURLToPath } from 'node:url';
import { highlight } from '@fencelight/api';
import { expect, test } from 'vitest';
import { loadFormatterFromFile, loadLexerFromFile } from '../src/index.js';

const url = (name) => new URL(`modules/${name}.js`, import.meta.url);
const path = (name) => fileURLToPath(url(name));

test('a lexer is the default export, the only one, or the one named', async () => {
  expect((await loadLexerFromFile(path('default'))).name).toBe('First');
  expect((await loadLexerFromFile(url('one-of-each'))).name).toBe('First');
  expect((await loadLexerFromFile(path('several'), 'second')).name).toBe('Second');
});

test('options apply, with filters by name', async () => {
  const options = { filters: ['keywordcase(case=upper)'] };
  const lexer = await loadLexerFromFile(path('several'), 'first', options);
  const formatter = await loadFormatterFromFile(path('one-of-each'), undefined, { mark: '!' });
  expect(highlight('go', lexer, formatter)).toBe('GO\n!');
});

test.each([
  ['none', undefined, /none\.js: There is no such file/],
  ['several', undefined, /several lexers\. Name one of first, second/],
  ['several', 'secnod', /no lexer named "secnod"\. Did you mean "second"/],
  ['one-of-each', 'marked', /no lexer named "marked"/],
  ['throws', undefined, /throws\.js cannot be loaded: Out of order/],
])('%s with %s says what is wrong', async (name, exportName, message) => {
  await expect(loadLexerFromFile(path(name), exportName)).rejects.toThrow(message);
});

test('a file without a formatter says so', async () => {
  await expect(loadFormatterFromFile(path('several'))).rejects.toThrow('exports no formatter made by defineFormatter');
});
