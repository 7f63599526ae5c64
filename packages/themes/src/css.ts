import { OptionError, quote, STANDARD_TYPES } from '@fencelight/core';
import { resolveTheme } from './registry.js';
import { styleToCss, type Theme } from './theme.js';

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
 * or the html formatter's output, also in a `pre` of the user's own. It adds no specificity.
 */
export const IS_CODE = ':where([data-language], pre, code, :has(> pre, > table pre))';

type Rules = Map<string, string[]>;

/** What undoes each declaration of a token. */
const RESETS = [
  'color: inherit',
  'background-color: transparent',
  'border: 0',
  'font-weight: inherit',
  'font-style: inherit',
  'text-decoration: none',
];
const SAYS_DARK = ':root:is([data-theme="dark"], .dark)';
const DOES_NOT_SAY_LIGHT = ':root:not([data-theme="light"], .light)';

const property = (declaration: string): string => declaration.slice(0, declaration.indexOf(':'));

/** Declarations by what follows the block's selector. */
function themeRules(theme: Theme, { classprefix = '', nobackground }: CssOptions): Rules {
  // A transparent theme cannot know the page, so it leaves marks to the layout's translucent colours.
  const own = (value: string, onPage: string): string => (theme.definition.transparent ? onPage : value);
  const colors = [`background: ${own(theme.background, 'none')}`, `color: ${own(theme.foreground, 'inherit')}`];
  const scheme = `color-scheme: ${own(theme.dark ? 'dark' : 'light', 'inherit')}`;
  const variables = Object.entries({ muted: theme.muted, ...theme.marks }).map(
    ([name, color]) => `--fencelight-${name}: ${own(color, 'initial')}`,
  );
  const rules: Rules = new Map([
    ['', [...(nobackground ? [] : colors), scheme, ...variables]],
    [' .hll', [`background-color: ${own(theme.marks.highlight, '#4d8df526')}`]],
  ]);
  for (const [type, name] of Object.entries(STANDARD_TYPES)) {
    if (name) rules.set(` .${classprefix}${name}`, styleToCss(theme.style(type)));
  }
  return rules;
}

/** The dark rules, each also undoing what only the light theme sets. */
function overriding(dark: Rules, light: Rules): Rules {
  const entries = [...dark].map(([key, declarations]): [string, string[]] => {
    const lightOnly = (light.get(key) ?? []).map(property).filter((name) => !declarations.map(property).includes(name));
    return [key, [...declarations, ...RESETS.filter((reset) => lightOnly.includes(property(reset)))]];
  });
  return new Map(entries);
}

function print(rules: Rules, selectorFor: (suffix: string) => string, indent = ''): string {
  const written = [...rules].filter(([suffix, declarations]) => declarations.length > 0 && selectorFor(suffix) !== '');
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
    // A token's rule keeps the shape that Pygments gives it.
    const guard = options.selector === undefined && suffix === '' ? IS_CODE : '';
    const whole = `${ancestor} ${guard}${asOne(selector)}${suffix}`.trim();
    return weak ? `:where(${whole})` : whole;
  };
  const light = themeRules(resolveTheme(theme), options);
  if (dark === undefined) return print(light, under(''));
  const night = overriding(themeRules(resolveTheme(dark), options), light);
  const bySelector = print(night, under(darkSelector ? asOne(darkSelector) : `:where(${SAYS_DARK})`));
  if (darkSelector) return print(light, under('')) + bySelector;
  const byPreference = print(night, under(`:where(${DOES_NOT_SAY_LIGHT})`), '  ');
  return `${print(light, under(''))}@media (prefers-color-scheme: dark) {\n${byPreference}}\n${bySelector}`;
}
