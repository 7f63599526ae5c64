import type { Filter, FilterToken, OptionDeclarations, Options, OptionValues } from '../interfaces.js';
import { readOptions } from '../options/read.js';

/** What `defineFilter` takes: a name, any options, and a function from tokens to tokens. */
export interface FilterDefinition<Declarations extends OptionDeclarations> {
  readonly name: string;
  readonly description?: string;
  readonly options?: Declarations;
  filter(tokens: Iterable<FilterToken>, options: OptionValues<Declarations>): Iterable<FilterToken>;
}

/** As `defineFilter`. `screen` sees the given options first, for rules that a declaration cannot state. */
export function defineScreenedFilter<const Declarations extends OptionDeclarations>(
  definition: FilterDefinition<Declarations>,
  screen: (given: Options) => Options,
): Filter<Declarations> {
  const { name, description = '', options: declarations = {} as Declarations } = definition;
  function configure(given: Options): Filter<Declarations> {
    const options = readOptions(`The filter ${name}`, declarations, screen(given));
    return {
      name,
      description,
      declarations,
      filter: (tokens) => definition.filter(tokens, options),
      withOptions: (more) => configure({ ...given, ...more }),
    };
  }
  return configure({});
}

/** Makes a filter. Put it into a lexer's option `filters`, or give it to `registerFilter` to use it by name. */
export function defineFilter<const Declarations extends OptionDeclarations = Record<never, never>>(
  definition: FilterDefinition<Declarations>,
): Filter<Declarations> {
  return defineScreenedFilter(definition, (given) => given);
}
