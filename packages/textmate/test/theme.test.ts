import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fenceToHast, lex, stylesheet } from '@fencelight/api';
import { createHighlighterCoreSync } from '@shikijs/core';
import { createJavaScriptRegexEngine } from '@shikijs/engine-javascript';
import go from '@shikijs/langs/go';
import javascript from '@shikijs/langs/javascript';
import php from '@shikijs/langs/php';
import yaml from '@shikijs/langs/yaml';
import { afterAll, expect, test } from 'vitest';
import { textmateTheme } from '../src/index.js';

const folder = mkdtempSync(join(tmpdir(), 'fencelight-'));
afterAll(() => rmSync(folder, { recursive: true }));

const engine = createJavaScriptRegexEngine();

test.each(['github-dark', 'light-plus', 'monokai'])('%s colours code as it does in Shiki', async (name) => {
  const module = await import(/* @vite-ignore */ `@shikijs/themes/${name}`);
  const theme = textmateTheme(module);
  const shiki = createHighlighterCoreSync({ themes: [module.default], langs: [go], engine });
  const code = 'func run() { return nil, 12, "text" } // why';
  const theirs = shiki.codeToTokensBase(code, { lang: 'go', theme: name, tokenizeTimeLimit: 0 })[0];
  for (const word of ['run', 'return', 'nil', '12', 'text', 'why']) {
    const { type } = [...lex(code, 'go')].find(({ value }) => value.includes(word));
    expect(theme.style(type).color, word).toBe(
      theirs.find(({ content }) => content.includes(word)).color.toLowerCase(),
    );
  }
  expect(stylesheet(theme)).toContain(`background: ${shiki.getTheme(name).bg.toLowerCase()}`);
});

