import type { HostList, Page } from './plugins/page.js';

/** A plugin may have codes of its own. */
export type DiagnosticCode =
  | 'bad-option'
  | 'unknown-language'
  | 'bad-range'
  | 'limit'
  | 'lexer-failed'
  | 'error-token'
  | 'plugin-failed'
  | 'bad-pattern'
  | 'bad-import'
  | 'import-encoding'
  | 'bad-annotation'
  | 'bad-group'
  | (string & {});

/** What is wrong with a block. */
export interface Problem {
  readonly code: DiagnosticCode;
  readonly message: string;
  /** The code from the fault to the end, if the fault is in the code. */
  readonly rest?: string;
}

/** A problem, with where the fence opens in the Markdown. Lines and columns count from 1. */
export interface Diagnostic extends Omit<Problem, 'rest'> {
  readonly line: number;
  readonly column: number;
}

/** What an adapter knows of a fence's place in its document. */
export interface Place {
  /** Called only when there is something to report, with the problem's `rest`. */
  locate(rest?: string): { line: number; column: number };
  /** Tells the host. Under `strict` it may throw the host's own kind of error. */
  report?(diagnostic: Diagnostic, strict: boolean): void;
  readonly page?: Page;
  /** The ordered list that directly follows the fence. */
  readonly list?: HostList;
}

/** A diagnostic under `strict`. */
export class FenceError extends Error implements Diagnostic {
  override name = 'FenceError';
  readonly code: DiagnosticCode;
  readonly line: number;
  readonly column: number;

  constructor({ code, message, line, column }: Diagnostic) {
    super(`${line}:${column}: ${message} (${code})`);
    this.code = code;
    this.line = line;
    this.column = column;
  }
}
