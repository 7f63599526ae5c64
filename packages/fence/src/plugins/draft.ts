import { quote, type Token, typeNames } from '@fencelight/core';
import type { ElementContent } from 'hast';
import type { Block } from '../block.js';
import type { DiagnosticCode, Place, Problem } from '../diagnostic.js';
import { readItems } from '../info/items.js';
import { type LineMark, type MarkedLines, Presentation, type Range } from '../info/presentation.js';
import { checkRanges } from '../marks/lines.js';
import type { Plan } from '../plan.js';
import type { Wrap } from '../render/wraps.js';
import type { Settings } from '../settings.js';
import { type ListAfter, makePage, type Page } from './page.js';
import type { LexedFence, Plugin, SourceFence, Wrapper } from './plugin.js';
import { RemovedLines } from './removed-lines.js';

/** What a draft needs of its highlighter. */
export interface Reader {
  readonly settings: Settings;
  read(code: string, info: string): [body: string, plan: Plan];
  snippet(code: string, info: string): ElementContent[];
}

/** A fence on its way through the plugins. Nothing that they ask for reaches the host until all have succeeded. */
export class Draft implements SourceFence, LexedFence {
  code: string;
  plan: Plan;
  title: string | undefined;
  /** Set once it is lexed. */
  block: Block | undefined;
  /** The plugin whose stage is running. */
  running: Plugin | undefined;
  problems: Problem[] | undefined;
  data: Record<string, string> | undefined;
  marks: MarkedLines[] | undefined;
  wraps: Wrap[] | undefined;
  removed: RemovedLines | undefined;
  private toRemove: Range[] | undefined;
  private ownPage: Page | undefined;
  private ownList: ListAfter | undefined;
  private ownTokens: Token[] | undefined;

  constructor(
    private readonly reader: Reader,
    code: string,
    public info: string,
    readonly place: Place | undefined,
  ) {
    const read = reader.read(code, info);
    this.code = read[0];
    this.plan = read[1];
    this.title = this.plan.view.title;
  }

  get language(): string {
    return this.block?.language ?? this.plan.lexer?.aliases[0] ?? 'text';
  }

  get meta(): string {
    return this.plan.meta;
  }

  get numbered(): boolean {
    return this.block?.numbered ?? this.plan.view.numbered ?? this.reader.settings.lineNumbers ?? false;
  }

  get page(): Page {
    this.ownPage ??= this.place?.page ?? makePage();
    return this.ownPage;
  }

  get list(): ListAfter | undefined {
    const list = this.place?.list;
    this.ownList ??= list && {
      start: list.start,
      properties: {},
      items: Array.from({ length: list.length }, () => ({})),
    };
    return this.ownList;
  }

  get tokens(): Token[] {
    if (this.ownTokens) return this.ownTokens;
    const { text, tokens } = (this.block as Block).lexed;
    this.ownTokens = [];
    for (let i = 0, start = 0; i < tokens.size; start = tokens.cells[i + 1], i += 2)
      this.ownTokens.push({
        type: typeNames[tokens.cells[i]],
        value: text.slice(start, tokens.cells[i + 1]),
        offset: start,
      });
    return this.ownTokens;
  }

  attribute(name: string): string | undefined {
    const wanted = name.toLowerCase();
    if (!this.meta.toLowerCase().includes(wanted)) return undefined;
    const found = readItems(this.meta, false)
      .flatMap((item) => (item.key === '' && item.form === 'braces' ? readItems(item.value, true) : item))
      .findLast(({ key }) => key === wanted);
    return found?.form === 'brackets' ? `[${found.value}]` : found?.value;
  }

  report(code: DiagnosticCode, message: string): void {
    this.problems ??= [];
    this.problems.push({ code, message });
  }

  highlight(code: string, info: string): ElementContent[] {
    return this.reader.snippet(code, info);
  }

  removeLines(from: number, to = from): void {
    this.toRemove ??= [];
    this.toRemove.push([from, to]);
  }

  setData(name: string, value: string): void {
    if (!/^[a-z]+$/.test(name)) throw new TypeError(`setData takes a name of small letters, not ${quote(name)}.`);
    this.data = { ...this.data, [`data${name[0].toUpperCase()}${name.slice(1)}`]: String(value) };
  }

  markLines(mark: LineMark, from: number, to = from): void {
    this.marks ??= [];
    this.marks.push({ mark, range: [from, to] });
  }

  wrap(start: number, end: number, wrapper: Wrapper): void {
    if (!(start >= 0 && start <= end && end <= this.code.length && Number.isInteger(start) && Number.isInteger(end)))
      throw new RangeError(`The range ${start}-${end} is not within the code, of ${this.code.length} characters.`);
    const plugin = this.running;
    this.wraps ??= [];
    this.wraps.push({
      start,
      end,
      wrapper: (nodes) => {
        this.running = plugin;
        return wrapper(nodes);
      },
    });
  }

  /** Runs a plugin's `source` stage, and takes in what it has changed. */
  edit(plugin: Plugin): void {
    const { code, info, plan } = this;
    plugin.source?.(this);
    if (typeof this.code !== 'string' || typeof this.info !== 'string' || typeof (this.title ?? '') !== 'string')
      throw new TypeError('The code, the info and the title must be strings.');
    if (this.toRemove) {
      this.removed ??= new RemovedLines();
      this.code = this.removed.remove(this.code, this.toRemove);
      this.toRemove = undefined;
    }
    if (this.info === info && (plan.named || this.code === code)) return;
    [this.code, this.plan] = this.reader.read(this.code, this.info);
    if (this.title === plan.view.title) this.title = this.plan.view.title;
  }

  /** The plan, with the plugins' changes. Plans are shared, so those go into a copy. */
  finalPlan(): Plan {
    const { plan, title, removed } = this;
    if (title === plan.view.title && !removed) return plan;
    const lines = removed?.renumber(plan.view.lines) ?? plan.view.lines;
    const problem = plan.problem ?? (removed && checkRanges(plan.view.lines, removed.sourceCount));
    return { ...plan, problem, view: Object.assign(new Presentation(), plan.view, { title, lines }) };
  }

  /** Hands the host the properties that plugins have set on the list. */
  commitList(): void {
    const list = this.place?.list;
    if (!list || !this.ownList) return;
    const isSet = (properties: object): boolean => Object.keys(properties).length > 0;
    if (isSet(this.ownList.properties)) list.set(this.ownList.properties);
    for (const [i, item] of this.ownList.items.entries()) if (isSet(item)) list.set(item, i);
  }

  /** What a plugin has thrown, as a problem. */
  failure(error: unknown): Problem {
    const cause = error instanceof Error ? error.message : quote(error);
    return { code: 'plugin-failed', message: `The plugin ${quote(this.running?.name)} failed: ${cause}` };
  }
}
