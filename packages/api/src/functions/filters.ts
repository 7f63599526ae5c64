import { builtinFilters, type Filter, type OptionDeclarations, type Options, Registry } from '@fencelight/core';

/** What `getAllFilters` tells of a filter. */
export interface FilterInfo {
  name: string;
  description: string;
  options: OptionDeclarations;
}

/** These two see the built-in filters from every entry, which is how a user of /core gets one. */
const withFilters = (): Registry => Registry.of([], builtinFilters);

/** The filter of this name, for a lexer's option `filters`. Throws a `NotFoundError` or an `OptionError`. */
export function getFilterByName(name: string, options?: Options): Filter {
  return withFilters().getFilter(name, options);
}

/** The name, description and options of every filter, built in or registered. */
export function getAllFilters(): FilterInfo[] {
  return withFilters()
    .filters()
    .map(({ name, description, declarations }) => ({ name, description, options: { ...declarations } }));
}
