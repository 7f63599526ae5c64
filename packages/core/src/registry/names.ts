import { NotFoundError, OptionError } from '../errors.js';
import type { Filter, Lexer, OptionDeclarations, OptionInputs, Options } from '../interfaces.js';
import { didYouMean, quote } from '../messages.js';
import { parseCall } from '../options/literals.js';
import { registered, type Shelf } from './shelf.js';

/** Finds lexers and filters by name on a row of shelves, the first of which wins. */
export class Names {
  constructor(protected readonly shelves: readonly Shelf[]) {}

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
  protected current(lexer: Lexer): Lexer {
    for (const shelf of this.shelves) {
      const found = shelf.lexers.get(lexer.name);
      if (found) return found;
    }
    return lexer;
  }
}

/** After what is registered stand the shelves of the entries that a program has imported. */
const shared = [registered];

/** Where `withOptions` looks names up, since a lexer belongs to no entry. */
export const everyEntry = new Names(shared);

/** Lazy languages go last, since they must hide no ready one. */
export function shareShelf(shelf: Shelf, isLazy: boolean): void {
  shared.splice(isLazy ? shared.length : 1, 0, shelf);
}
