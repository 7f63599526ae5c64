// Lexers whose rules come later. The catalogue is made of these.
import type { Lexer } from '../interfaces.js';
import { type Description, isLexer, languageOf } from './language.js';
import { lexerOf } from './lexer.js';

/** A lexer that calls `load` for its rules when they are first needed. */
export function deferLexer(description: Description, load: () => Lexer): Lexer {
  let loaded: Lexer | undefined;
  return lexerOf({
    description,
    lineage() {
      loaded ??= load();
      return languageOf(loaded).lineage();
    },
  });
}

/** A lexer that makes plain text until `loadLexer` has fetched its rules. */
export function lazyLexer(description: Description, fetch: () => Promise<Lexer>): Lexer {
  let loaded: Lexer | undefined;
  return lexerOf({
    description,
    lineage: () => loaded && languageOf(loaded).lineage(),
    async load() {
      loaded ??= await fetch();
    },
  });
}

/** Whether `loadLexer` has nothing left to fetch. */
export function isLoaded(lexer: Lexer): boolean {
  const language = languageOf(lexer);
  return !(language.load && !language.lineage()) && Object.values(lexer.options).filter(isLexer).every(isLoaded);
}

/** Fetches the rules of a lexer, if it is lazy, and of the languages that its options name. */
export async function loadLexer(lexer: Lexer): Promise<void> {
  await Promise.all([languageOf(lexer).load?.(), ...Object.values(lexer.options).filter(isLexer).map(loadLexer)]);
}
