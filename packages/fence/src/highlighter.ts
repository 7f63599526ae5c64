import {
  Cache,
  detach,
  forgetText,
  guessConfidently,
  type Lexer,
  NotFoundError,
  OptionError,
  quote,
  type Registry,
  registered,
  type Tokenize,
} from '@fencelight/core';
import type { Theme } from '@fencelight/themes';
import type { Element, ElementContent } from 'hast';
import { type Block, makeBlock } from './block.js';
import { FenceError, type Place, type Problem } from './diagnostic.js';
import { parseInfo } from './info/parse.js';
import { planToken } from './inline-tokens.js';
import { LanguageSettings, takes } from './language-settings.js';
import { MAX_INFO_LENGTH, type Plan, plainText, planFence } from './plan.js';
import { Draft } from './plugins/draft.js';
import type { Plugin } from './plugins/plugin.js';
import { needsTree, runSource, runTokens, runTree } from './plugins/stages.js';
import { HastSink } from './render/hast-sink.js';
import { runHooks } from './render/hooks.js';
import { InlineStyles } from './render/inline-styles.js';
import type { Sink } from './render/sink.js';
import { writeBlock, writeInline } from './render/write.js';
import { checkSettings, FEATURES, type Settings } from './settings.js';

/** What an entry of the package carries. */
export interface Kit {
  readonly registry: Registry;
  getTheme?(name: string): Theme;
  /** The built-in plugins that some settings ask for. */
  getPlugins?(settings: Settings): Plugin[];
}

/** A block, with its tree if a plugin or a hook has needed one. Its tokens are still to be released. */
export interface Rendered {
  readonly block: Block;
  readonly tree?: Element;
}

/** The steps of `render` that a growing block takes in its own way. */
export interface Steps {
  lex(code: string, plan: Plan): Block;
  report(problem: Problem, place?: Place): void;
}

