import type { Lexer, OptionDeclarations, Options } from '../interfaces.js';
import type { LexerDefinition } from './definition.js';

/** All that can be said of a language without its rules. It is plain data, so the build can write it out. */
export interface Description extends Pick<Lexer, 'name' | 'aliases' | 'filenames' | 'aliasFilenames' | 'mimetypes'> {
  /** The options that are this language's own. */
  readonly declarations: OptionDeclarations;
  /** Values that stand in for the declared defaults, taken from the lexer that it extends. */
  readonly presets: Options;
}

/** What all the lexers of one language share. */
export interface Language {
  readonly description: Description;
  /** Its definition, and then those that it extends. Undefined until a lazy language is loaded. */
  lineage(): readonly LexerDefinition[] | undefined;
  /** Fetches the rules of a lazy language. */
  load?(): Promise<void>;
}

/** Every lexer has its language, though the public type does not say so. */
export const languageOf = (lexer: Lexer): Language => (lexer as Lexer & { language: Language }).language;

export const describeLexer = (lexer: Lexer): Description => languageOf(lexer).description;

/** The lexer may come from another copy of fencelight, so `instanceof` will not do. */
export const isLexer = (value: unknown): value is Lexer =>
  typeof value === 'object' && value !== null && 'withOptions' in value && 'language' in value;
