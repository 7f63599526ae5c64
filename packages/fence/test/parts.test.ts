import { defineTheme, fenceToHtml, getThemeByName } from 'fencelight';
import { expect, test } from 'vitest';
import { splitParts } from '../src/render/parts.js';

const theme = defineTheme({ name: 'quotes', styles: { String: '#111111', 'String.Quote': '#222222' } });

test.each([
  ['String.Double', '"a"', ['"', 'a', '"']],
  ['String.Double', '""', ['""']],
  ['String.Double', '"it\'', ['"', "it'"]],
  ['String.Double', '\'s"', ["'s", '"']],
  ['String.Doc', '"""a"""', ['"""', 'a', '"""']],
  ['String.Backtick', '`', ['`']],
  ['String.Escape', '\\"', ['\\"']],
  ['Comment.Single', '# "a"', ['# "a"']],
])('the quotes of %s %s', (type, value, pieces) => {
  expect(splitParts({ type, value }, [theme]).map((piece) => piece.value)).toEqual(pieces);
});

const marks = defineTheme({
  name: 'marks',
  styles: { 'Punctuation.Semicolon': '#111111', 'Name.Variable.Sigil': '#222222', 'Name.Namespace.Period': '#333333' },
});

test.each([
  ['Punctuation', '});', ['})', ';']],
  ['Punctuation', '()', ['()']],
  ['Name.Variable', '$user', ['$', 'user']],
  ['Name.Decorator', '@cache', ['@cache']],
  ['Name.Namespace', 'java.util', ['java', '.', 'util']],
  ['String.Double', '"a;"', ['"', 'a;', '"']],
])('%s %s is split where any of the themes tells its parts apart', (type, value, pieces) => {
  expect(splitParts({ type, value }, [theme, marks]).map((piece) => piece.value)).toEqual(pieces);
});

test('inline styles split quotes only for a theme that tells them apart, also across lines', () => {
  const pieces = (inlineStyles) =>
    [...fenceToHtml('`a\nb`', 'js {1}', { inlineStyles }).matchAll(/class="sb" style="color: (#\w+)">([^<]*)/g)].map(
      (match) => match.slice(1).join(' '),
    );
  expect(pieces(theme)).toEqual(['#222222 `', '#111111 a', '#111111 b', '#222222 `']);
  expect(pieces(getThemeByName('github'))).toEqual(['#0a3069 `a', '#0a3069 b`']);
});
