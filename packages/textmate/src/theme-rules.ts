export interface RuleSettings {
  readonly foreground?: string;
  readonly background?: string;
  readonly fontStyle?: string;
}

export interface ThemeRule {
  readonly name?: string;
  readonly scope?: string | readonly string[];
  readonly settings?: RuleSettings;
}

interface Selector {
  /** The scope that is styled. */
  readonly last: string;
  /** Scopes that must stand around it, the innermost first. After a `>`, the next must stand directly around. */
  readonly parents: readonly string[];
  readonly settings: RuleSettings;
}

const covers = (prefix: string, scope: string): boolean => `${scope}.`.startsWith(`${prefix}.`);

function standAround(parents: readonly string[], outer: readonly string[]): boolean {
  if (parents.length === 0) return true;
  const isDirect = parents[0] === '>';
  const [parent, ...further] = parents.slice(Number(isDirect));
  const candidates = isDirect ? outer.slice(0, 1) : outer;
  return candidates.some((scope, i) => covers(parent, scope) && standAround(further, outer.slice(i + 1)));
}

/** The less exact first: by the styled scope, then by each parent from the inside, then by their number. */
function byExactness(a: Selector, b: Selector): number {
  const [ours, theirs] = [a, b].map(({ parents }) => parents.filter((parent) => parent !== '>'));
  const byParent = ours.slice(0, theirs.length).map((parent, i) => parent.length - theirs[i].length);
  const byDepth = a.last.split('.').length - b.last.split('.').length;
  return byDepth || byParent.find(Boolean) || a.parents.length - b.parents.length;
}

/** A rule without a scope has one selector, which is empty. */
function selectorsOf({ scope, settings }: ThemeRule): Selector[] {
  const lists = [scope ?? ''].flat().map((list) => String(list).replace(/^,+|,+$/g, ''));
  return lists
    .flatMap((list) => list.split(','))
    .map((text) => {
      const [last, ...parents] = text.trim().split(/\s+/).reverse();
      return { last, parents, settings: settings ?? {} };
    });
}

/** Each property from the last selector that sets it. */
function merged(selectors: readonly Selector[]): RuleSettings {
  const said = selectors.flatMap(({ settings }) => Object.entries(settings));
  return Object.fromEntries(said.filter(([, value]) => typeof value === 'string'));
}

/** What the rules without a scope say of all text. */
export function ruleDefaults(rules: readonly ThemeRule[]): RuleSettings {
  return merged(rules.flatMap(selectorsOf).filter(({ last }) => last === ''));
}

/** Gives what a theme's rules say of a stack of scopes: the more exact selector wins, and then the later. */
export function ruleMatcher(rules: readonly ThemeRule[]): (stack: readonly string[]) => RuleSettings {
  const selectors = rules.flatMap(selectorsOf).sort(byExactness);
  // Every language asks for the same scopes, with its own last part.
  const known = new Map<string, Selector[]>();
  const named = new Set(selectors.map(({ last }) => last));
  function selectorsFor(scope: string): Selector[] {
    if (!named.has(scope)) return scope.includes('.') ? selectorsFor(scope.slice(0, scope.lastIndexOf('.'))) : [];
    if (!known.has(scope))
      known.set(
        scope,
        selectors.filter(({ last }) => covers(last, scope)),
      );
    return known.get(scope) as Selector[];
  }
  return (stack) =>
    merged(
      stack.flatMap((scope, i) => {
        const outer = stack.slice(0, i).reverse();
        return selectorsFor(scope).filter(({ parents }) => standAround(parents, outer));
      }),
    );
}
