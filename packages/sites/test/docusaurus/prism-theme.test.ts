import { expect, test } from 'vitest';
import { lookOf } from '../../src/docusaurus/look.js';
import { prismTheme } from '../../src/docusaurus/prism/theme.js';

const plain = { color: 'black', backgroundColor: 'rgb(255, 255, 255)' };
const themeOf = (...styles) => prismTheme({ plain, styles }, 'site', '#ffffff');
const entry = (type, style, languages) => ({ types: [type], style, languages });

test("gives a type the style of Prism's token, and plain text none", () => {
  const theme = themeOf(entry('keyword', { color: '#f00', fontWeight: '700' }), entry('boolean', { color: 'navy' }));
  expect(theme.css('Keyword.Declaration')).toBe('color: #ff0000; font-weight: bold');
  expect(theme.css('Keyword.Constant')).toBe('color: #000080');
  expect(theme.css('Keyword.Constant.Value')).toBe('');
});

test('an inner name goes over an outer one, and a later entry over an earlier', () => {
  const theme = themeOf(
    entry('attr-name', { color: '#111' }),
    entry('tag', { color: '#222', fontStyle: 'italic' }),
    entry('attr-name', { color: '#333' }),
  );
  expect(theme.css('Name.Attribute', 'html')).toBe('color: #333333; font-style: italic');
  expect(theme.css('Name.Attribute', 'java')).toBe('');
});

test('keeps an entry to its languages', () => {
  const theme = themeOf(entry('string', { color: '#111' }), entry('string', { color: '#222' }, ['lua']));
  expect(['lua', 'go'].map((language) => theme.style('String.Double', language).color)).toEqual(['#222222', '#111111']);
});

test('lays what is translucent over the background', () => {
  const theme = themeOf(entry('comment', { opacity: 0.5 }), entry('number', { color: 'rgba(255, 0, 0, 0.2)' }));
  expect([theme.style('Comment').color, theme.style('Number').color]).toEqual(['#808080', '#ffcccc']);
});

test('warns once of colours that only a browser knows', () => {
  const warnings = [];
  const theme = { plain, styles: [entry('keyword', { color: 'var(--a)' }), entry('string', { color: 'var(--b)' })] };
  expect(lookOf(theme, theme, (text) => warnings.push(text)).light.css('Keyword')).toBe('');
  expect(warnings).toEqual([expect.stringContaining('"var(--a)"')]);
});
