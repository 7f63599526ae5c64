import type { MarkedLines, Range } from '../info/presentation.js';
import { paintLines } from '../marks/lines.js';

/** Takes lines out of a fence's code, and remembers where the others stood. */
export class RemovedLines {
  /** The source line of each line that is left. */
  private kept: number[] = [];
  private gone = 0;

  get sourceCount(): number {
    return this.kept.length + this.gone;
  }

  remove(code: string, ranges: Range[]): string {
    const lines = code.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
    const isGone = paintLines(
      ranges.map((range) => ({ mark: 'hll', range })),
      lines.length,
    );
    this.kept = lines.flatMap((_, i) => (isGone[i] ? [] : this.sourceLine(i + 1)));
    this.gone += lines.length - this.kept.length;
    return lines.filter((_, i) => !isGone[i]).join('');
  }

  sourceLine(line: number): number {
    return this.kept[line - 1] ?? line + this.gone;
  }

  /** Marks of source lines, as marks of the lines that are left. */
  renumber(marks: MarkedLines[]): MarkedLines[] {
    const keptUpTo = [0];
    for (let line = 1, count = 0; line <= this.sourceCount; line++) {
      if (this.kept[count] === line) count++;
      keptUpTo.push(count);
    }
    const upTo = (line: number): number => keptUpTo[Math.max(line, 0)] ?? this.kept.length;
    return marks
      .map((each): MarkedLines => ({ ...each, range: [upTo(each.range[0] - 1) + 1, upTo(each.range[1])] }))
      .filter(({ range }) => range[0] <= range[1]);
  }
}
