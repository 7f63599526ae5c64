import { NotFoundError } from '../errors.js';
import type { Filter, Lexer, Options } from '../interfaces.js';
import { languageOf } from '../lexer/language.js';
import { configure } from '../lexer/lexer.js';
import { text } from '../lexer/text.js';
import { didYouMean, quote } from '../messages.js';
import { filenameFit } from './filenames.js';
import { Names, shareShelf } from './names.js';
import { type LexerSource, registered, Shelf } from './shelf.js';

/** The languages and filters that an entry or a plugin knows, and the ways to find them. */
export class Registry extends Names {
  constructor(
    shelves: readonly Shelf[],
    /** More to say about a name that is not known. */
    private readonly advise?: (name: string) => string | undefined,
  ) {
    super(shelves);
  }

  /** What users have registered, over the given built-in lexers and filters. */
  static of(lexers: Lexer[], filters: Filter[] = [], advise?: Registry['advise']): Registry {
    return new Registry([registered, new Shelf([text, ...lexers], filters)], advise);
  }

  /** Lets every lexer's `withOptions` find this registry's built-in lexers and filters. */
  share(): this {
    const shelf = this.shelves[this.shelves.length - 1];
    shareShelf(
      shelf,
      [...shelf.lexers.values()].some((lexer) => languageOf(lexer).load),
    );
    return this;
  }

  /** This registry with more lexers in front. */
  with(lexers: Iterable<Lexer | LexerSource>): Registry {
    return new Registry([new Shelf(lexers), ...this.shelves], this.advise);
  }

  lexers(): Lexer[] {
    const all = ([] as Lexer[]).concat(...this.shelves.map((shelf) => [...shelf.lexers.values()]));
    return all.filter((lexer) => this.current(lexer) === lexer);
  }

  getByName(name: string, options?: Options): Lexer {
    const lexer = typeof name === 'string' ? this.findByName(name) : undefined;
    if (!lexer) throw new NotFoundError(this.explainUnknown(name));
    return options === undefined ? lexer : configure(lexer, options, this);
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
}
