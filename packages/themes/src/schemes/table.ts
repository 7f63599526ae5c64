import { STANDARD_TYPES } from '@fencelight/core';
import type { ThemeDefinition } from '../theme.js';

/** What nearly every scheme does with prose. */
const PROSE = 'ge: italic\n gs: bold\n ges: bold italic';

/**
 * Styles from rows such as `k nt: bold #008000`: the CSS classes of some types, and their whole
 * style. A type with no row looks like its parent, and a later row wins.
 */
export function table(rows: string): ThemeDefinition['styles'] {
  const types = new Map<string, string>(Object.entries(STANDARD_TYPES).map(([type, name]) => [name, type]));
  return Object.fromEntries(
    [...`${PROSE}\n${rows}`.matchAll(/(\w[\w ]*):(.*)/g)].flatMap(([, names, style]) =>
      names.split(' ').map((name) => [types.get(name), `noinherit${style}`]),
    ),
  );
}
