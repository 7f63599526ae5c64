import { FenceError, type Place } from '@fencelight/fence';

interface Printed {
  source: string | undefined;
  readonly lines: Set<string>;
}

/** Hosts show no vfile messages, and may render a file several times. This prints each diagnostic once. */
export class DiagnosticPrinter {
  private readonly printed = new Map<string, Printed>();

  constructor(private readonly warn: (text: string) => void) {}

  /**
   * A fence's place in `file`. A diagnostic there is printed as `file:line:column: message (code)`, and under
   * `strict` thrown with that text. Once the file's `source` changes, as under a dev server, it is printed anew.
   */
  place(file: string, locate: Place['locate'], source?: string): Place {
    return {
      locate,
      report: (diagnostic, strict) => {
        const error = new FenceError(diagnostic);
        const text = `${file}:${error.message}`;
        if (!strict) return this.printOnce(file, source, text);
        error.message = text;
        // Some hosts show only the stack, which has the message as it first was.
        error.stack = `${error.name}: ${text}`;
        throw error;
      },
    };
  }

  private printOnce(file: string, source: string | undefined, text: string): void {
    let printed = this.printed.get(file);
    if (!printed || printed.source !== source) {
      printed = { source, lines: new Set() };
      this.printed.set(file, printed);
    }
    // An equal copy would be compared in full for each diagnostic, and the same string is not.
    printed.source = source;
    if (printed.lines.has(text)) return;
    printed.lines.add(text);
    this.warn(text);
  }
}
