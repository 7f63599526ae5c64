import { fenceToHtml, findLexerByName, findLexerForFilename, lex } from '@fencelight/api';
import { languageAliasNames, languageNames } from '@shikijs/langs';
import { all } from '@wooorm/starry-night';
import { describe, expect, test } from 'vitest';
import { textmate } from '../src/index.js';
import { loadPeers } from '../src/peers.js';

const shiki = [...languageNames, ...languageAliasNames];
const starryNight = all.flatMap(({ names }) => names);

function diagnostics(info, settings = {}) {
  const messages = [];
  fenceToHtml('a\n', info, { ...settings, onDiagnostic: ({ message }) => messages.push(message) });
  return messages;
}

describe('the advice', () => {
  test('has the names that the packages know and we lack', async () => {
    // In a fence, a bracket starts the options.
    const isLacking = (name) => !findLexerByName(name) && !findLexerForFilename(name) && !name.includes('(');
    // A grammar that is only injected into others is no language.
    const isLanguage = (name) => !loadPeers().shiki.byName(name).at(-1).injectTo;
    const listed = (names) => `\`\n${`${[...new Set(names)].sort().join(' ')} `.replace(/(.{1,120}) /g, '$1\n')}\``;
    const file = `// The languages that only fencelight/textmate has.
// Written by \`npx vitest run packages/textmate/test/long-tail --update\`.

export const SHIKI_NAMES = ${listed(shiki.filter(isLacking).filter(isLanguage))};

export const STARRY_NIGHT_NAMES = ${listed(starryNight.filter((name) => isLacking(name) && !shiki.includes(name)))};
`;
    await expect(file).toMatchFileSnapshot('../../api/src/kits/long-tail-names.ts');
  }, 60_000);

  test('names the package, and the line to add', () => {
    const line = String.raw`.*"fencelight/textmate".*languages: \[textmate\(\)\].*\.$`;
    expect(diagnostics('Wenyan')[0]).toMatch(new RegExp(` Shiki has${line}`));
    expect(diagnostics('clarion')[0]).toMatch(new RegExp(` starry-night has.*npm install @wooorm/starry-night${line}`));
  });

  test.each(['clario', 'constructor', 'pyhton'])('is not given for %s', (name) => {
    expect(diagnostics(name)).toEqual([expect.not.stringContaining('textmate')]);
  });
});

describe("starry-night's grammars", () => {
  const source = textmate();
  const typesOf = (code, lexer) => Object.fromEntries([...lex(code, lexer)].map(({ value, type }) => [value, type]));

  test('make more than 700 languages', () => {
    const lexers = starryNight.map((name) => source.findLexer(name));
    expect(lexers).not.toContain(undefined);
    expect(new Set([...lexers, ...languageNames.map((name) => source.findLexer(name))]).size).toBeGreaterThan(700);
  }, 60_000);

  test('give token types', () => {
    expect(diagnostics('pike', { languages: [source] })).toEqual([]);
    expect(typesOf('return 42; // why\n', source.findLexer('pike'))).toMatchObject({
      return: 'Keyword',
      42: 'Number.Integer',
      '// why': 'Comment.Single',
    });
  });

  test('are found in any case and by an ending, after Shiki', () => {
    expect(source.findLexer('CLW')).toBe(source.findLexer('clarion'));
    expect(source.findLexer('wenyan').name).toBe('Wenyan');
  });

  test('bring the grammars that they include', () => {
    expect(typesOf('<% return 1 %>\n', source.findLexer('ejs'))).toMatchObject({ return: 'Keyword' });
  });

  test('may be included by your own', () => {
    const own = { scopeName: 'source.mine', patterns: [{ include: 'source.pike' }] };
    expect(typesOf('return\n', textmate({ grammars: [own] }).findLexer('mine'))).toMatchObject({ return: 'Keyword' });
  }, 60_000);
});
