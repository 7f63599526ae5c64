import { forgetText, OptionError } from '@fencelight/core';
import { guessConfidently } from '@fencelight/core/registry/guess';
import type { Theme } from '@fencelight/themes';
import type { Element, ElementContent } from 'hast';
import type { Block } from './block.js';
import type { Place, Problem } from './diagnostic.js';
import { planToken } from './inline-tokens.js';
import { choosePatterns } from './marks/patterns.js';
import { type Plan, plainText, planFence } from './plan.js';
import { type Kit, Planner } from './planner.js';
import { Draft } from './plugins/draft.js';
import type { Plugin } from './plugins/plugin.js';
import { needsTree, runSource, runTokens, runTree } from './plugins/stages.js';
import { HastSink } from './render/hast-sink.js';
import { runHooks } from './render/hooks.js';
import { InlineStyles } from './render/inline-styles.js';
import type { Sink } from './render/sink.js';
import { writeBlock, writeInline } from './render/write.js';
import { asksForStages, FEATURES, type Settings } from './settings.js';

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

const INLINE_PREFIX = /^#!([\w+#.-]+(?:\([^()]*\))?) +(?=\S)/;
const INLINE_SUFFIX = /^\{:(\w[\w+#.-]*(?:\(.*\))?)\}$/;
const INLINE_TOKEN = /^\{:\.([\w.-]+)\}$/;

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

/** All that fences do under one set of settings. The adapters only find fences for it. */
export class Highlighter extends Planner {
  readonly theme: Theme | undefined;
  readonly plugins: readonly Plugin[];
  /** Whether a plugin has the stage `group`. */
  readonly hasGroups: boolean;
  /** Whether no plugin or hook can act on a fence without meta. Those that are always on read only that. */
  private readonly needsMeta: boolean;

  constructor(kit: Kit, settings?: Settings | null) {
    super(kit, settings);
    this.theme = chooseTheme(this.settings, kit);
    this.plugins = choosePlugins(this.settings, kit);
    this.patterns = choosePatterns(this.settings);
    this.hasGroups = this.plugins.some(({ group }) => group);
    this.needsMeta = !asksForStages(this.settings);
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

  protected override guess(code: string, info: string): Plan | undefined {
    const lexer = this.settings.guess ? guessConfidently(this.languages.registry, code) : undefined;
    const plan = lexer && planFence(info, lexer.aliases[0], this.languages, this.settings);
    return plan?.lexer ? plan : undefined;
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
