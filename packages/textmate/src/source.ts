import { didYouMean, type Lexer, type LexerSource, OptionError, quote } from '@fencelight/core';
import { compileGrammar } from './compile.js';
import { namesOf, readGrammars, type TextMateGrammar } from './grammar.js';
import { grammarLexer } from './lexer.js';
import { loadPeers } from './peers.js';

export interface TextMateOptions {
  /** Your own grammars: objects, or paths of .tmLanguage.json files. They come before Shiki's. */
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

/** Shiki's languages and your own TextMate grammars, each loaded on first use. For `languages` or `registerLexer`. */
export function textmate(options: TextMateOptions = {}): LexerSource {
  const own = ownGrammars(options);
  const peers = loadPeers();
  const lexers = new Map<TextMateGrammar, Lexer>();
  return {
    findLexer(given: string): Lexer | undefined {
      const name = given.toLowerCase();
      const grammar =
        own.findLast((each) => namesOf(each).includes(name)) ??
        peers.bundle(name).at(-1) ??
        own.findLast(({ fileTypes }) => fileTypes?.some((type) => type.toLowerCase() === name));
      if (!grammar) return undefined;
      const lexer = lexers.get(grammar) ?? grammarLexer(grammar, () => compileGrammar(grammar, own, peers));
      lexers.set(grammar, lexer);
      return lexer;
    },
  };
}
