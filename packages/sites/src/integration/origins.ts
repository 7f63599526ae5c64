// Hosts cut front matter, fill in includes and unwrap blocks before they parse, so the parser's lines are not the file's.
import { existsSync, readFileSync } from 'node:fs';

interface Point {
  readonly line: number;
  readonly column: number;
}

/** Where the author wrote something. `source` is the whole of `file`. */
export interface Origin extends Point {
  readonly file: string;
  readonly source: string;
}

const FENCE_MARKER = /```|~~~/;
const indentOf = (line: string): number => line.length - line.trimStart().length;

/** A text whose lines can be looked up by what they say. */
class Index {
  readonly lines: string[];
  /** For each line, the best key first: a fence's text up to the next marker, then the line alone. */
  readonly keys: string[][];
  /** For each of those keys, how many earlier lines have it. */
  readonly ranks: number[][];
  readonly linesByKey = new Map<string, number[]>();

  constructor(readonly source: string) {
    this.lines = source.replace(/^\ufeff/, '').split(/\r\n?|\n/);
    const trimmed = this.lines.map((line) => line.trim());
    this.keys = trimmed.map((line) => [line]);
    for (let i = trimmed.length - 1, next = i + 1; i >= 0; i--) {
      if (!FENCE_MARKER.test(trimmed[i])) continue;
      this.keys[i].unshift(`${trimmed.slice(i, next).join('\n')}\n`);
      next = i;
    }
    this.ranks = this.keys.map((keys, line) => keys.map((key) => this.add(key, line)));
  }

  private add(key: string, line: number): number {
    const lines = this.linesByKey.get(key) ?? [];
    this.linesByKey.set(key, lines);
    return lines.push(line) - 1;
  }
}

/** Finds what was parsed in the files that it came from. They are read once, however much is sought. */
export class Origins {
  private readonly parsed: Index;
  /** The lines with each key, as starts of the text on them, in the order of the files. */
  private readonly written = new Map<string, Origin[]>();

  /** The first of `files` is the page. */
  constructor(
    parsed: string,
    private readonly files: readonly string[],
  ) {
    this.parsed = new Index(parsed);
    for (const file of new Set(files)) if (existsSync(file)) this.add(file, new Index(readFileSync(file, 'utf8')));
  }

  /** The third line that reads the same in what was parsed is the third in the files. */
  find({ line, column }: Point): Origin {
    const { lines, keys, ranks, source } = this.parsed;
    for (const [i, key] of (keys[line - 1] ?? []).entries()) {
      const all = this.written.get(key);
      const found = all?.[ranks[line - 1][i]] ?? all?.[0];
      if (found) return { ...found, column: Math.max(found.column + column - 1 - indentOf(lines[line - 1]), 1) };
    }
    // The text is in no file: a plugin has made it.
    return { file: this.files[0], source, line, column };
  }

  private add(file: string, { source, lines, linesByKey }: Index): void {
    for (const [key, found] of linesByKey) {
      if (!this.parsed.linesByKey.has(key)) continue;
      const all = this.written.get(key) ?? [];
      this.written.set(key, all);
      for (const i of found) all.push({ file, source, line: i + 1, column: indentOf(lines[i]) + 1 });
    }
  }
}
