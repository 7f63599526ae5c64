import { OptionError, quote, STANDARD_TYPES } from '@fencelight/core';
import { type Layers, type TokenRule, tokenRules } from './cascade.js';
import { resolveTheme } from './registry.js';
import type { Theme } from './theme.js';

export interface CssOptions {
  /** What the blocks match; by default, each `.highlight` that is code. Empty gives bare token classes. */
  readonly selector?: string;
  /** A second theme, for dark mode. */
  readonly dark?: Theme | string;
  /**
   * What an ancestor of the blocks matches in dark mode. Without it, dark mode follows
   * `prefers-color-scheme`, unless the root element has `data-theme` or the class `light` or `dark`.
   */
  readonly darkSelector?: string;
  /** Goes before each token's class. */
  readonly classprefix?: string;
  /** Leaves out the block's own colours. */
  readonly nobackground?: boolean;
}

/**
 * Goes before `.highlight`, a class that other tools use too, to tell code from the rest: a block, inline code,
 * or the html formatter's output, also in a `pre` of the user's own. It adds no specificity. The class comes before
 * `:has`, or Chromium would try that on a block's ancestors, and restyle them all whenever the block grows.
 */
export const IS_CODE = ':where([data-language], pre, code, .highlight:has(> pre, > table pre))';

/** Declarations, after what follows the block's selector. */
type Rules = [suffix: string, declarations: readonly string[]][];

const SAYS_DARK = ':root:is([data-theme="dark"], .dark)';
const DOES_NOT_SAY_LIGHT = ':root:not([data-theme="light"], .light)';

function blockRules(theme: Theme, { nobackground }: CssOptions): Rules {
  // A transparent theme cannot know the page, so it leaves marks to the layout's translucent colours.
  const own = (value: string, onPage: string): string => (theme.definition.transparent ? onPage : value);
  const colors = [`background: ${own(theme.background, 'none')}`, `color: ${own(theme.foreground, 'inherit')}`];
  const scheme = `color-scheme: ${own(theme.dark ? 'dark' : 'light', 'inherit')}`;
  const variables = Object.entries({ muted: theme.muted, ...theme.marks }).map(
    ([name, color]) => `--fencelight-${name}: ${own(color, 'initial')}`,
  );
  return [
    ['', [...(nobackground ? [] : colors), scheme, ...variables]],
    [' .hll', [`background-color: ${own(theme.marks.highlight, '#4d8df526')}`]],
  ];
}

/** Undoes the tokens' styles of style.css, so that none shows through. It weighs less than a token's rule. */
function resetRule(): Rules[number] {
  const classes = Object.values(STANDARD_TYPES).flatMap((name) => (name ? `.${name}` : []));
  return [` :where(${classes})`, ['color: inherit', 'font-weight: inherit', 'font-style: inherit']];
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

const anyOf = (selectors: string[]): string => (selectors.length > 1 ? `:is(${selectors.join(', ')})` : selectors[0]);
const cssString = (text: string): string =>
  `"${text.replace(/[^\w+#.-]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;

/** One selector for the tokens of some rules, with the weight of one class. */
function selectorOf(rules: TokenRule[], classprefix: string): string {
  const places = groupBy(rules, ({ name }) => name).map(([name, own]) => {
    const blocks = own.map(({ language }) => `[data-language=${cssString(language)}]`);
    return { name: `.${classprefix}${name}`, place: own[0].language && `:where(${anyOf(blocks)} *)` };
  });
  return anyOf(groupBy(places, ({ place }) => place).map(([place, all]) => anyOf(all.map(({ name }) => name)) + place));
}

/** A standard type's rule keeps the shape that Pygments gives it. The others share a rule where they can. */
function layerRules([standard, ...others]: Layers, { classprefix = '' }: CssOptions): Rules {
  const shared = others.flatMap((layer) => groupBy(layer, ({ declarations }) => declarations.join()));
  const groups = [...standard.map((rule) => [rule]), ...shared.map(([, rules]) => rules)];
  return groups.map((rules) => [` ${selectorOf(rules, classprefix)}`, rules[0].declarations]);
}

function print(rules: Rules, selectorFor: (suffix: string) => string, indent = ''): string {
  const written = rules.filter(([suffix]) => selectorFor(suffix) !== '');
  return written
    .map(([suffix, declarations]) => `${indent}${selectorFor(suffix)} { ${declarations.join('; ')} }\n`)
    .join('');
}

function checkSelector(name: string, value: string | undefined, allowed: RegExp): void {
  if (value === undefined || (typeof value === 'string' && allowed.test(value))) return;
  throw new OptionError(`The option "${name}" must be part of a CSS selector, not ${quote(value)}.`);
}

/** A selector list as one selector. */
const asOne = (selector: string): string => (selector.includes(',') ? `:is(${selector})` : selector);

/**
 * The colours of a theme, or of a light and a dark one, as CSS. A `weak` sheet has no
 * specificity, so that any other theme overrides it.
 */
export function themeCss(theme: Theme | string, options: CssOptions = {}, weak = false): string {
  const { selector = '.highlight', dark, darkSelector } = options;
  checkSelector('selector', selector, /^(?!.*\/\*)[^{}<;]*$/s);
  checkSelector('darkSelector', darkSelector, /^(?!.*\/\*)[^{}<;]+$/s);
  checkSelector('classprefix', options.classprefix, /^[\w-]*$/);
  const under = (ancestor: string) => (suffix: string) => {
    if (selector === '' && suffix === '') return '';
    const guard = options.selector === undefined && suffix === '' ? IS_CODE : '';
    const whole = `${ancestor} ${guard}${asOne(selector)}${suffix}`.trim();
    return weak ? `:where(${whole})` : whole;
  };
  const themes = (dark === undefined ? [theme] : [theme, dark]).map(resolveTheme);
  const resets = weak || selector === '' || options.classprefix ? [] : [resetRule()];
  const [light, night] = tokenRules(themes).map((layers, i) => [
    ...blockRules(themes[i], options),
    ...(i === 0 ? resets : []),
    ...layerRules(layers, options),
  ]);
  if (!night) return print(light, under(''));
  const bySelector = print(night, under(darkSelector ? asOne(darkSelector) : `:where(${SAYS_DARK})`));
  if (darkSelector) return print(light, under('')) + bySelector;
  const byPreference = print(night, under(`:where(${DOES_NOT_SAY_LIGHT})`), '  ');
  return `${print(light, under(''))}@media (prefers-color-scheme: dark) {\n${byPreference}}\n${bySelector}`;
}
