import { forgetText } from '@fencelight/core';
import { firstAfter } from '@fencelight/core/stream/follower';
import type { Highlighter } from '@fencelight/fence';
import type { Block } from '@fencelight/fence/block';
import type { LineMark } from '@fencelight/fence/info/presentation';
import { lineEnd } from '@fencelight/fence/marks/edit';
import { bitOf } from '@fencelight/fence/marks/lines';
import { GrowingBlock } from '../growing/block.js';
import { withoutHalfTyped } from '../growing/half-typed.js';
import { Copies } from './copies.js';
import type { Mark, Palette, StreamdownToken } from './palette.js';

/** Streamdown gives a plugin no say over a line, so its mark is the background of its tokens. */
const LINE_MARKS: [LineMark, Mark][] = [
  ['line-del', 'deleted'],
  ['line-ins', 'inserted'],
  ['line-error', 'error'],
  ['line-warning', 'warning'],
  ['hll', 'highlight'],
  ['line-focus', 'highlight'],
];
const WORD_MARKS = [undefined, 'highlight', 'inserted', 'deleted'] as const;

const endOf = ({ offset = 0, content }: StreamdownToken): number => offset + content.length;

/** `start` is where the line's `text` stands in the block, and `tokens` are those of its start that are known. */
function tokensOf(
  { lexed, words }: Block,
  text: string,
  start: number,
  palette: Palette,
  mark: Mark | undefined,
  tokens: StreamdownToken[],
): StreamdownToken[] {
  const { cells } = lexed.tokens;
  const first = tokens.length > 0 ? endOf(tokens[tokens.length - 1]) : start;
  const end = start + text.length;
  for (let i = lexed.tokens.indexAt(first), from = first, to = first; from < end; from = to) {
    if (cells[i + 1] <= from) i += 2;
    const stop = Math.min(cells[i + 1], end);
    if (words) while (to < stop && words[to] === words[from]) to++;
    else to = stop;
    const { color, bgColor, htmlStyle } = palette.lookOf(cells[i], WORD_MARKS[words?.[from] ?? 0] ?? mark);
    tokens.push({ content: text.slice(from - start, to - start), offset: from, color, bgColor, htmlStyle });
  }
  return tokens;
}

/** The lines of one of Streamdown's blocks. Those before a change are kept. */
export class GrowingLines {
  code = '';
  private readonly block: GrowingBlock;
  private readonly lines: StreamdownToken[][] = [];
  private readonly starts: number[] = [];
  private readonly copies = new Copies<StreamdownToken[]>();
  private reported: string | undefined;

  constructor(
    private readonly highlighter: Highlighter,
    private readonly paletteFor: (language: string) => Palette,
    readonly language: string,
  ) {
    this.block = new GrowingBlock(highlighter);
  }

  /** `code` starts with the last that was shown. */
  update(code: string, isIncomplete: boolean): StreamdownToken[][] {
    const shown = isIncomplete ? withoutHalfTyped(code, true) : code;
    this.code = shown;
    try {
      const [body, plan] = this.highlighter.read(shown, this.language);
      const block = this.block.lex(body, plan, isIncomplete, plan.named && body === shown);
      const kept = this.rewrite(block, this.block.show(block));
      const { problem } = block;
      if (problem && !isIncomplete && code !== '' && problem.code !== this.reported) {
        this.reported = problem.code;
        this.highlighter.report(problem);
      }
      const lines = this.copies.of(this.lines, kept, isIncomplete);
      // As in Shiki's result, a last newline starts a line.
      if (shown.endsWith('\n')) lines.push([]);
      return shown === '' ? [[]] : lines;
    } finally {
      forgetText();
    }
  }

  /** Gives how many lines are as they were. */
  private rewrite(block: Block, changed: number): number {
    const { lines, starts } = this;
    let from = 0;
    let old: StreamdownToken[] = [];
    while (starts.length > 0) {
      old = lines.pop() as StreamdownToken[];
      from = starts.pop() as number;
      if (from <= changed) break;
    }
    const kept = lines.length;
    const text = this.block.textFrom(from);
    const palette = this.paletteFor(block.language);
    for (let at = 0, end = 0; at < text.length; at = end + 1) {
      end = lineEnd(text, at);
      const bits = block.lines?.[lines.length];
      const mark = bits ? LINE_MARKS.find(([name]) => bits & bitOf(name))?.[1] : undefined;
      starts.push(from + at);
      // The token that ends at the change may go on.
      const known = at === 0 ? old.slice(0, firstAfter(old, changed - 1, endOf)) : [];
      lines.push(tokensOf(block, text.slice(at, end), from + at, palette, mark, known));
    }
    return kept;
  }
}
