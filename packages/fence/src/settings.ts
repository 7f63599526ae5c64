import {
  type CommonOptions,
  didYouMean,
  type Lexer,
  type LexerSource,
  OptionError,
  type OptionInputs,
  type Options,
  quote,
} from '@fencelight/core';
import type { Theme } from '@fencelight/themes';
import type { Diagnostic } from './diagnostic.js';
import { checkPlugin } from './plugins/check.js';
import type { Plugin } from './plugins/plugin.js';
import type { BlockContext, Hook, LineContext } from './render/hooks.js';

/** The same for every adapter. An object is read once, when it is first used. */
export interface Settings {
  /** Site-wide options by language, `'*'` for all. A fence's own win. */
  readonly lexerOptions?: Readonly<Record<string, OptionInputs<CommonOptions> & Options>>;
  /** More lexers, for this plugin alone. */
  readonly languages?: readonly (Lexer | LexerSource)[];
  /** A name for a language or an info string: `{ snippet: 'php(startinline=True)' }`. */
  readonly aliases?: Readonly<Record<string, string>>;
  /** For a fence that names none. Default: `'text'`. */
  readonly defaultLanguage?: string;
  /** Guess the language of a fence that names none, and use `defaultLanguage` when unsure. Default: `false`. */
  readonly guess?: boolean;
  /** Languages left untouched for other plugins. Default: `defaultExclude`. */
  readonly exclude?: readonly string[];
  /** Whether bad options give a plain block or are passed over. Default: `'text'`. */
  readonly onBadOptions?: 'text' | 'ignore';
  /** A diagnostic, or an `Error` token, fails the build. Default: `false`. */
  readonly strict?: boolean;
  /** Is called with each mistake in a document, and its place. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
  /** The most characters that a highlighted block may have. Default: 2,000,000. */
  readonly maxLength?: number;
  /** Number the lines of every block that does not say otherwise. Default: `false`. */
  readonly lineNumbers?: boolean;
  /** Act on comments such as `[!code ++]`. Default: `true`. */
  readonly notations?: boolean;
  /** Highlight inline `code{:js}` and `#!js code`. Default: `false`. */
  readonly inlineCode?: boolean;
  /** With `inlineCode`, colour `name{:.function}` as that token. An object adds names: `{ fn: 'Name.Function' }`. */
  readonly inlineTokens?: boolean | Readonly<Record<string, string>>;
  /** Write a theme's colours into `style` attributes, for feeds and e-mail. `true` is the default light theme. */
  readonly inlineStyles?: boolean | string | Theme;
  /** Read `/…/` in meta as a pattern. `'linear'` is safe for any author; `true`, RegExp, is not. Default: `false`. */
  readonly wordPatterns?: boolean | 'linear';
  /** For trusted authors only: put an attribute list's `#id` and `.class` on the block. Default: `false`. */
  readonly blockAttributes?: boolean;
  /** Draw a terminal around shell commands, and an editor's tab for a title. Default: `false`. */
  readonly frames?: boolean;
  /** Take a block's title from a comment such as `// src/a.js` among its first lines. Default: `false`. */
  readonly titleComments?: boolean;
  /** Show each block's language. Default: `false`. */
  readonly languageLabels?: boolean;
  /** Give each line of a numbered block an id, and link its number to it. Default: `false`. */
  readonly lineAnchors?: boolean;
  /** Make tabs of neighbouring fences with `tab="…"`. Default: `false`. */
  readonly groups?: boolean;
  /** Let `# (1)!` in a comment open that item of the ordered list after the block. Default: `false`. */
  readonly annotations?: boolean;
  /** Read ids on marks, the third number of `linenums`, and Hugo's `tabWidth` and anchors. Default: `false`. */
  readonly extraMeta?: boolean;
  /** They run in this order, before the built-in ones that the settings above turn on. */
  readonly plugins?: readonly Plugin[];
  /** Changes each block's HAST element, or returns another to stand in its place. */
  readonly onBlock?: Hook<BlockContext>;
  /** As `onBlock`, for each line. With this hook, every block gets `span.line` elements. */
  readonly onLine?: Hook<LineContext>;
}

/** The default of the setting `exclude`. To add to it, write `exclude: [...defaultExclude, 'dot']`. */
export const defaultExclude: readonly string[] = Object.freeze(['mermaid', 'math', 'mdx-code-block']);

/** The settings that turn on a built-in plugin. */
export const FEATURES = [
  'frames',
  'titleComments',
  'languageLabels',
  'lineAnchors',
  'groups',
  'annotations',
  'extraMeta',
] as const;
export type Feature = (typeof FEATURES)[number];

/** Whether these settings name a plugin or a hook. */
export const asksForStages = (settings: Settings): boolean =>
  Boolean(settings.plugins?.length || settings.onBlock || settings.onLine || FEATURES.some((name) => settings[name]));

type Check = readonly [wanted: string, test: (value: unknown) => boolean];

const isString = (value: unknown): boolean => typeof value === 'string';
const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const SWITCH: Check = ['true or false', (value) => typeof value === 'boolean'];
const FUNCTION: Check = ['a function', (value) => typeof value === 'function'];

const CHECKS: Record<keyof Settings, Check> = {
  lexerOptions: [
    'an object of options for each language',
    (value) => isRecord(value) && Object.values(value).every(isRecord),
  ],
  languages: ['a list of lexers', Array.isArray],
  aliases: ['an object of strings', (value) => isRecord(value) && Object.values(value).every(isString)],
  defaultLanguage: ['a string', isString],
  guess: SWITCH,
  exclude: ['a list of names', (value) => Array.isArray(value) && value.every(isString)],
  onBadOptions: ['"text" or "ignore"', (value) => value === 'text' || value === 'ignore'],
  strict: SWITCH,
  onDiagnostic: FUNCTION,
  maxLength: ['a number from 0 up', (value) => typeof value === 'number' && value >= 0],
  lineNumbers: SWITCH,
  notations: SWITCH,
  inlineCode: SWITCH,
  inlineTokens: [
    'true, false or an object of token types',
    (value) => SWITCH[1](value) || (isRecord(value) && Object.values(value).every(isString)),
  ],
  inlineStyles: [
    'true, false or a theme',
    (value) => SWITCH[1](value) || isString(value) || (isRecord(value) && 'css' in value),
  ],
  wordPatterns: ['true, false or "linear"', (value) => SWITCH[1](value) || value === 'linear'],
  blockAttributes: SWITCH,
  ...(Object.fromEntries(FEATURES.map((name) => [name, SWITCH])) as Record<Feature, Check>),
  plugins: ['a list of plugins', Array.isArray],
  onBlock: FUNCTION,
  onLine: FUNCTION,
};

/** Throws for a setting that is unknown or of the wrong type. */
export function checkSettings(settings: Settings): void {
  if (!isRecord(settings)) throw new OptionError(`The settings must be an object, not ${quote(settings)}.`);
  for (const [name, value] of Object.entries(settings)) {
    if (!Object.hasOwn(CHECKS, name)) {
      throw new OptionError(`fencelight has no setting ${quote(name)}.${didYouMean(name, Object.keys(CHECKS))}`);
    }
    const [wanted, test] = CHECKS[name as keyof Settings];
    if (value !== undefined && !test(value))
      throw new OptionError(`The setting "${name}" takes ${wanted}, not ${quote(value)}.`);
  }
  settings.plugins?.forEach(checkPlugin);
}
