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
} from '@fencelight/core';
import type { Theme } from '@fencelight/themes';
import type { Element } from 'hast';
import { type Block, makeBlock } from './block.js';
import { FenceError, type Place, type Problem } from './diagnostic.js';
import { parseInfo } from './info/parse.js';
import { LanguageSettings, takes } from './language-settings.js';
import { MAX_INFO_LENGTH, type Plan, plainText, planFence } from './plan.js';
import { HastSink } from './render/hast-sink.js';
import { runHooks } from './render/hooks.js';
import { InlineStyles } from './render/inline-styles.js';
import type { Sink } from './render/sink.js';
import { writeBlock, writeInline } from './render/write.js';
import { checkSettings, type Settings } from './settings.js';

/** What an entry of the package carries. */
export interface Kit {
  readonly registry: Registry;
  getTheme?(name: string): Theme;
}

/** CodeHilite's first line: `:::php(startinline=True)`, or `#!php`, which also turns numbers on. */
const HEADER = /^\ufeff?(:::+|#!)([\w+#.-]+(?![^\s({])[^\r\n]*)(?:\r\n?|\n|$)/;
const INLINE_PREFIX = /^#!([\w+#.-]+(?:\([^()]*\))?) +(?=\S)/;
const INLINE_SUFFIX = /^\{:(\w[\w+#.-]*(?:\(.*\))?)\}$/;
const LONGEST_CACHED_INFO = 256;
/** A plan with its lexer and the markup around its code. Every few characters may add a range, a word or a filter. */
const planBytes = (info: string): number => 2000 + 100 * info.length;

function chooseTheme({ inlineStyles }: Settings, kit: Kit): Theme | undefined {
  if (!inlineStyles) return undefined;
  if (typeof inlineStyles === 'object') return inlineStyles;
  if (kit.getTheme) return kit.getTheme(inlineStyles === true ? 'fencelight-light' : inlineStyles);
  throw new OptionError('A /core entry carries no theme. Give "inlineStyles" one from getThemeByName or defineTheme.');
}

/** One set of settings, checked, with all that fences do under them. The adapters only find fences for it. */
export class Highlighter {
  readonly settings: Settings;
  readonly theme: Theme | undefined;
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
    this.languages = new LanguageSettings(kit.registry, this.settings);
    const { aliases = {}, defaultLanguage } = this.settings;
    for (const name of Object.keys(aliases)) this.checkInfo(`In the alias ${quote(name)}`, name);
    if (defaultLanguage) this.checkInfo('In the setting "defaultLanguage"', defaultLanguage);
  }

  /** Lexes and marks a fence, and reports what is wrong with it. Undefined if it is excluded. */
  block(code: string, info: string, place?: Place): Block | undefined {
    if (typeof code !== 'string') throw new TypeError(`The code must be a string, not ${quote(code)}.`);
    let plan = this.plan(info ?? '');
    let body = code;
    if (!plan.named) {
      const header = HEADER.exec(code);
      if (header && this.languages.knows(parseInfo(header[2].slice(0, MAX_INFO_LENGTH)).language)) {
        body = code.slice(header[0].length);
        plan = this.plan(`${header[2]} ${info ?? ''}${header[1] === '#!' ? ' linenos' : ''}`);
      } else if (this.settings.guess) plan = this.guess(code, info ?? '') ?? plan;
    }
    if (!plan.lexer) return undefined;
    const block = makeBlock(body, plan, plan.lexer, this.settings, this.languages.registry);
    if (block.problem) this.report(block.problem, place);
    return block;
  }

  write(sink: Sink, block: Block): void {
    writeBlock(this.styled(sink, block), block, this.settings.blockAttributes ?? false);
    block.lexed.tokens.release();
  }

  toHast(code: string, info: string, place?: Place): Element | undefined {
    try {
      const block = this.block(code, info, place);
      if (!block) return undefined;
      const sink = new HastSink();
      this.write(sink, block);
      if (!this.hasHooks) return sink.root;
      const { language, meta, view, lexed } = block;
      return runHooks(sink.root, { language, info, meta, title: view.title, code: lexed.text }, this.settings);
    } finally {
      forgetText();
    }
  }

  /** Highlights `code{:js}` or `#!js code`. Undefined for other inline code, and where it has a fault. */
  inlineToHast(text: string, place?: Place): Element | undefined {
    if (!this.settings.inlineCode) return undefined;
    try {
      const { plan, start, end } = this.readInline(text) ?? {};
      if (!plan?.lexer) return undefined;
      const code = text.slice(start, end);
      const settings = { ...this.settings, notations: false };
      const block = makeBlock(code, plan, plan.lexer, settings, this.languages.registry);
      if (block.problem) this.report(block.problem, place);
      if (block.problem && block.language === 'text') return undefined;
      const sink = new HastSink();
      writeInline(this.styled(sink, block), block);
      block.lexed.tokens.release();
      return sink.root;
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

  get hasHooks(): boolean {
    return this.settings.onBlock !== undefined || this.settings.onLine !== undefined;
  }

  private readInline(text: string): { plan: Plan; start: number; end: number } | undefined {
    if (!this.settings.inlineCode) return undefined;
    const suffixAt = text.lastIndexOf('{:');
    const suffix = suffixAt > 0 ? INLINE_SUFFIX.exec(text.slice(suffixAt)) : null;
    if (suffix) return { plan: this.plan(suffix[1]), start: 0, end: suffixAt };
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

  private report({ rest, ...problem }: Problem, place?: Place): void {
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
