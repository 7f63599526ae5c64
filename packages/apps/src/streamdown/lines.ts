import { forgetText } from '@fencelight/core';
import type { Highlighter } from '@fencelight/fence';
import type { Block } from '@fencelight/fence/block';
import type { LineMark } from '@fencelight/fence/info/presentation';
import { lineEnd } from '@fencelight/fence/marks/edit';
import { bitOf } from '@fencelight/fence/marks/lines';
import { GrowingBlock } from '../growing/block.js';
import { withoutHalfTyped } from '../growing/half-typed.js';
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

/** `start` is where the line's `text` stands in the block. */
function tokensOf(
  { lexed, words }: Block,
  text: string,
  start: number,
  palette: Palette,
  mark?: Mark,
): StreamdownToken[] {
  const { cells } = lexed.tokens;
  const tokens: StreamdownToken[] = [];
  const end = start + text.length;
  for (let i = lexed.tokens.indexAt(start), from = start, to = start; from < end; from = to) {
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
      this.rewrite(block, this.block.show(block));
      const { problem } = block;
      if (problem && !isIncomplete && code !== '' && problem.code !== this.reported) {
        this.reported = problem.code;
        this.highlighter.report(problem);
      }
      // As in Shiki's result, a last newline starts a line.
      return shown === '' ? [[]] : shown.endsWith('\n') ? this.lines.concat([[]]) : this.lines.slice();
    } finally {
      forgetText();
    }
  }

  private rewrite(block: Block, changed: number): void {
    const { lines, starts } = this;
    let from = 0;
    while (starts.length > 0) {
      lines.pop();
      from = starts.pop() as number;
      if (from <= changed) break;
    }
    const text = this.block.textFrom(from);
    const palette = this.paletteFor(block.language);
    for (let at = 0, end = 0; at < text.length; at = end + 1) {
      end = lineEnd(text, at);
      const bits = block.lines?.[lines.length];
      const mark = bits ? LINE_MARKS.find(([name]) => bits & bitOf(name))?.[1] : undefined;
      starts.push(from + at);
      lines.push(tokensOf(block, text.slice(at, end), from + at, palette, mark));
    }
  }
}
