import { once } from 'node:events';
import { highlight } from '@fencelight/api';
import { type Lexer, readOptions } from '@fencelight/core';
import type { Formatter } from '@fencelight/formatters';
import { readLines } from '../io/lines.js';
import type { GivenOptions } from './options.js';

/** The options whose effect depends on a line's place. */
const BY_PLACE = ['linenos', 'lineanchors', 'linespans', 'hl_lines'];

/** A formatter sees each line as a whole text, so its options are moved on by the lines that came before. */
function formatterAfter(formatter: Formatter, options: GivenOptions): (lines: number) => Formatter {
  const given = options.take(formatter.declarations);
  if (!BY_PLACE.some((name) => name in given)) return () => formatter;
  const { linenostart, hl_lines, hl_linenostart } = readOptions(formatter.name, formatter.declarations, given);
  const marks = Array.isArray(hl_lines) && !hl_linenostart ? hl_lines.join(' ') : '';
  return (lines) =>
    formatter.withOptions({
      ...(typeof linenostart === 'number' && { linenostart: linenostart + lines }),
      ...(marks && { hl_lines: marks.replace(/\d+/g, (line) => String(Math.max(0, Number(line) - lines))) }),
    });
}

/** Highlights each line of standard input as it comes. */
export async function highlightLines(lexer: Lexer, formatter: Formatter, options: GivenOptions): Promise<void> {
  const after = formatterAfter(formatter, options);
  let lines = 0;
  for await (const line of readLines(options.encoding ?? lexer.options.encoding)) {
    if (!process.stdout.write(highlight(line, lexer, after(lines++)))) await once(process.stdout, 'drain');
  }
}
