import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { groupsAmong, highlightElement, Source } from '@fencelight/adapters/rehype/plugin';
import {
  type Group,
  type Highlighter,
  type HostList,
  makePage,
  type Place,
  type Page as PluginPage,
} from '@fencelight/fence';
import type { Element, ElementContent } from 'hast';
import type { Point } from 'unist';
import type { DiagnosticPrinter } from '../integration/index.js';
import type { ImportedFiles } from './imported.js';

/** What all the pages of a site share. */
export interface Project {
  readonly highlighter: Highlighter;
  readonly printer: DiagnosticPrinter;
  /** The folder from which files are named. */
  readonly root: string;
  /** Whether blocks are left to Expressive Code, so that only inline code is highlighted here. */
  readonly inlineOnly?: boolean;
  readonly imported?: ImportedFiles;
  /** Sees each error before the host does. */
  onError?(error: unknown): void;
}

const splitLines = (text: string): string[] => text.split(/\r\n?|\n/);

function pointAt(text: string, offset: number): Point {
  const lines = splitLines(text.slice(0, offset).replace(/^\ufeff/, ''));
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/** Astro blanks the front matter of some files and cuts it from others, so the body is sought in the whole file. */
function shiftToFile(parsed: string, whole: string): (point: Point) => Point {
  const body = parsed.trim();
  const offset = whole.lastIndexOf(body);
  if (offset < 0) return ({ line, column }) => ({ line, column });
  const from = pointAt(parsed, parsed.length - parsed.trimStart().length);
  const to = pointAt(whole, offset);
  return ({ line, column }) => ({
    line: line + to.line - from.line,
    column: line === from.line ? column + to.column - from.column : column,
  });
}

/** One Markdown document, under either processor. `text` is what the processor parsed. */
export class Page {
  private shift: ((point: Point) => Point) | undefined;
  private whole: string | undefined;
  private readonly forPlugins: PluginPage;

  constructor(
    private readonly project: Project,
    private readonly path: string | undefined,
    private readonly text: string,
    private readonly source = new Source(text),
  ) {
    this.forPlugins = { ...makePage(path), dependsOn: (file) => project.imported?.add(file, path) };
  }

  /** What stands for a `pre`, or for a `code` outside one. Undefined where it is to stay as it is. */
  highlight(element: Element, list?: HostList): Element | undefined {
    if (this.project.inlineOnly && element.tagName === 'pre') return undefined;
    return this.watched(() =>
      highlightElement(this.project.highlighter, element, this.place(element, list), this.source),
    );
  }

  groupsAmong(nodes: ElementContent[]): Group[] {
    if (this.project.inlineOnly) return [];
    return this.watched(() =>
      groupsAmong(this.project.highlighter, nodes, this.source, (pre, list) => this.place(pre, list)),
    );
  }

  private watched<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      this.project.onError?.(error);
      throw error;
    }
  }

  private inFile(point: Point): Point {
    this.shift ??= shiftToFile(this.text, this.read());
    return this.shift(point);
  }

  /** The file is read only when there is something to report. */
  private place({ position }: Element, list?: HostList): Place {
    const start = position?.start;
    const { printer, root } = this.project;
    const locate = (): Point => (start ? this.inFile(start) : { line: 1, column: 1 });
    return {
      page: this.forPlugins,
      list,
      locate,
      report: (diagnostic, strict) => {
        const name = this.path ? relative(root, this.path) : '<markdown>';
        printer.place(name, locate, this.read()).report?.(diagnostic, strict);
      },
    };
  }

  private read(): string {
    try {
      this.whole ??= this.path ? readFileSync(this.path, 'utf8') : this.text;
    } catch {
      // A content loader may name a file that is not on disk.
      this.whole = this.text;
    }
    return this.whole;
  }
}
