import {
  Cache,
  detach,
  type Lexer,
  NotFoundError,
  OptionError,
  quote,
  type Registry,
  registered,
  type Tokenize,
  tokenize,
} from '@fencelight/core';
import type { Theme } from '@fencelight/themes';
import { type Block, makeBlock } from './block.js';
import { FenceError, type Place, type Problem } from './diagnostic.js';
import { parseInfo } from './info/parse.js';
import { LanguageSettings, takes } from './language-settings.js';
import type { Patterns } from './marks/words.js';
import { MAX_INFO_LENGTH, type Plan, planFence } from './plan.js';
import type { Plugin } from './plugins/plugin.js';
import { asksForStages, checkSettings, type Settings } from './settings.js';

/** What an entry of the package carries. */
export interface Kit {
  readonly registry: Registry;
  getTheme?(name: string): Theme;
  /** The built-in plugins that some settings ask for. */
  getPlugins?(settings: Settings): Plugin[];
}

/** CodeHilite's first line: `:::php(startinline=True)`, or `#!php`, which also turns numbers on. */
const HEADER = /^\ufeff?(:::+|#!)([\w+#.-]+(?![^\s({])[^\r\n]*)(?:\r\n?|\n|$)/;
const LONGEST_CACHED_INFO = 256;
/** A plan with its lexer and the markup around its code. Every few characters may add a range, a word or a filter. */
const planBytes = (info: string): number => 2000 + 100 * info.length;

/** Whether settings ask for something that only a `Highlighter` does. */
export const needsHighlighter = (settings: Settings = {}): boolean =>
  asksForStages(settings) || Boolean(settings.inlineStyles || settings.guess || settings.wordPatterns);

/** One set of settings, checked. It reads fences under them and makes their blocks: the least that a page needs. */
export class Planner {
  readonly settings: Settings;
  protected patterns: Patterns | undefined;
  protected languages: LanguageSettings;
  /** A site has few distinct info strings, so each is read once. */
  private readonly plans = new Cache<string, Plan>();
  private version = registered.version;

  constructor(
    private readonly kit: Kit,
    settings: Settings | null = {},
  ) {
    checkSettings(settings ?? {});
    this.settings = { ...settings };
    this.languages = new LanguageSettings(kit.registry, this.settings);
    const { aliases = {}, defaultLanguage } = this.settings;
    for (const name of Object.keys(aliases)) this.checkInfo(`In the alias ${quote(name)}`, name);
    if (defaultLanguage) this.checkInfo('In the setting "defaultLanguage"', defaultLanguage);
  }

  /** A fence's code without its header line, and what is to be done with it. */
  read(code: string, info: string): [body: string, plan: Plan] {
    if (typeof code !== 'string') throw new TypeError(`The code must be a string, not ${quote(code)}.`);
    const plan = this.plan(info);
    if (plan.named) return [code, plan];
    const header = HEADER.exec(code);
    if (header && this.languages.knows(parseInfo(header[2].slice(0, MAX_INFO_LENGTH)).language))
      return [code.slice(header[0].length), this.plan(`${header[2]} ${info}${header[1] === '#!' ? ' linenos' : ''}`)];
    return [code, this.guess?.(code, info) ?? plan];
  }

  /** The keys of an attribute list that mean nothing to the block or to its lexer. */
  unreadAttributes(info: string): Set<string> {
    const { lexer } = this.plan(info);
    const keys = [...parseInfo(info.slice(0, MAX_INFO_LENGTH)).attributes.keys()];
    return new Set(keys.filter((key) => !lexer || !takes(lexer, key)));
  }

  /** The lexer that an info string asks for. Undefined if it is excluded or unknown. */
  lexerFor(info: string): Lexer | undefined {
    const { lexer, problem } = this.plan(info);
    return problem?.code === 'unknown-language' ? undefined : lexer;
  }

  lex(code: string, plan: Plan, settings = this.settings, lex: Tokenize = tokenize): Block {
    return makeBlock(code, plan, { settings, registry: this.languages.registry, patterns: this.patterns, lex });
  }

  /** For a fence that names no language. */
  protected guess?(code: string, info: string): Plan | undefined;

  protected plan(info: string): Plan {
    if (this.version !== registered.version) {
      this.version = registered.version;
      this.languages = new LanguageSettings(this.kit.registry, this.settings);
      this.plans.clear();
    }
    const known = this.plans.get(info);
    if (known) return known;
    const { defaultLanguage = 'text' } = this.settings;
    if (info.length > LONGEST_CACHED_INFO) return planFence(info, defaultLanguage, this.languages, this.settings);
    // A plan's title and words are slices of what it was read from, which must not be the page.
    return this.plans.keep(
      info,
      planFence(detach(info), defaultLanguage, this.languages, this.settings),
      planBytes(info),
    );
  }

  private checkInfo(where: string, info: string): void {
    const { problem } = this.plan(info);
    if (problem)
      throw new (problem.code === 'unknown-language' ? NotFoundError : OptionError)(`${where}: ${problem.message}`);
  }

  report({ rest, ...problem }: Problem, place?: Place): void {
    const { line, column } = place?.locate(rest) ?? { line: 1, column: 1 };
    const diagnostic = { ...problem, line, column };
    const { onDiagnostic, strict = false } = this.settings;
    onDiagnostic?.(diagnostic);
    place?.report?.(diagnostic, strict);
    if (strict) throw new FenceError(diagnostic);
  }
}
