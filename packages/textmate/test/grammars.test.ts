import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fenceToHtml, getLexerByName, lex, registerLexer } from '@fencelight/api';
import elm from '@shikijs/langs/elm';
import { afterAll, describe, expect, test } from 'vitest';
import { textmate } from '../src/index.js';

const source = textmate();
const folder = mkdtempSync(join(tmpdir(), 'fencelight-'));
afterAll(() => rmSync(folder, { recursive: true }));

const pairs = (code, lexer) => [...lex(code, lexer)].map(({ value, type }) => [value, type]);
const typesOf = (code, name, from = source) => Object.fromEntries(pairs(code, from.findLexer(name)));
const textOf = (html) => html.replace(/<[^>]*>/g, '');

function fence(code, info, from = source) {
  const problems = [];
  const html = fenceToHtml(code, info, { languages: [from], onDiagnostic: ({ code }) => problems.push(code) });
  return { html, problems };
}

describe("Shiki's grammars", () => {
  test('scopes become token types, and the tokens add up', () => {
    const code = 'import std.stdio;\n\nint main() {\n\treturn 0x1F + 2.5 * f("é😀\\n"); // why\n}\n';
    expect(pairs(code, source.findLexer('d')).reduce((text, [value]) => text + value, '')).toBe(code);
    expect(typesOf(code, 'd')).toMatchObject({
      int: 'Keyword.Type',
      return: 'Keyword',
      '0x1F': 'Number.Hex',
      2.5: 'Number.Float',
      '+': 'Operator',
      '"é😀': 'String',
      '\\n': 'String.Escape',
      '// why': 'Comment.Single',
    });
  });

  // It holds the engine's version too: in 4.6.1 this line is one plain token.
  test("C++'s grammar finds a call and a number in a declaration", () => {
    expect(typesOf('std::string name = read_name(file, 3);', 'cpp')).toMatchObject({
      read_name: 'Name.Function',
      3: 'Number.Integer',
    });
  });

  test.each([
    ['python', 'def f(a):\n    return "x\\n" + 1.5  # why\n'],
    ['go', 'if x := 0x1F; x > 2 { return "a" } /* b */\n'],
    ['json', '{"key": [1, true, "text"]}\n'],
  ])('%s gets the kinds of token that our own lexer gives', (name, code) => {
    const kinds = (lexer) =>
      pairs(code, lexer).flatMap(([value, type]) => [...value.trim()].map(() => type.split('.')[0]));
    expect(kinds(source.findLexer(name))).toEqual(kinds(getLexerByName(name)));
  });

  test('a name, an alias and any case give one lexer', () => {
    expect(source.findLexer('STYL')).toBe(source.findLexer('stylus'));
    expect(fence('a = 1\n', 'styl').html).toContain('data-language="stylus"');
  });

  test.each(['nonesuch', '../package.json', '../core', 'ada.mjs', './ada', 'index', '__proto__', ''])(
    'the name %j loads nothing',
    (name) => expect(source.findLexer(name)).toBeUndefined(),
  );

  test('our own lexers come first', () => {
    expect(fence('x = 1\n', 'python').html).toBe(fenceToHtml('x = 1\n', 'python'));
  });

  test('embedded languages work, those that Shiki loads late too', () => {
    expect(typesOf('script.\n  return 12\n', 'pug')).toMatchObject({ return: 'Keyword', 12: 'Number.Integer' });
    expect(typesOf(':ruby\n  if @a then 12 end\n', 'haml')).toMatchObject({ '@a': 'Name.Variable.Instance' });
  });

  test('code inside a string is code', () => {
    expect(typesOf('s = "a #{n + 1} b"\n', 'coffee')).toMatchObject({ '#{': 'String.Interpol', 1: 'Number.Integer' });
  });

  test('marks, notations and common options apply', () => {
    const { html, problems } = fence(
      'a = 1 -- [!code ++]\n\tb = "-- [!code --]"\n',
      'elm(tabsize=2) {2}',
      source.findLexer('elm'),
    );
    expect(problems).toEqual([]);
    expect(html.match(/class="line[^"]*"/g)).toEqual(['class="line line-ins"', 'class="line hll"']);
    expect(textOf(html)).toBe('a = 1\n  b = "-- [!code --]"\n');
  });

  test('a comment of several lines is one token, and keeps its markers', () => {
    expect(typesOf('/* a\n\n  b */\n/* c */\n', 'd')).toMatchObject({
      '/* a\n\n  b */': 'Comment.Multiline',
      '/* c */': 'Comment.Multiline',
    });
    expect(textOf(fence('/* [!code ++]\n b */\n', 'd', source.findLexer('d')).html)).toBe('/*\n b */\n');
  });

  test('a very long line stays plain, and very deep nesting is a limit', () => {
    const long = '1 '.repeat(10_001);
    expect(typesOf(`${long}\n2\n`, 'd')).toMatchObject({ [`${long}\n`]: 'Text', 2: 'Number.Integer' });
    expect(fence('{-\n'.repeat(1100), 'elm', source.findLexer('elm')).problems).toEqual(['limit']);
  });

  test('registerLexer takes the source', () => {
    registerLexer(textmate());
    expect(getLexerByName('imba').name).toBe('Imba');
  });
});

describe('your own grammar', () => {
  const recipe = {
    name: 'Crème Recipe',
    scopeName: 'source.recipe',
    fileTypes: ['rcp'],
    patterns: [
      { match: '\\b(?:mix|sauté)(?=\\s)', name: 'keyword.control.recipe' },
      { begin: '<<', end: '>>', contentName: 'meta.embedded', patterns: [{ include: 'source.json' }] },
    ],
  };
  const json = JSON.stringify(recipe, null, 2);
  const expected = { sauté: 'Keyword', eggs: 'Name', true: 'Keyword.Constant' };
  const lexed = (grammar, name = 'crème-recipe') =>
    typesOf('sauté eggs << true >>', name, textmate({ grammars: [grammar] }));
  function file(name, contents) {
    writeFileSync(join(folder, name), contents);
    return join(folder, name);
  }

  test("works as an object, by its name or file type, and may include Shiki's", () => {
    expect(lexed(recipe)).toMatchObject(expected);
    expect(lexed(recipe, 'rcp')).toMatchObject(expected);
    expect(lexed({ ...recipe, aliases: ['cook'] }, 'cook')).toMatchObject(expected);
    expect(lexed({ ...recipe, name: undefined }, 'recipe')).toMatchObject(expected);
  });

  test.each([
    ['UTF-8', json],
    ['a byte-order mark and CRLF', `\ufeff${json.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${json}`, 'utf16le')],
    ['Windows-1252', Buffer.from(json, 'latin1')],
    ['comments and a trailing comma', `// mine\n${json.replace(/\n}$/, ', /* end */ }')}`],
  ])('works by path, with %s', (name, contents) => {
    expect(lexed(file(name, contents))).toMatchObject(expected);
  });

  test('works by URL, and as a list from Shiki', () => {
    expect(lexed(pathToFileURL(file('url.json', json)))).toMatchObject(expected);
    expect(typesOf('-- a', 'elm', textmate({ grammars: [elm] }))).toMatchObject({ '-- a': 'Comment.Single' });
  });

  test("comes before Shiki's, or is injected into it", () => {
    expect(lexed({ ...recipe, name: 'ada' }, 'ada')).toMatchObject(expected);
    const injection = { ...recipe, injectTo: ['source.elm'], injectionSelector: 'L:source.elm' };
    expect(lexed(injection, 'elm')).toMatchObject({ sauté: 'Keyword' });
  });

  test('a bad pattern fails the block alone', () => {
    const broken = textmate({ grammars: [{ scopeName: 'source.broken', patterns: [{ match: '(', name: 'a' }] }] });
    const { html, problems } = fence('text\n', 'broken', broken);
    expect([textOf(html), problems]).toEqual(['text\n', ['lexer-failed']]);
  });

  test.each([
    [() => ({ grammars: [join(folder, 'none.json')] }), /none\.json cannot be read: there is no such file/],
    [() => ({ grammars: [file('bad.json', '{')] }), /bad\.json is not valid JSON/],
    [() => ({ grammars: [file('a.tmLanguage', '<?xml')] }), /Convert it to JSON/],
    [() => ({ grammars: [{ name: 'a' }] }), /is no TextMate grammar/],
    [() => ({ grammars: [{ ...recipe, aliases: 'a' }] }), /"aliases" must be a list of strings/],
    [() => ({ grammars: 'a.json' }), /takes a list/],
    [() => ({ grammar: [] }), /Did you mean "grammars"/],
  ])('a mistake in the options throws at once: %#', (options, message) => {
    expect(() => textmate(options())).toThrow(message);
  });
});