const coloursOf = (node, inherited) =>
  node.type === 'text'
    ? Array(node.value.length).fill(inherited)
    : node.children.flatMap((child) =>
        coloursOf(child, /(?:^|; )color: (#\w+)/.exec(node.properties.style ?? '')?.[1] ?? inherited),
      );

test.each([
  ['nord', 'javascript', "import { a } from 'b';\nrun(a.b.c, 1);"],
  ['material-theme', 'php', '$all = [$one, 2];'],
  ['tokyo-night', 'yaml', 'name: plain text'],
])('%s colours each mark and sigil of %s as in Shiki', async (name, lang, code) => {
  const given = (await import(/* @vite-ignore */ `@shikijs/themes/${name}`)).default;
  const shiki = createHighlighterCoreSync({ themes: [given], langs: [javascript, php, yaml], engine });
  const ours = coloursOf(fenceToHast(code, lang, { inlineStyles: textmateTheme(given) }));
  const theirs = shiki.codeToTokensBase(code, { lang, theme: name, tokenizeTimeLimit: 0 }).flat();
  const differing = theirs.filter(({ content, offset, color }) =>
    [...content].some((character, i) => character !== ' ' && ours[offset + i] !== color.toLowerCase().slice(0, 7)),
  );
  expect(differing.map(({ content }) => content)).toEqual([]);
});

const SAMPLES = {
  Keyword: 'keyword.control',
  'Name.Tag': 'meta.tag entity.name.tag',
  'String.Escape': 'string.quoted constant.character.escape',
  Number: 'constant.numeric',
};
const patterns = Object.values(SAMPLES).map((name, i) => ({ match: String(i), name }));
const sampler = createHighlighterCoreSync({
  themes: [],
  langs: [{ name: 'sample', scopeName: 'source', patterns }],
  engine,
});
const rule = (scope, foreground, more = {}) => ({ scope, settings: { foreground, ...more } });
const general = (foreground, background) => rule(undefined, foreground, { background });

test.each([
  [
    'two rules without a scope',
    [general('#111111', '#aaaaaa'), rule('keyword', '#0000ff'), general('#222222', '#bbbbbb')],
  ],
  ['a named rule without a scope', [rule('keyword', '#0000ff'), { name: 'Odd', ...general('#111111', '#aaaaaa') }]],
  [
    'a font without a scope',
    [
      rule(undefined, '#111111', { fontStyle: 'italic' }),
      rule('keyword', '#0000ff'),
      rule('string', '#00ff00', { fontStyle: '' }),
    ],
  ],
  ['empty scopes', [rule('keyword,', '#0000ff'), rule([''], '#111111'), rule([], '#222222')]],
  [
    'children',
    [rule('source > entity', '#111111'), rule('string > constant', '#222222'), rule('source > keyword', '#333333')],
  ],
  ['a child of a descendant', [rule('source meta > entity', '#111111'), rule('source > string > constant', '#222222')]],
  ['a stray >', [rule('> keyword', '#111111'), rule('string >', '#222222'), rule('meta>entity', '#333333')]],
  [
    'rival parents',
    [
      rule('meta.tag entity', '#111111'),
      rule('meta > entity', '#222222'),
      rule('string > constant', '#333333'),
      rule('string constant', '#444444'),
    ],
  ],
])('a theme with %s is read as Shiki reads it', (name, tokenColors) => {
  const given = {
    name,
    type: 'dark',
    colors: { 'editor.foreground': '#eeeeee', 'editor.background': '#010101' },
    tokenColors,
  };
  const theme = textmateTheme(given);
  sampler.loadThemeSync(given);
  expect(theme.background).toBe(sampler.getTheme(name).bg);
  for (const [i, type] of Object.keys(SAMPLES).entries()) {
    const [[theirs]] = sampler.codeToTokensBase(String(i), { lang: 'sample', theme: name, tokenizeTimeLimit: 0 });
    const { color, italic } = theme.style(type);
    expect([color ?? theme.foreground, Boolean(italic)], type).toEqual([
      theirs.color.toLowerCase(),
      theirs.fontStyle === 1,
    ]);
  }
});

test('the more exact selector wins, property by property, and alpha is laid over the background', () => {
  const theme = textmateTheme({
    colors: { 'editor.background': '#000', 'editor.foreground': '#eee' },
    tokenColors: [
      { scope: 'comment.line, string.regexp', settings: { fontStyle: '' } },
      { scope: ['comment'], settings: { foreground: '#ffffff80', fontStyle: 'italic bold' } },
      { scope: 'string constant', settings: { foreground: '#0f0f', background: '#111111' } },
      { scope: 'constant', settings: { foreground: '#f00' } },
      { scope: 'source.ruby comment', settings: { foreground: '#00f' } },
    ],
  });
  expect(theme).toMatchObject({ background: '#000000', foreground: '#eeeeee', dark: true });
  expect(theme.css('Comment.Multiline')).toBe('color: #808080; font-weight: bold; font-style: italic');
  expect(theme.css('Comment.Single')).toBe('color: #808080');
  expect(theme.css('String.Escape')).toBe('color: #00ff00; background-color: #111111');
  expect(theme.css('Number.Hex')).toBe('color: #ff0000');
  expect(theme.css('Name')).toBe('');
  expect(theme.css('Generic.Strong')).toBe('font-weight: bold');
});

test('a file may have comments, be UTF-16 and include another', () => {
  const base = { type: 'dark', tokenColors: [{ scope: 'keyword, string', settings: { foreground: '#111111' } }] };
  writeFileSync(join(folder, 'base.json'), JSON.stringify(base));
  const own =
    '\ufeff{ // mine\n"include": "./base.json", "tokenColors": [{"scope": "string", "settings": {"foreground": "#222"}},]}';
  writeFileSync(join(folder, 'dusk.json'), Buffer.from(own, 'utf16le'));
  const theme = textmateTheme(join(folder, 'dusk.json'));
  expect([theme.name, theme.dark]).toEqual(['dusk', true]);
  expect([theme.style('Keyword').color, theme.style('String').color]).toEqual(['#111111', '#222222']);
});

test('what is no theme throws', () => {
  writeFileSync(join(folder, 'loop.json'), '{"include": "loop.json"}');
  expect(() => textmateTheme(join(folder, 'loop.json'))).toThrow('includes itself');
  expect(() => textmateTheme({ name: 'a' })).toThrow('is no VS Code theme');
  expect(() => textmateTheme('nord')).toThrow('there is no such file');
});
