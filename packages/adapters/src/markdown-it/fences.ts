// What the author wrote, kept beside markdown-it's tokens, which other plugins go on to change.
import { type Highlighter, makePage, type Page, type Place } from '@fencelight/fence';
import type { MarkdownIt, Token } from './host.js';
import { listAt } from './lists.js';
import { Source } from './places.js';

export interface Fence {
  readonly info: string;
  readonly place: Place;
  /** The braces that a plugin such as markdown-it-attrs took from the info string. `info` has them back. */
  readonly taken?: string;
}

interface Noted {
  /** The info string, with its escapes. */
  written: string;
  place: Place;
  /** What names the language of inline code, before and after the code. */
  readonly marker?: readonly [string, string];
}

const CODE_INDENT = 4;
const LAST_BRACES = /\{(?:[^{}"]|"[^"]*")*\}$/;
const notes = new WeakMap<Token, Noted>();

/**
 * Other plugins have the last word on an info string, but for the braces at its end: markdown-it-attrs takes those
 * for attributes even where they hold line ranges or options.
 */
function withBraces(written: string, now: string): { whole: string; taken?: string } {
  const braces = now === written ? null : LAST_BRACES.exec(written);
  if (!braces || now.includes(braces[0])) return { whole: now };
  const head = written.slice(0, braces.index).trimEnd();
  const added = now.slice(head.length);
  const keepsHead = now.startsWith(head) && !/^\S/.test(added);
  return { whole: keepsHead ? written + added : now + written.slice(head.length), taken: braces[0] };
}

function noteBlocks(tokens: Token[], source: Source): void {
  for (const token of tokens) {
    const line = token.map?.[0] ?? 0;
    if (token.type === 'fence')
      notes.set(token, { written: token.info.trim(), place: source.place(line, token.markup) });
    if (token.type !== 'code_block') continue;
    notes.set(token, { written: '', place: source.place(line, token.content.split('\n', 1)[0], CODE_INDENT) });
  }
}

/** Braces that a plugin has added since the blocks were parsed are about to be taken too. */
function noteChanges(tokens: Token[]): void {
  for (const token of tokens) {
    const noted = token.type === 'fence' && notes.get(token);
    if (noted) noted.written = withBraces(noted.written, token.info.trim()).whole;
  }
}

/** Tells each block what plugins may ask of its surroundings. */
function noteSurroundings(tokens: Token[], page: Page): void {
  for (const [i, token] of tokens.entries()) {
    const noted = notes.get(token);
    if (noted) noted.place = { ...noted.place, page, list: listAt(tokens, i + 1) };
  }
}

/** Takes the marker out of inline code, since heading ids, contents lists and alt text are made of a token's content. */
function noteInlineCode(tokens: Token[], source: Source, highlighter: Highlighter): void {
  let line = 0;
  let within = 0;
  function note(token: Token): void {
    const { type, markup, content, children } = token;
    if (type.endsWith('break')) within++;
    children?.forEach(note);
    if (type !== 'code_inline' || notes.has(token)) return;
    const [start, end] = highlighter.inlineRange(content);
    const marker = [content.slice(0, start), content.slice(end)] as const;
    notes.set(token, { written: '', place: source.place(within, markup + content), marker });
    token.content = content.slice(start, end);
  }
  for (const token of tokens) {
    // Inline tokens have no line of their own, so they count from their paragraph's.
    line = token.map?.[0] ?? line;
    within = line;
    token.children?.forEach(note);
  }
}

const pageOfEnv = (env: Record<string, unknown>): Page =>
  makePage(typeof env.path === 'string' ? env.path : undefined, env);

/** Makes `fenceOf` know the fences of each document that `md` parses. */
export function trackFences(md: MarkdownIt, highlighter: Highlighter, pageOf = pageOfEnv): void {
  md.core.ruler.after('block', 'fencelight', (state) => noteBlocks(state.tokens, new Source(state.src)));
  md.core.ruler.after('inline', 'fencelight_inline', (state) => {
    noteChanges(state.tokens);
    noteSurroundings(state.tokens, pageOf(state.env ?? {}));
    if (highlighter.settings.inlineCode) noteInlineCode(state.tokens, new Source(state.src), highlighter);
  });
}

/** The fence that a token stands for. */
export function fenceOf(md: MarkdownIt, token: Token): Fence {
  const noted = notes.get(token);
  const { whole, taken } = withBraces(noted?.written ?? '', token.info.trim());
  const place = noted?.place ?? new Source('').place(token.map?.[0] ?? 0, '');
  return { info: md.utils.unescapeAll(whole).trim(), place, taken };
}

/** Renders inline code with its marker put back, so that code which cannot be highlighted is shown as written. */
export function withMarker(token: Token, render: () => string): string {
  const { content } = token;
  token.content = notes.get(token)?.marker?.join(content) ?? content;
  try {
    return render();
  } finally {
    token.content = content;
  }
}
