// What a plugin is, and what each of its stages is given. docs/writing-a-plugin.md is the manual.
import type { Token } from '@fencelight/core';
import type { Element, ElementContent } from 'hast';
import type { DiagnosticCode } from '../diagnostic.js';
import type { LineMark } from '../info/presentation.js';
import type { BlockContext, Hook, LineContext } from '../render/hooks.js';
import type { ListAfter, Page } from './page.js';

/** What every stage knows. From `when` to `block` it is one object, so a WeakMap can hold a plugin's notes on it. */
export interface Fence extends BlockContext {
  /** Whether its lines are numbered. */
  readonly numbered: boolean;
  readonly page: Page;
  /** The ordered list that directly follows the fence. */
  readonly list: ListAfter | undefined;
  /** The value of `name=value` in meta; `''` for the name alone, and undefined without it. */
  attribute(name: string): string | undefined;
  /** Tells the author of a mistake. The block is still rendered. */
  report(code: DiagnosticCode, message: string): void;
  /** The highlighted tokens of some other code, with no frame. No plugin runs on it. */
  highlight(code: string, info: string): ElementContent[];
}

/** A fence before it is lexed. */
export interface SourceFence extends Fence {
  code: string;
  info: string;
  title: string | undefined;
  /** Takes lines out, counted from 1, once this stage returns. The ranges in meta count as if they were still there. */
  removeLines(from: number, to?: number): void;
}

/** Gives what is to stand in the place of a range's nodes. */
export type Wrapper = (nodes: ElementContent[]) => ElementContent | ElementContent[];

/** A fence that has been lexed. `code` is the text that is shown, and offsets and lines count in it. */
export interface LexedFence extends Fence {
  readonly tokens: readonly Token[];
  /** Sets a `data-` attribute of the block, without the cost of a tree: `setData('frame', 'none')`. */
  setData(name: string, value: string): void;
  markLines(mark: LineMark, from: number, to?: number): void;
  /** `wrapper` is called for each piece of the range: a line's end cuts it, as does the end of a range that it crosses. */
  wrap(start: number, end: number, wrapper: Wrapper): void;
}

/** What a plugin's stage `line` knows of its line. */
export interface FenceLine extends Pick<LineContext, 'line'> {
  readonly fence: Fence;
  /** The line's place as the ranges in meta count, which is before `removeLines`. */
  readonly sourceLine: number;
  /** The number that it has where lines are numbered. */
  readonly number: number;
}

/** Fences, as they were written, with nothing between them but the ordered list after each. */
export interface Run {
  readonly fences: readonly Fence[];
  /** Puts all from `first` to `last` into an element, after the children that it has. Of equal wraps, the later is outside. */
  wrap(first: Fence, last: Fence | ListAfter, element: Element): void;
}

/** An entry of the setting `plugins`. Each stage is run for all plugins, in their order, before the next. */
export interface Plugin {
  /** Names it in diagnostics. */
  readonly name: string;
  /** Is given each run of neighbouring fences, even a run of one, before any of them is rendered. */
  group?(run: Run): void;
  /** Whether the stages below run for a fence. Default: always. */
  when?(fence: Fence): boolean;
  source?(fence: SourceFence): void;
  tokens?(fence: LexedFence): void;
  /** With this stage, the block gets `span.line` elements. */
  line?: Hook<FenceLine>;
  block?: Hook<Fence>;
  /** For the page's stylesheet. */
  readonly css?: string;
  /** JavaScript to run once in the page, after a framework has hydrated it. */
  readonly script?: string;
}
