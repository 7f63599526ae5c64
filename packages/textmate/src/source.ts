import { didYouMean, type Lexer, type LexerSource, OptionError, quote } from '@fencelight/core';
import type { Bundle } from './collections.js';
import { compileGrammar } from './compile.js';
import { namesOf, readGrammars, type TextMateGrammar } from './grammar.js';
import { grammarLexer } from './lexer.js';
import { loadPeers, type Peers } from './peers.js';

/** The options of `textmate`. */
export interface TextMateOptions {
  /** Your own grammars: objects, or paths of .tmLanguage.json files. They come before the packages'. */
  readonly grammars?: readonly (TextMateGrammar | readonly TextMateGrammar[] | string | URL)[];
}

function ownGrammars(options: TextMateOptions): TextMateGrammar[] {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new OptionError(`textmate takes an object such as { grammars: […] }, not ${quote(options)}.`);
  }
  const { grammars = [], ...others } = options;
  for (const name of Object.keys(others)) {
    const hint = didYouMean(name, ['grammars']) || ' It takes grammars.';
    throw new OptionError(`textmate has no option ${quote(name)}.${hint}`);
  }
  if (!Array.isArray(grammars)) throw new OptionError(`The option "grammars" takes a list, not ${quote(grammars)}.`);
  return grammars.flatMap(readGrammars);
}

/** The user's names come first, then Shiki's, the user's file types, and starry-night, which is slow to ask. */
function findBundle(name: string, own: readonly TextMateGrammar[], peers: Peers): Bundle {
  const named = own.findLast((each) => namesOf(each).includes(name));
  if (named) return [named];
  const shiki = peers.shiki.byName(name);
  if (shiki.length > 0) return shiki;
  const typed = own.findLast(({ fileTypes }) => fileTypes?.some((type) => type.toLowerCase() === name));
  return typed ? [typed] : (peers.starryNight?.byName(name) ?? []);
}

/** The languages of Shiki, of starry-night and of your own TextMate grammars. For `languages` or `registerLexer`. */
export function textmate(options: TextMateOptions = {}): LexerSource {
  const own = ownGrammars(options);
  const peers = loadPeers();
  const lexers = new Map<TextMateGrammar, Lexer>();
  return {
    findLexer(given: string): Lexer | undefined {
      const bundle = findBundle(given.toLowerCase(), own, peers);
      const grammar = bundle.at(-1);
      if (!grammar) return undefined;
      const lexer = lexers.get(grammar) ?? grammarLexer(grammar, () => compileGrammar(bundle, own, peers));
      lexers.set(grammar, lexer);
      return lexer;
    },
  };
}
