import type { Lexed } from '@fencelight/core';
import type { LineMark, MarkedLines, MarkedWord } from '../info/presentation.js';
import { afterBlanks, beforeBlanks, type Comment, commentsOnLine, isInString, withJsxBraces } from './comments.js';
import { LexedBuilder, lineEnd, type Span } from './edit.js';
import { unescapeNotations } from './escapes.js';

const NOTATION = /\[!code (?:(\+\+|--|highlight|hl|focus|error|warning)|word:((?:\\.|[^\\\]:]){1,200}))(?::(\d+))?\]/g;
/** What opens or closes a comment in any language. Dots are left out, since `// ...` says something. */
const MARKER = String.raw`[/*#;%!'"<>(){}[\]:=|~@\\+-]{1,12}`;
const OPENER = new RegExp(`^(?:${MARKER}|@?rem|c|⍝|\\.\\.)?$`, 'i');
const CLOSER = new RegExp(`^(?:${MARKER})?$`);
const DIRECTIVE = /highlight-(next-line|line|start|end)(?![\w-])/;
/** A line that is a directive in any language, even one that has no comments. These are the forms of Docusaurus. */
const DIRECTIVE_LINE = new RegExp(
  String.raw`^(?:\/\/|#|\{? ?\/\*|<!--)[ \t]*${DIRECTIVE.source}[ \t]*(?:\*\/ ?\}?|-->)?$`,
);
const LEADING_MARKER = new RegExp(`^(?:${MARKER}|@?rem(?= )|⍝)`, 'i');
const MARKS: Record<string, LineMark> = {
  '++': 'line-ins',
  '--': 'line-del',
  highlight: 'hll',
  hl: 'hll',
  focus: 'line-focus',
  error: 'line-error',
  warning: 'line-warning',
};
const HAS_JSX = ['javascript', 'typescript', 'jsx', 'tsx', 'mdx', 'markdown', 'astro'];

export interface Notated {
  readonly lexed: Lexed;
  readonly lines: MarkedLines[];
  readonly words: MarkedWord[];
}

/** A quick test that spares most blocks the search. */
export function mayHaveNotations(text: string): boolean {
  return text.includes('!code ') || text.includes('highlight');
}

/** Notations, and what to cut for them. */
type Reading = [found: RegExpExecArray[], cuts: Span[]];

/** Where the runs of notations are that only blanks and comment markers part, as in `[!code hl] // [!code ++]`. */
function runsOf(found: RegExpExecArray[], body: string, marker: string): Span[] {
  const runs: Span[] = [];
  for (const { index, 0: all } of found) {
    const last = runs.at(-1);
    const gap = last && body.slice(last[1], index).split(/[ \t]+/);
    if (last && gap?.every((word) => word === marker || CLOSER.test(word)))
      runs[runs.length - 1] = [last[0], index + all.length];
    else runs.push([index, index + all.length]);
  }
  return runs;
}

/** In `// why // [!code ++]` and `// [!code ++] // why`, the second marker goes with the notation. */
function withSpareMarker([start, end]: Span, body: string, marker: string): Span {
  if (marker === '') return [start, end];
  const before = beforeBlanks(body, start) - marker.length;
  const after = afterBlanks(body, end);
  const reopens = body.startsWith(`${marker} `, after);
  if (before === 0 && reopens) return [start, after + marker.length];
  const isSpare = before > 0 && body.startsWith(` ${marker}`, before - 1) && (reopens || after === body.length);
  return [isSpare ? before : start, end];
}

/** Reads one comment. All of it is cut, if it says nothing else. */
function readComment(lexed: Lexed, comment: Comment, hasJsx: boolean): Reading {
  const { text } = lexed;
  const body = text.slice(comment.start, comment.end);
  const notations = [...body.matchAll(NOTATION)];
  const directive = notations.length === 0 ? DIRECTIVE.exec(body) : null;
  const found = directive ? [directive] : notations;
  if (found.length === 0) return [[], []];

  const marker = LEADING_MARKER.exec(body.slice(0, found[0].index))?.[0] ?? '';
  const runs = runsOf(found, body, marker);
  const head = body.slice(0, runs[0][0]).trim();
  const tail = body.slice(runs[0][1]).trim();
  if (comment.whole && runs.length === 1 && OPENER.test(head) && CLOSER.test(tail)) {
    const [start, end] = hasJsx ? withJsxBraces(lexed, comment) : [comment.start, comment.end];
    return [found, [[start, end]]];
  }
  if (directive) return [[], []];
  const cuts = runs.map((run) => withSpareMarker(run, body, marker));
  return [found, cuts.map(([start, end]) => [comment.start + start, comment.start + end])];
}

