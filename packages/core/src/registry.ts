import { NotFoundError, OptionError } from './errors.js';
import { filenameFit } from './filenames.js';
import type { Filter } from './filters/filter.js';
import { type Lexer, widest } from './lexer.js';
import { didYouMean, quote } from './messages.js';
import type { OptionDeclarations, OptionInputs, Options } from './options/declarations.js';
import { parseCall } from './options/literals.js';
import { text } from './text.js';

/** Supplies lexers by name, on demand. It is asked only for names that no known lexer has. */
export interface LexerSource {
  findLexer(name: string): Lexer | undefined;
}

/** A set of lexers and filters. A later one replaces an earlier one of the same name. */
export class Shelf {
  /** Goes up at every change, so that what was worked out from a shelf can be dropped. */
  version = 0;
  readonly lexers = new Map<string, Lexer>();
  readonly aliases = new Map<string, Lexer>();
  readonly sources: LexerSource[] = [];
  readonly filters = new Map<string, Filter>();

  constructor(lexers: Iterable<Lexer | LexerSource> = [], filters: Iterable<Filter> = []) {
    for (const lexer of lexers) this.addLexer(lexer);
    for (const filter of filters) this.addFilter(filter);
  }

  addLexer(lexer: Lexer | LexerSource): void {
    if (typeof lexer !== 'object' || lexer === null || !('findLexer' in lexer || 'withOptions' in lexer)) {
      throw new TypeError(`Expected a lexer made by defineLexer, not ${quote(lexer)}.`);
    }
    this.version++;
    if ('findLexer' in lexer) this.sources.push(lexer);
    else {
      this.lexers.set(lexer.name, lexer);
      for (const alias of lexer.aliases) this.aliases.set(alias.toLowerCase(), lexer);
    }
  }

  addFilter(filter: Filter): void {
    this.version++;
    this.filters.set(filter.name.toLowerCase(), filter);
  }
}

/** What `registerLexer` and `registerFilter` have added. Every entry of the package sees it. */
export const registered = new Shelf();

export function registerLexer(lexer: Lexer | LexerSource): void {
  registered.addLexer(lexer);
}

export function registerFilter(filter: Filter): void {
  registered.addFilter(filter);
}

/** Finds lexers and filters on a row of shelves, the first of which wins. */
export class Registry {
  constructor(
    private readonly shelves: readonly Shelf[],
    /** More to say about a name that is not known. */
    private readonly advise?: (name: string) => string | undefined,
  ) {}

  /** What users have registered, over the given built-in lexers and filters. */
  static of(lexers: Lexer[], filters: Filter[] = [], advise?: Registry['advise']): Registry {
    const registry = new Registry([registered, new Shelf([text, ...lexers], filters)], advise);
    if (lexers.length > 0 || !widest.registry) widest.registry = registry;
    return registry;
  }

  /** This registry with more lexers in front. */
  with(lexers: Iterable<Lexer | LexerSource>): Registry {
    return new Registry([new Shelf(lexers), ...this.shelves], this.advise);
  }

  lexers(): Lexer[] {
    const all = ([] as Lexer[]).concat(...this.shelves.map((shelf) => [...shelf.lexers.values()]));
    return all.filter((lexer) => this.current(lexer) === lexer);
  }

  names(): string[] {
    return ([] as string[]).concat(...this.shelves.map((shelf) => [...shelf.aliases.keys()]));
  }

  findByName(name: string): Lexer | undefined {
    const alias = name.toLowerCase();
    for (const shelf of this.shelves) {
      const lexer = shelf.aliases.get(alias);
      if (lexer) return this.current(lexer);
    }
    for (const source of this.shelves.flatMap((shelf) => shelf.sources)) {
      const lexer = source.findLexer(alias);
      if (lexer) return lexer;
    }
    return undefined;
  }

  getByName(name: string, options?: Options): Lexer {
    const lexer = typeof name === 'string' ? this.findByName(name) : undefined;
    if (!lexer) throw new NotFoundError(this.explainUnknown(name));
    return options === undefined ? lexer : lexer.configure(options, this);
  }

  explainUnknown(name: string): string {
    const advice =
      typeof name === 'string' ? (this.advise?.(name.toLowerCase()) ?? didYouMean(name, this.names())) : '';
    return `The language ${quote(name)} is not known.${advice}`;
  }

  /** The lexers whose patterns fit a file's name best. */
  allForFilename(path: string): Lexer[] {
    const lexers = this.lexers();
    for (const name of new Set([path, path.toLowerCase()])) {
      const fits = lexers.map((lexer) => filenameFit(lexer.filenames, name));
      const best = Math.max(...fits);
      if (best > 0) return lexers.filter((_, i) => fits[i] === best);
    }
    return [];
  }

  findForMimetype(mimetype: string): Lexer | undefined {
    const type = mimetype.split(';', 1)[0].trim().toLowerCase();
    return this.lexers().find((lexer) => lexer.mimetypes.some((each) => each.toLowerCase() === type));
  }

  filters(): Filter[] {
    return [...new Map(this.shelves.flatMap((shelf) => [...shelf.filters].reverse()).reverse()).values()];
  }

  getFilter(name: string, options: Options = {}): Filter {
    const filters = this.filters();
    const filter = filters.find((each) => each.name.toLowerCase() === String(name).toLowerCase());
    if (filter) return filter.withOptions(options as OptionInputs<OptionDeclarations>);
    const names = filters.map((each) => each.name);
    throw new NotFoundError(`The filter ${quote(name)} is not known.${didYouMean(String(name), names)}`);
  }

  /** An item of the `filters` option: `name` or `name(option=value)`. */
  readFilter(call: string): Filter {
    const { name, options } = parseCall(call);
    try {
      return this.getFilter(name, options);
    } catch (error) {
      throw error instanceof NotFoundError ? new OptionError(`In the option "filters": ${error.message}`) : error;
    }
  }

  /** The lexer itself, or the one of the same name that has replaced it. */
  private current(lexer: Lexer): Lexer {
    for (const shelf of this.shelves) {
      const found = shelf.lexers.get(lexer.name);
      if (found) return found;
    }
    return lexer;
  }
}
