import type { Grammar } from './engine/compile.js';
import { grammarSource } from './engine/grammars.js';
import { inherit, type States } from './grammar/rules.js';
import { COMMON_OPTIONS, type CommonOptions } from './options/common.js';
import type { OptionDeclarations, OptionInputs, Options, OptionValues } from './options/declarations.js';
import { defaultOptions, readGivenOptions } from './options/read.js';
import type { Registry } from './registry.js';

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

/** A definition with those that it extends, the nearest first. */
function lineage(definition: LexerDefinition): LexerDefinition[] {
  return definition.extends ? [definition, ...lineage(definition.extends.definition)] : [definition];
}

function collectStates(definitions: LexerDefinition[], options: OptionValues<OptionDeclarations>): States {
  const states: States = {};
  for (const definition of definitions.toReversed()) {
    for (const [name, rules] of Object.entries(definition.states?.(options) ?? {})) {
      states[name] = rules.flatMap((rule) => (rule === inherit && states[name] ? states[name] : [rule]));
    }
  }
  return states;
}

/** Where `withOptions` looks up the name of a language or a filter: in the entry that carries most, of those loaded. */
export const widest: { registry?: Registry } = {};

let lexerCount = 0;

/** A language with a choice of options. It never changes. */
export class Lexer<Declarations extends OptionDeclarations = OptionDeclarations> {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly filenames: readonly string[];
  readonly aliasFilenames: readonly string[];
  readonly mimetypes: readonly string[];
  /** The value of every option, the common ones included. */
  readonly options: OptionValues<CommonOptions> & Options;
  /** Internal. The options that are this language's own. */
  readonly declarations: OptionDeclarations;
  /** Internal. */
  readonly definition: LexerDefinition;
  private readonly id = lexerCount++;
  private readonly lineage: LexerDefinition[];
  private compiled: (() => Grammar) | undefined = undefined;
  private filler: Lexer | undefined | null = null;

  /** Internal. */
  constructor(definition: LexerDefinition, origin?: Lexer, changes?: Options) {
    this.definition = definition;
    this.name = definition.name;
    this.aliases = definition.aliases;
    this.filenames = definition.filenames ?? [];
    this.aliasFilenames = definition.aliasFilenames ?? [];
    this.mimetypes = definition.mimetypes ?? [];
    this.lineage = lineage(definition);
    this.declarations = { ...definition.extends?.declarations, ...definition.options };
    this.options = origin
      ? { ...origin.options, ...changes }
      : { ...(definition.extends?.options ?? COMMON_DEFAULTS), ...defaultOptions(definition.options ?? {}) };
  }

  /** The same language with other options. Throws an `OptionError` for a bad one. */
  withOptions(options: OptionInputs<Declarations & CommonOptions>): Lexer<Declarations> {
    return this.configure(options, widest.registry);
  }

  /** How likely a text is to be in this language, from 0 to 1. */
  analyse(text: string): number {
    return Math.max(0, Math.min(1, Number(this.definition.analyse?.(text)) || 0));
  }

  /** Internal. As `withOptions`; the registry resolves the names of languages and filters. */
  configure(options: Options, registry?: Registry): Lexer<Declarations> {
    const changes = readGivenOptions(this.name, { ...this.declarations, ...COMMON_OPTIONS }, options, registry);
    return new Lexer(this.definition, this as Lexer, changes);
  }

  /** Internal. The values of the language's own options, spelled out. */
  get choice(): string {
    const own = Object.keys(this.declarations).map((name) => this.options[name]);
    return JSON.stringify(own.map((value) => (value instanceof Lexer ? value.id : value)));
  }

  /** Internal. */
  get grammar(): Grammar {
    this.compiled ??= grammarSource({
      name: this.name,
      family: this.definition,
      choice: this.choice,
      ignoreCase: this.lineage.find((each) => each.ignoreCase !== undefined)?.ignoreCase ?? false,
      states: () => collectStates(this.lineage, this.values),
    });
    return this.compiled();
  }

  /** Internal. */
  get delegate(): Lexer | undefined {
    if (this.filler === null) this.filler = this.lineage.find((each) => each.delegate)?.delegate?.(this.values);
    return this.filler;
  }

  /** Internal. */
  startState(text: string): string | undefined {
    for (const definition of this.lineage) if (definition.start) return definition.start(this.values, text);
    return undefined;
  }

  private get values(): OptionValues<OptionDeclarations> {
    return this.options as OptionValues<OptionDeclarations>;
  }
}

const COMMON_DEFAULTS = defaultOptions(COMMON_OPTIONS);

export function defineLexer<const Declarations extends OptionDeclarations = Record<never, never>>(
  definition: LexerDefinition<Declarations>,
): Lexer<Declarations> {
  const { name, aliases, states } = definition;
  if (typeof name !== 'string' || !Array.isArray(aliases) || aliases.length === 0) {
    throw new TypeError('A lexer needs a name and at least one alias.');
  }
  if (typeof states !== 'function' && !definition.extends) {
    throw new TypeError(`${name} needs "states": a function that returns the rules of each state.`);
  }
  return new Lexer(definition as LexerDefinition);
}