function readLine(lexed: Lexed, start: number, end: number, hasJsx: boolean): Reading[] {
  const comments = commentsOnLine(lexed, start, end);
  if (comments.length > 0) return comments.map((comment) => readComment(lexed, comment, hasJsx));
  const directive = DIRECTIVE_LINE.exec(lexed.text.slice(start, end).trim());
  return directive && !isInString(lexed, end - 1) ? [[[directive], [[start, end]]]] : [];
}

/** The stretches of a line that stay. The blanks before a cut go with it, unless they indent what follows. */
function remainder(text: string, start: number, end: number, cuts: Span[]): Span[] {
  const kept: Span[] = [];
  let at = start;
  for (const cut of cuts) {
    const blanks = Math.max(beforeBlanks(text, cut[0]), at);
    const after = afterBlanks(text, cut[1]);
    const leads = blanks === at && after < end;
    const touches = after === cut[1] && after < end;
    kept.push([at, leads || touches ? cut[0] : blanks]);
    at = (leads && at === start) || after === end ? after : cut[1];
  }
  return [...kept, [at, end]];
}

/**
 * Takes the notations out of a block's comments, and says what they mark. Lines count as they are
 * shown, so `signed`, the single lines that a diff marks, in order, are counted again.
 */
export function applyNotations(lexed: Lexed, language: string, signed: MarkedLines[]): Notated {
  const { text } = lexed;
  const hasJsx = HAS_JSX.includes(language);
  const builder = new LexedBuilder();
  const lines: MarkedLines[] = [];
  const words: MarkedWord[] = [];
  const gone = new Set<number>();
  let highlightFrom: number | undefined;

  function act([all, name, word, count]: RegExpExecArray, line: number, isGone: boolean): void {
    const next = isGone ? line : line + 1;
    if (all[0] === '[') {
      const range = [line, line - 1 + Number(count ?? (word ? Infinity : 1))] as const;
      if (word) words.push({ text: word.replace(/\\(.)/g, '$1'), kind: 'mark', lines: range });
      else lines.push({ mark: MARKS[name], range });
    } else if (name === 'start') highlightFrom ??= line;
    else if (name === 'end') {
      lines.push({ mark: 'hll', range: [highlightFrom ?? next, next - 1] });
      highlightFrom = undefined;
    } else lines.push({ mark: 'hll', range: name === 'line' ? [line, line] : [next, next] });
  }

  let copied = 0;
  for (let start = 0, end = 0, line = 1; start < text.length; start = end + 1, line++) {
    end = lineEnd(text, start);
    if (!mayHaveNotations(text.slice(start, end))) continue;
    const results = readLine(lexed, start, end, hasJsx);
    const cuts = results.flatMap(([, spans]) => spans);
    if (cuts.length === 0) continue;
    const kept = remainder(text, start, end, cuts);
    const isGone = kept.every(([from, to]) => afterBlanks(text, from) >= to);
    for (const notation of results.flatMap(([found]) => found)) act(notation, line, isGone);
    builder.copy(lexed, copied, start);
    if (isGone) gone.add(gone.size + line--);
    else for (const [from, to] of kept) builder.copy(lexed, from, to);
    copied = isGone ? end + 1 : end;
  }
  if (highlightFrom) lines.push({ mark: 'hll', range: [highlightFrom, Infinity] });
  const goneInOrder = [...gone];
  let above = 0;
  for (const { mark, range } of signed) {
    while (goneInOrder[above] < range[0]) above++;
    if (!gone.has(range[0])) lines.push({ mark, range: [range[0] - above, range[0] - above] });
  }
  builder.copy(lexed, copied, text.length);
  return { lexed: unescapeNotations(builder.finish(), language), lines, words };
}
