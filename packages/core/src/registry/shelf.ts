import type { Filter, Lexer } from '../interfaces.js';
import { quote } from '../messages.js';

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

/** Adds a lexer, or a source of them, to every entry of the package. It replaces a lexer of the same name. */
export function registerLexer(lexer: Lexer | LexerSource): void {
  registered.addLexer(lexer);
}

/** Lets the option `filters` name this filter, in every entry of the package. */
export function registerFilter(filter: Filter): void {
  registered.addFilter(filter);
}
