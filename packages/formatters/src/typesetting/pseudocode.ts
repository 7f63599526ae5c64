import { anyOf, regexps } from './regexps.js';
import { trim } from './text.js';
import { bold, mathItalic, type Typeset, verbatim } from './verbatim.js';

/** The options of `pseudocode`: which words and symbols it sets, and how. */
export interface PseudocodeOptions {
  /** Words to set as keywords, in place of the usual ones. */
  readonly keywords?: Iterable<string>;
  /** The LaTeX for each symbol, in place of the usual table. */
  readonly symbols?: Readonly<Record<string, string>>;
  /** The LaTeX for words that are printed as symbols. There are none by default. */
  readonly keywordSymbols?: Readonly<Record<string, string>>;
  /** Runs on the text first. By default it drops the newlines at both ends. */
  readonly trim?: (text: string) => string;
  /** What a word is, with its subscripts. */
  readonly identifier?: RegExp;
  /** What splits an identifier from its subscripts, `_` by default. Empty turns subscripts off. */
  readonly separator?: RegExp | string;
  /** `bold` by default. */
  readonly styleKeyword?: Typeset;
  /** `mathItalic` by default. */
  readonly styleIdentifier?: Typeset;
  /** `verbatim` by default. */
  readonly styleRest?: Typeset;
}

const KEYWORDS =
  'algorithm and begin break case continue do downto each else end for foreach function if in let loop not of or ' +
  'procedure repeat return then to until while';

const SYMBOLS = {
  '<-': '\\ensuremath{\\leftarrow}',
  '->': '\\ensuremath{\\rightarrow}',
  '<->': '\\ensuremath{\\leftrightarrow}',
  '=>': '\\ensuremath{\\Rightarrow}',
  '<=': '\\ensuremath{\\leq}',
  '>=': '\\ensuremath{\\geq}',
  '!=': '\\ensuremath{\\neq}',
  '<>': '\\ensuremath{\\neq}',
  '-': '\\ensuremath{-}',
};

/** Typesets an algorithm: keywords bold, identifiers in math italic, and `x_i_j` with a subscript. */
export function pseudocode(text: string, options: PseudocodeOptions = {}): string {
  const { identifier = /\p{L}[\p{L}\p{M}\p{N}_]*/u, separator = '_' } = options;
  const { styleKeyword = bold, styleIdentifier = mathItalic, styleRest = verbatim } = options;
  const keywords = new Set(options.keywords ?? KEYWORDS.split(' '));
  const symbols = new Map(Object.entries(options.symbols ?? SYMBOLS));
  const keywordSymbols = new Map(Object.entries(options.keywordSymbols ?? {}));

  function known(word: string): string | undefined {
    return keywordSymbols.get(word) ?? symbols.get(word) ?? (keywords.has(word) ? styleKeyword(word) : undefined);
  }
  function subscripted(word: string): string {
    const parts = separator === '' ? [word] : word.split(separator);
    if (parts.length === 1 || parts.includes('')) return styleIdentifier(word);
    const [base, ...subscripts] = parts.map((part) => known(part) ?? styleIdentifier(part));
    // A subscript in text mode takes whatever the styles and tables give, $...$ included.
    return `${base}\\textsubscript{${subscripts.join(',')}}`;
  }

  return regexps(
    [
      [identifier, (word) => known(word) ?? subscripted(word)],
      [new RegExp(anyOf(symbols.keys())), (symbol) => symbols.get(symbol) as string],
    ],
    styleRest,
    options.trim ? options.trim(text) : trim(text, '\r\n'),
  );
}
