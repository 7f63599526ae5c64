import {
  checkLength,
  type Lexed,
  type Lexer,
  normalizeText,
  type Registry,
  type Tokenize,
  typeId,
} from '@fencelight/core';
import type { MarkedLines } from '../info/presentation.js';
import { LexedBuilder, lineEnd } from './edit.js';

const HEADER = /^(?:@@ .*@@|diff --git |index [\da-f]+\.\.[\da-f]+|\\ No newline)/;

function isHeader(lines: string[], i: number): boolean {
  const namesFiles = (first: number): boolean =>
    lines[first]?.startsWith('--- ') && lines[first + 1]?.startsWith('+++ ');
  return HEADER.test(lines[i]) || namesFiles(i) || namesFiles(i - 1);
}

/** Whether the author set the code one blank off from the signs, as in `+ a`. Indentation proper is even. */
function isSetOff(lines: string[], signs: string[], hasColumn: boolean): boolean {
  // A diff with headers was made by a tool.
  if (signs.includes('@')) return false;
  const isChange = (i: number): boolean => signs[i] === '+' || signs[i] === '-';
  let least = Infinity;
  for (const [i, line] of lines.entries()) {
    const code = line.slice(1);
    if (code.trim() === '') continue;
    if (hasColumn || isChange(i)) least = Math.min(least, code.search(/[^ ]/));
    // Beside indented code without a column, the blank after a sign is indentation too.
    else if (line[0] === ' ' && (isChange(i - 1) || isChange(i + 1))) return false;
  }
  return hasColumn ? least % 2 === 1 && signs.some((_, i) => isChange(i)) : least === 1;
}

/**
 * Lexes a diff of code, without its signs. The code before and the code after are lexed apart,
 * so that a changed line which opens a string does not open it twice.
 */
export function lexDiff(
  code: string,
  language: Lexer,
  registry: Registry,
  maxLength: number,
  tokenize: Tokenize,
): [Lexed, MarkedLines[]] {
  const whole = normalizeText(code).replace(/\n$/, '');
  checkLength(whole.length, maxLength);
  const lines = whole.split('\n');
  const signs = lines.map((line, i) => (isHeader(lines, i) ? '@' : /^[+-]/.test(line) ? line[0] : ' '));
  // Authors often leave out the blank before unchanged lines.
  const hasColumn = lines.every((line, i) => signs[i] !== ' ' || line === '' || line[0] === ' ');
  const margin = isSetOff(lines, signs, hasColumn) ? 2 : 1;
  const lexer = language.withOptions({ stripnl: false, stripall: false });
  const [before, after] = ['-', '+'].map((sign) => {
    const bare = lines.flatMap((line, i) =>
      signs[i] === sign || signs[i] === ' ' ? line.slice(signs[i] === sign || hasColumn ? margin : 0) : [],
    );
    return { lexed: tokenize(`${bare.join('\n')}\n`, lexer, registry, maxLength), at: 0 };
  });

  const builder = new LexedBuilder();
  const marks: MarkedLines[] = [];
  for (const [i, sign] of signs.entries()) {
    if (sign === '@') {
      builder.add(typeId('Generic.Subheading'), `${lines[i]}\n`);
      continue;
    }
    if (sign !== ' ') marks.push({ mark: sign === '+' ? 'line-ins' : 'line-del', range: [i + 1, i + 1] });
    const sides = sign === '-' ? [before] : sign === '+' ? [after] : [after, before];
    for (const side of sides) {
      const end = Math.min(lineEnd(side.lexed.text, side.at) + 1, side.lexed.text.length);
      if (side === sides[0]) builder.copy(side.lexed, side.at, end);
      side.at = end;
    }
  }
  return [builder.finish(), marks];
}
