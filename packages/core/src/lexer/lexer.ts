import type { Lexer, OptionDeclarations, Options } from '../interfaces.js';
import { COMMON_OPTIONS } from '../options/common.js';
import { defaultOptions, readGivenOptions } from '../options/read.js';
import { everyEntry, type Names } from '../registry/names.js';
import type { LexerDefinition } from './definition.js';
import { describeLexer, type Language, languageOf } from './language.js';

const COMMON_DEFAULTS = defaultOptions(COMMON_OPTIONS);

/** A language and the options chosen for it. What is compiled from the two is the engine's to keep. */
class ChosenLanguage implements Lexer {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly filenames: readonly string[];
  readonly aliasFilenames: readonly string[];
  readonly mimetypes: readonly string[];
  readonly options: Lexer['options'];

  constructor(
    readonly language: Language,
    options: Options,
  ) {
    const { description } = language;
    this.name = description.name;
    this.aliases = description.aliases;
    this.filenames = description.filenames;
    this.aliasFilenames = description.aliasFilenames;
    this.mimetypes = description.mimetypes;
    this.options = options as Lexer['options'];
  }

  withOptions(options: Options): Lexer {
    return configure(this, options, everyEntry);
  }

  analyse(text: string): number {
    return Math.max(0, Math.min(1, Number(this.language.lineage()?.[0].analyse?.(text)) || 0));
  }
}

/** A language with its default options. */
export function lexerOf(language: Language): Lexer {
  const { declarations, presets } = language.description;
  return new ChosenLanguage(language, { ...COMMON_DEFAULTS, ...defaultOptions(declarations), ...presets });
}

/** As `withOptions`, given where the names of languages and filters are looked up. */
export function configure(lexer: Lexer, options: Options, names: Names): Lexer {
  const declarations = { ...describeLexer(lexer).declarations, ...COMMON_OPTIONS };
  const changes = readGivenOptions(lexer.name, declarations, options, names);
  return new ChosenLanguage(languageOf(lexer), { ...lexer.options, ...changes });
}

/** Makes a lexer from its names and states. Put it into the setting `languages`, or give it to `registerLexer`. */
export function defineLexer<const Declarations extends OptionDeclarations = Record<never, never>>(
  definition: LexerDefinition<Declarations>,
): Lexer<Declarations> {
  const { name, aliases, filenames = [], aliasFilenames = [], mimetypes = [], states, extends: parent } = definition;
  if (typeof name !== 'string' || !Array.isArray(aliases) || aliases.length === 0) {
    throw new TypeError('A lexer needs a name and at least one alias.');
  }
  if (typeof states !== 'function' && !parent) {
    throw new TypeError(`${name} needs "states": a function that returns the rules of each state.`);
  }
  const declarations = { ...(parent && describeLexer(parent).declarations), ...definition.options };
  const defaults: Options = { ...COMMON_DEFAULTS, ...defaultOptions(declarations) };
  const inherited = Object.entries(parent?.options ?? {}).filter(
    ([option, value]) => value !== defaults[option] && !definition.options?.[option],
  );
  let lineage: LexerDefinition[] | undefined;
  return lexerOf({
    description: {
      name,
      aliases,
      filenames,
      aliasFilenames,
      mimetypes,
      declarations,
      presets: Object.fromEntries(inherited),
    },
    lineage() {
      if (lineage) return lineage;
      const ancestors = parent ? languageOf(parent).lineage() : [];
      lineage = ancestors && [definition as LexerDefinition, ...ancestors];
      return lineage;
    },
  }) as Lexer<Declarations>;
}
