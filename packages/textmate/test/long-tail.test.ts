import { findLexerByName, findLexerForFilename } from '@fencelight/api';
import { languageAliasNames, languageNames } from '@shikijs/langs';
import { expect, test } from 'vitest';
import { adviseOnLongTail, LONG_TAIL } from '../../api/src/kits/long-tail.js';
import { loadPeers } from '../src/peers.js';

const shiki = [...languageNames, ...languageAliasNames];

test('every language that Shiki has and we lack gets the advice', () => {
  const missed = shiki.filter(
    (name) => !findLexerByName(name) && !findLexerForFilename(name) && !adviseOnLongTail(name),
  );
  // A grammar that is only injected into others is no language.
  expect(missed.filter((name) => !loadPeers().bundle(name).at(-1).injectTo)).toEqual([]);
});

test('only those get it', () => {
  expect(LONG_TAIL.match(/\S+/g).filter((name) => !shiki.includes(name) || findLexerByName(name))).toEqual([]);
  expect(adviseOnLongTail('Ada')).toMatch(/^ Shiki .*"fencelight\/textmate".*languages: \[textmate\(\)\].*\.$/);
  for (const name of ['', 'ad', 'ada adoc', 'constructor']) expect(adviseOnLongTail(name)).toBeUndefined();
});
