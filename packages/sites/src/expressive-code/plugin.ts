import { fullKit } from '@fencelight/api/kits/full';
import { type FilterToken, forgetText } from '@fencelight/core';
import { Highlighter, type Place, parseInfo, type Settings } from '@fencelight/fence';
import type { CodeBlock, Context, ExpressiveCodePlugin } from './host.js';
import { paint } from './paint.js';
import type { Places } from './places.js';
import { tellShiki } from './shiki.js';

export const PLUGIN_NAME = 'fencelight';

/** The settings that decide tokens. The others shape a block, which here is Expressive Code's job. */
const LEXING = [
  'lexerOptions',
  'languages',
  'aliases',
  'defaultLanguage',
  'guess',
  'exclude',
  'onBadOptions',
  'strict',
  'onDiagnostic',
  'maxLength',
] as const;

/** The settings that bear on lexing. Expressive Code keeps its own for all the rest. */
export type LexingSettings = Pick<Settings, (typeof LEXING)[number]>;

/** The names of those among `settings` that do nothing here. */
export const shapingSettings = (settings: object): string[] =>
  Object.entries(settings).flatMap(([name, value]) =>
    value === undefined || (LEXING as readonly string[]).includes(name) ? [] : name,
  );

/**
 * Gives the language with its options, and leaves the block the language alone. Markdown cuts the info string at
 * its first blank, so a part of the options may have come as meta.
 */
function takeLanguage(block: CodeBlock): string {
  const whole = `${block.language} ${block.meta}`.trim();
  const { language, meta } = parseInfo(whole);
  const head = whole.slice(0, whole.length - meta.length).trim();
  if (!block.language || !head.startsWith(language) || !/^\s*\(/.test(head.slice(language.length))) {
    return block.language;
  }
  block.language = language;
  block.meta = meta;
  return head;
}

/** Options such as `gobble`, and filters, change the text. */
function setText(block: CodeBlock, text: string): void {
  if (text === block.code) return;
  const wanted = text.split('\n');
  for (let i = block.getLines().length - 1; i >= wanted.length; i--) block.deleteLine(i);
  const lines = block.getLines();
  for (const [i, line] of wanted.entries()) {
    if (!lines[i]) block.insertLine(i, line);
    else if (lines[i].text !== line) lines[i].editText(undefined, undefined, line);
  }
}

export function expressiveCodePlugin(given: Settings, places: Places): ExpressiveCodePlugin {
  const settings = Object.fromEntries(LEXING.map((name) => [name, given[name]]));
  // Without the built-in plugins and notations, since Expressive Code draws the block and has read its marks.
  const highlighter = new Highlighter({ registry: fullKit.registry }, { ...settings, notations: false });
  const taken = new WeakMap<CodeBlock, { info: string; place: Place }>();

  function preprocessLanguage(context: Context): void {
    const { codeBlock } = context;
    const { language, meta, code, parentDocument } = codeBlock;
    const place = places.of({ file: parentDocument?.sourceFilePath, language, meta, code });
    const info = takeLanguage(codeBlock);
    const [, { lexer, problem, diff }] = highlighter.read(code, info);
    // Terminal colours are the theme's own, which only Expressive Code knows.
    if (!lexer || lexer.aliases[0] === 'ansi') return;
    const isUnknown = problem?.code === 'unknown-language';
    if (isUnknown && tellShiki(context, () => highlighter.report(problem, place))) return;
    tellShiki(context, 'ours');
    // Read as `diff-js`, the block would lose its signs, and Expressive Code has no marks to show for them.
    const lenient = parseInfo(`text ${codeBlock.meta}`).view.strict ? '' : ' strict=false';
    taken.set(codeBlock, { info: (diff ? 'diff' : info) + lenient, place });
  }

  function performSyntaxAnalysis({ codeBlock, styleVariants }: Context): void {
    const { info, place } = taken.get(codeBlock) ?? {};
    if (info === undefined || codeBlock.code === '') return;
    try {
      const { block } = highlighter.render(`${codeBlock.code}\n`, info, place) ?? {};
      if (!block) return;
      const { text, tokens } = block.lexed;
      const all: FilterToken[] = [...tokens.tokens(text)];
      tokens.release();
      setText(codeBlock, text.replace(/\n$/, ''));
      paint(codeBlock.getLines(), all, block.language, styleVariants);
    } finally {
      forgetText();
    }
  }

  return { name: PLUGIN_NAME, hooks: { preprocessLanguage, performSyntaxAnalysis } };
}
