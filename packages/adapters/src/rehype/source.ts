// rehype-raw drops a fence's meta, and the empty line that its code may start with. Both are read from the Markdown.
import type { Element, Root } from 'hast';
import type { Code } from 'mdast';
import type { Node } from 'unist';

/** What is used of a unified processor. */
export interface Host {
  readonly parser?: unknown;
  parse(text: string): Node;
}

// The lookaheads keep a long marker from being tried at every length.
const OPENING = /^\s*(?:`{3,}(?!`)|~{3,}(?!~))(.*)/s;
/** Blank but for the marks of block quotes. */
const BLANK = /^[\s>]*$/;
const ESCAPE = /\\([!-/:-@[-`{-~])|&(?:(amp|lt|gt|quot|apos)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Undoes Markdown's backslash escapes and the common character references. */
const unescapeInfo = (raw: string): string =>
  raw.replace(ESCAPE, (_, escaped, name, number) => {
    return escaped ?? ENTITIES[name] ?? String.fromCodePoint(Number(`0${number}`));
  });

/** The Markdown that a tree was made from. */
export class Source {
  private whole: string | undefined = undefined;
  private lines: string[] | undefined = undefined;
  private readonly reparsed: boolean;

  constructor(
    private readonly file: { toString(): string },
    tree?: Root,
    private readonly host?: Host,
  ) {
    // Only an HTML parser says this of a tree.
    this.reparsed = tree?.data !== undefined && 'quirksMode' in tree.data;
  }

  /** The meta of the fence that `pre` came from, if its language is still `language`. */
  metaOf(pre: Element, language: string): string {
    const [, name, meta] = /^(\S+)\s+(.*)/s.exec(this.decode(this.infoOf(pre) ?? '')) ?? [];
    return name === language ? meta : '';
  }

  /** The `code` of `pre`, with the empty lines that it started with. */
  restore(pre: Element, code: string): string {
    if (!this.reparsed || !pre.position || this.infoOf(pre) === undefined) return code;
    const first = pre.position.start.line + 1;
    let written = 0;
    while (first + written < pre.position.end.line && BLANK.test(this.line(first + written))) written++;
    const lines = code.split('\n', written + 1);
    let kept = 0;
    while (kept < lines.length - 1 && BLANK.test(lines[kept])) kept++;
    // A plugin may have put other code in the fence.
    const isSame = this.line(first + written).includes(lines[kept].trim());
    return isSame ? '\n'.repeat(written - kept) + code : code;
  }

  get text(): string {
    this.whole ??= String(this.file);
    return this.whole;
  }

  private line(number: number): string {
    this.lines ??= this.text.split(/\r\n?|\n/);
    return this.lines[number - 1] ?? '';
  }

  /** As it was written; undefined if `pre` was no fence. */
  private infoOf({ position }: Element): string | undefined {
    return position && OPENING.exec(this.line(position.start.line).slice(position.start.column - 1))?.[1].trim();
  }

  /** The host's parser knows HTML's two thousand names of characters, so no bundle of ours has to. */
  private decode(info: string): string {
    if (!info.includes('&') || !this.host?.parser) return unescapeInfo(info);
    const [code] = (this.host.parse(`~~~ ${info}`) as { children?: Code[] }).children ?? [];
    return code?.type === 'code' ? `${code.lang} ${code.meta ?? ''}` : unescapeInfo(info);
  }
}