/** CodeHilite's first line: `:::php(startinline=True)`, or `#!php`, which also turns numbers on. */
const HEADER = /^\ufeff?(:::+|#!)([\w+#.-]+(?![^\s({])[^\r\n]*)(?:\r\n?|\n|$)/;
const INLINE_PREFIX = /^#!([\w+#.-]+(?:\([^()]*\))?) +(?=\S)/;
const INLINE_SUFFIX = /^\{:(\w[\w+#.-]*(?:\(.*\))?)\}$/;
const INLINE_TOKEN = /^\{:\.([\w.-]+)\}$/;
const LONGEST_CACHED_INFO = 256;
/** A plan with its lexer and the markup around its code. Every few characters may add a range, a word or a filter. */
const planBytes = (info: string): number => 2000 + 100 * info.length;

function chooseTheme({ inlineStyles }: Settings, kit: Kit): Theme | undefined {
  if (!inlineStyles) return undefined;
  if (typeof inlineStyles === 'object') return inlineStyles;
  if (kit.getTheme) return kit.getTheme(inlineStyles === true ? 'fencelight-light' : inlineStyles);
  throw new OptionError('A /core entry carries no theme. Give "inlineStyles" one from getThemeByName or defineTheme.');
}

function choosePlugins(settings: Settings, kit: Kit): Plugin[] {
  const own = settings.plugins ?? [];
  // One that is given by hand runs where it was put, and not again.
  if (kit.getPlugins) return [...own, ...kit.getPlugins(settings).filter((plugin) => !own.includes(plugin))];
  const name = FEATURES.find((feature) => settings[feature]);
  if (!name) return [...own];
  throw new OptionError(
    `A /core entry carries no plugin. Import { ${name} } from "fencelight/plugins", and put it in "plugins".`,
  );
}

/** One set of settings, checked, with all that fences do under them. The adapters only find fences for it. */
export class Highlighter {
  readonly settings: Settings;
  readonly theme: Theme | undefined;
  readonly plugins: readonly Plugin[];
  /** Whether a plugin has the stage `group`. */
  readonly hasGroups: boolean;
  /** Whether no plugin or hook can act on a fence without meta. Those that are always on read only that. */
  private readonly needsMeta: boolean;
  private languages: LanguageSettings;
  /** A site has few distinct info strings, so each is read once. */
  private readonly plans = new Cache<string, Plan>();
  private version = registered.version;

  constructor(
    private readonly kit: Kit,
    settings: Settings | null = {},
  ) {
    checkSettings(settings ?? {});
    this.settings = { ...settings };
    this.theme = chooseTheme(this.settings, kit);
    this.plugins = choosePlugins(this.settings, kit);
    this.hasGroups = this.plugins.some(({ group }) => group);
    this.languages = new LanguageSettings(kit.registry, this.settings);
    const { aliases = {}, defaultLanguage, plugins, onBlock, onLine } = this.settings;
    this.needsMeta = !plugins?.length && !onBlock && !onLine && !FEATURES.some((name) => this.settings[name]);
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
    return [code, (this.settings.guess && this.guess(code, info)) || plan];
  }

  /** Takes a fence through the plugins, and reports what is wrong with it. Undefined if it is excluded. */
  render(code: string, info: string, place?: Place, steps: Steps = this): Rendered | undefined {
    const plan = this.plan(info);
    const isBare = this.needsMeta && plan.named && plan.meta === '' && plan.lexer && typeof code === 'string';
    if (!isBare) return this.renderInStages(code, info, place, steps);
    const block = steps.lex(code, plan);
    if (block.problem) steps.report(block.problem, place);
    return { block, tree: undefined };
  }

  private renderInStages(code: string, info: string, place: Place | undefined, steps: Steps): Rendered | undefined {
    const draft = new Draft(this, code, info, place);
    const { plan, code: body } = draft;
    if (!plan.lexer) return undefined;
    let rendered: Rendered;
    let problems: Problem[] | undefined;
    try {
      const active = runSource(draft, this.plugins);
      const block = runTokens(draft, active, steps.lex(draft.code, draft.finalPlan()));
      rendered = { block, tree: needsTree(draft, active) ? runTree(draft, active, this.tree(block)) : undefined };
      draft.commitList();
      problems = draft.problems;
    } catch (error) {
      rendered = { block: this.lex(body, { ...plan, lexer: plainText, diff: false, problem: draft.failure(error) }) };
    }
    const { block } = rendered;
    if (block.problem) {
      // A fault in code that a plugin has put there has no place in the page but the fence's.
      const { rest, ...problem } = block.problem;
      steps.report(rest && body.endsWith(rest) ? block.problem : problem, place);
    }
    if (problems) for (const problem of problems) steps.report(problem, place);
    if (!this.settings.onBlock && !this.settings.onLine) return rendered;
    const context = {
      language: block.language,
      info,
      meta: block.meta,
      title: block.view.title,
      code: block.lexed.text,
    };
    return { block, tree: runHooks(rendered.tree ?? this.tree(block), context, this.settings) };
  }

  /** `from` leaves out the code before it. */
  write(sink: Sink, block: Block, from = 0): void {
    writeBlock(this.styled(sink, block), block, this.settings.blockAttributes ?? false, from);
  }

  toHast(code: string, info: string, place?: Place): Element | undefined {
    try {
      const rendered = this.render(code, info ?? '', place);
      if (!rendered) return undefined;
      const tree = rendered.tree ?? this.tree(rendered.block);
      rendered.block.lexed.tokens.release();
      return tree;
    } finally {
      forgetText();
    }
  }

  /** The tokens of some code as HAST, for a plugin. What is wrong with it is not the author's mistake. */
  snippet(code: string, info: string): ElementContent[] {
    const plan = this.plan(info);
    return this.inline(this.lex(code, plan, { ...this.settings, notations: false })).children;
  }

  /** Highlights `code{:js}` or `#!js code`. Undefined for other inline code, and where it has a fault. */
  inlineToHast(text: string, place?: Place): Element | undefined {
    if (!this.settings.inlineCode) return undefined;
    try {
      const { plan, start, end } = this.readInline(text) ?? {};
      if (!plan?.lexer) return undefined;
      const code = text.slice(start, end);
      const block = this.lex(code, plan, { ...this.settings, notations: false });
      if (block.problem) this.report(block.problem, place);
      if (block.problem && block.language === 'text') return undefined;
      return this.inline(block);
    } finally {
      forgetText();
    }
  }

  /** The part of inline code that is shown: all of it, or all but the marker that names its language. */
  inlineRange(text: string): [start: number, end: number] {
    const found = this.readInline(text);
    const isShown = found?.plan.lexer && !(found.plan.problem && found.plan.lexer === plainText);
    return isShown ? [found.start, found.end] : [0, text.length];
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

  lex(code: string, plan: Plan, settings = this.settings, tokenize?: Tokenize): Block {
    return makeBlock(code, plan, plan.lexer ?? plainText, settings, this.languages.registry, tokenize);
  }

  private tree(block: Block): Element {
    const sink = new HastSink();
    this.write(sink, block);
    return sink.root;
  }

  private inline(block: Block): Element {
    const sink = new HastSink();
    writeInline(this.styled(sink, block), block);
    block.lexed.tokens.release();
    return sink.root;
  }

  private readInline(text: string): { plan: Plan; start: number; end: number } | undefined {
    if (!this.settings.inlineCode) return undefined;
    const suffixAt = text.lastIndexOf('{:');
    const suffix = suffixAt > 0 ? INLINE_SUFFIX.exec(text.slice(suffixAt)) : null;
    if (suffix) return { plan: this.plan(suffix[1]), start: 0, end: suffixAt };
    const token = suffixAt > 0 && this.settings.inlineTokens ? INLINE_TOKEN.exec(text.slice(suffixAt)) : null;
    if (token) return { plan: planToken(token[1], this.plan('text'), this.settings), start: 0, end: suffixAt };
    const prefix = INLINE_PREFIX.exec(text);
    return prefix ? { plan: this.plan(prefix[1]), start: prefix[0].length, end: text.length } : undefined;
  }

  private styled(sink: Sink, { language }: Block): Sink {
    return this.theme ? new InlineStyles(sink, this.theme, language) : sink;
  }

  private plan(info: string): Plan {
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

  private guess(code: string, info: string): Plan | undefined {
    const lexer = guessConfidently(this.languages.registry, code);
    const plan = lexer && planFence(info, lexer.aliases[0], this.languages, this.settings);
    return plan?.lexer ? plan : undefined;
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

const NO_SETTINGS: Settings = {};

/** For direct calls: gives the highlighter of a settings object, made once. */
export function highlighters(kit: Kit): (settings?: Settings) => Highlighter {
  const made = new WeakMap<Settings, Highlighter>();
  return (given) => {
    const settings = given ?? NO_SETTINGS;
    let highlighter = made.get(settings);
    if (!highlighter) {
      highlighter = new Highlighter(kit, settings);
      made.set(settings, highlighter);
    }
    return highlighter;
  };
}
