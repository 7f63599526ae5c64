// Expressive Code tells its plugins a block's file but not its line, so the fence is sought there.
import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { Place } from '@fencelight/fence';
import type { DiagnosticPrinter } from '../integration/index.js';

/** A block as it reached the plugin. */
export interface Written {
  /** A path, or for `<Code>` the address of the page. */
  readonly file: string | undefined;
  readonly language: string;
  readonly meta: string;
  readonly code: string;
}

type Point = ReturnType<Place['locate']>;

const OPENING = /^([\s>]*(?:[-*+]\s+|\d+[.)]\s+)?)(?:`{3,}|~{3,})(.+)/;
const squeezed = (text: string): string => text.replace(/[\s\\]+/g, '');

/** The fences of `source` that read like the block. */
function fencesLike({ language, meta, code }: Written, source: string): Point[] {
  const lines = source.split(/\r\n?|\n/);
  const start = squeezed(code.split('\n', 1)[0]);
  return lines.flatMap((line, i) => {
    const [, before, info = ''] = OPENING.exec(line) ?? [];
    if (!info.includes(language) || !squeezed(info).endsWith(squeezed(meta))) return [];
    const next = lines.slice(i + 1).find((each) => /[^\s>]/.test(each)) ?? '';
    return squeezed(next).endsWith(start) ? [{ line: i + 1, column: before.length + 1 }] : [];
  });
}

export class Places {
  /** How many times each block has been reported, so that equal ones take their lines in turn. */
  private readonly turns = new Map<string, number>();

  constructor(
    private readonly printer: DiagnosticPrinter,
    private readonly root: string,
    /** Sees each error before the host does. */
    private readonly onError?: (error: unknown) => void,
  ) {}

  /** The file is read only when there is something to report. */
  of(written: Written): Place {
    const { file = '' } = written;
    let source: string | undefined;
    const locate = (): Point => {
      source = existsSync(file) ? readFileSync(file, 'utf8') : undefined;
      const found = fencesLike(written, source ?? '');
      const key = JSON.stringify(written);
      const turn = this.turns.get(key) ?? 0;
      this.turns.set(key, turn + 1);
      return found[turn % found.length] ?? { line: 1, column: 1 };
    };
    return {
      locate,
      report: (diagnostic, strict) => {
        try {
          this.printer.place(this.nameOf(file), locate, source).report?.(diagnostic, strict);
        } catch (error) {
          this.onError?.(error);
          throw error;
        }
      },
    };
  }

  private nameOf(file: string): string {
    if (/^https?:/.test(file)) return new URL(file).pathname;
    return file ? relative(this.root, file) : '<markdown>';
  }
}
