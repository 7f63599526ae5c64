import type { States } from '../grammar/rules.js';
import type { Lexer, OptionDeclarations, OptionValues } from '../interfaces.js';

/** What the author of a lexer writes. */
export interface LexerDefinition<Declarations extends OptionDeclarations = OptionDeclarations> {
  readonly name: string;
  /** The names that find this lexer. The first becomes `data-language`. */
  readonly aliases: readonly string[];
  /** Patterns such as `*.ini`. */
  readonly filenames?: readonly string[];
  /** Files that are sometimes in this language. Only guessing considers them. */
  readonly aliasFilenames?: readonly string[];
  readonly mimetypes?: readonly string[];
  readonly options?: Declarations;
  /** A lexer whose states and options this one starts from. */
  readonly extends?: Lexer;
  /** Whether every pattern ignores case. */
  readonly ignoreCase?: boolean;
  /** Called on first use, once for each choice of options. */
  states?(options: OptionValues<Declarations>): States;
  /** A state to start in, above `root`. */
  start?(options: OptionValues<Declarations>, text: string): string | undefined;
  /** The lexer for the text that this one leaves as `Other`. */
  delegate?(options: OptionValues<Declarations>): Lexer | undefined;
  /** How likely a text is to be in this language, from 0 to 1. */
  analyse?(text: string): number;
}
