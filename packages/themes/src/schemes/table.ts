import { FINER_TYPES } from '@fencelight/core/tokens/finer';
import { STANDARD_TYPES } from '@fencelight/core/tokens/standard';
import type { ThemeDefinition } from '../theme.js';

/** What nearly every scheme does with prose. */
const PROSE = 'ge: italic\n gs: bold\n ges: bold italic';

/**
 * Styles from rows such as `k nt Name.Option: bold #008000`: the CSS classes of some types or the names of roles, and
 * their whole style. A type with no row looks like its parent, and a later row wins.
 */
export function table(rows: string): ThemeDefinition['styles'] {
  const types = new Map<string, string>(Object.entries(STANDARD_TYPES).map(([type, name]) => [name, type]));
  const given = [...`${PROSE}\n${rows}`.matchAll(/(\w[\w. ]*):(.*)/g)].flatMap(([, names, style]) =>
    names.split(' ').map((name) => [name, `noinherit${style}`]),
  );
  // Some roles are standard types too. `no` is that type alone, and `Name.Constant` the role.
  const alone = new Set(given.map(([name]) => types.get(name)));
  for (const [name] of given) alone.delete(name);
  const likeParents = [...FINER_TYPES].flatMap(([type, role]) => (alone.has(role) ? [[type, '']] : []));
  return Object.fromEntries([...likeParents, ...given.map(([name, style]) => [types.get(name) ?? name, style])]);
}
