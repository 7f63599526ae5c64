// Lexers and filters take options, and an option's value may be a lexer or a filter, so the three stand together.
import type { CommonOptions } from './options/common.js';
import type { Token } from './tokens/types.js';

/** A language with a choice of options. It never changes. */
export interface Lexer<Declarations extends OptionDeclarations = OptionDeclarations> {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly filenames: readonly string[];
  readonly aliasFilenames: readonly string[];
  readonly mimetypes: readonly string[];
  /** The value of every option, the common ones included. */
  readonly options: OptionValues<CommonOptions> & Options;
  /** The same language with other options. Throws an `OptionError` for a bad one. */
  withOptions(options: OptionInputs<Declarations & CommonOptions>): Lexer<Declarations>;
  /** How likely a text is to be in this language, from 0 to 1. */
  analyse(text: string): number;
}

/** A token on its way through filters. Offsets are worked out again after the last one. */
export type FilterToken = Pick<Token, 'type' | 'value'>;

/** Changes a stream of tokens between the lexer and the formatter. */
export interface Filter<Declarations extends OptionDeclarations = OptionDeclarations> {
  readonly name: string;
  readonly description: string;
  readonly declarations: OptionDeclarations;
  filter(tokens: Iterable<FilterToken>): Iterable<FilterToken>;
  withOptions(options: OptionInputs<Declarations>): Filter<Declarations>;
}

interface Declared<Type extends string, Value> {
  readonly type: Type;
  /** Left out where the lexer must tell "not given" from every value. */
  readonly default?: Value;
  readonly description: string;
}

/** One declaration gives an option its validation, its TypeScript type and its row in the docs. */
export type OptionDeclaration =
  | Declared<'boolean', boolean>
  | (Declared<'integer', number> & { readonly min?: number; readonly max?: number })
  | Declared<'string', string>
  | (Declared<'choice', string> & { readonly choices: readonly string[] })
  | Declared<'list', readonly string[]>
  | Declared<'language', Lexer>
  | Declared<'filters', readonly Filter[]>
  | Declared<'encoding', string>;

/** The options that a lexer, filter or formatter takes, by name. */
export type OptionDeclarations = Readonly<Record<string, OptionDeclaration>>;

interface ValueByType {
  boolean: boolean;
  integer: number;
  string: string;
  list: readonly string[];
  language: Lexer;
  filters: readonly Filter[];
  encoding: string;
}

type ValueOf<Declaration extends OptionDeclaration> = Declaration extends { choices: readonly (infer Choice)[] }
  ? Choice
  : ValueByType[Exclude<Declaration['type'], 'choice'>];

/** Options once they have been read. */
export type OptionValues<Declarations extends OptionDeclarations> = {
  readonly [Name in keyof Declarations]: Declarations[Name] extends { default: unknown }
    ? ValueOf<Declarations[Name]>
    : ValueOf<Declarations[Name]> | undefined;
};

/** Options as they may be given: each reader also takes a string. */
export type OptionInputs<Declarations extends OptionDeclarations> = {
  readonly [Name in keyof Declarations]?:
    | ValueOf<Declarations[Name]>
    | string
    | (Declarations[Name]['type'] extends 'filters' ? readonly (Filter | string)[] : never);
};

/** Options for something whose declarations are known only at run time. */
export type Options = Readonly<Record<string, unknown>>;
