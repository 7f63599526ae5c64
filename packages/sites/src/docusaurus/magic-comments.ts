// `themeConfig.prism.magicComments`, as a plugin. It also runs in the page, for <CodeBlock>.
import { classesOf, type Fence, type Plugin } from '@fencelight/fence';

export interface MagicComment {
  readonly className?: string;
  readonly line?: string;
  readonly block?: { readonly start: string; readonly end: string };
}

/** The class that Docusaurus gives a highlighted line. */
export const HIGHLIGHTED = 'theme-code-block-highlighted-line';

interface Directive {
  readonly className: string;
  readonly marks: 'line' | 'start' | 'end';
}

interface Line {
  readonly text: string;
  readonly classes: string[];
}

const STANDARD = /^highlight-(?:next-line|start|end)$/;
const RANGE = /\{[\d,-]+\}/;
const COMMENT =
  /^(?:\/\/|#|--|;;|%|['‘’!]|\*>|rem\b)(.*)$|^(?:\{\s*\/\*|\/\*|<!--|\(\*)(.*)(?:\*\/\s*\}|\*\/|-->|\*\))$/i;
/** Other comments in Markdown belong to a fence that it shows. */
const IN_MARKDOWN = /^(?:<!--|\{|#)/;

/** By what the comment says. Those that fencelight knows by itself are left out. */
function readDirectives(comments: readonly MagicComment[]): Map<string, Directive> {
  const directives = new Map<string, Directive>();
  for (const { className = HIGHLIGHTED, line, block } of comments) {
    for (const [marks, text] of Object.entries({ line, start: block?.start, end: block?.end })) {
      if (text && !(className === HIGHLIGHTED && STANDARD.test(text)))
        directives.set(text, { className, marks: marks as Directive['marks'] });
    }
  }
  return directives;
}

/** What a line says, if it is a comment and nothing else. */
function commentOn(text: string, language: string): string {
  const line = text.trim();
  const found = language === 'markdown' && !IN_MARKDOWN.test(line) ? null : COMMENT.exec(line);
  return (found?.[1] ?? found?.[2] ?? '').trim();
}

/** The lines that are no directives, with their classes, and the numbers of those that are. */
function readLines({ code, language }: Fence, directives: Map<string, Directive>): [kept: Line[], gone: number[]] {
  const kept: Line[] = [];
  const gone: number[] = [];
  const starts = new Map<string, number>();
  let next: string[] = [];
  for (const [i, text] of linesOf(code).entries()) {
    const directive = directives.get(commentOn(text, language));
    if (!directive) {
      kept.push({ text, classes: next });
      // One of fencelight's own directives may stand between a comment and its line.
      next = STANDARD.test(commentOn(text, language)) ? [...next] : [];
      continue;
    }
    const { className, marks } = directive;
    gone.push(i + 1);
    if (marks === 'line') next.push(className);
    else if (marks === 'start') starts.set(className, kept.length);
    else for (const line of kept.slice(starts.get(className))) line.classes.push(className);
    if (marks === 'end') starts.set(className, kept.length);
  }
  return [kept, gone];
}

const linesOf = (code: string): string[] => code.replace(/\r?\n$/, '').split(/\r\n?|\n/);
const withoutBlanks = (text: string): string => text.replace(/\s/g, '');

/** The classes of each line that is shown. Notations and other plugins may have shortened or removed some since. */
function align(kept: Line[], shown: string[]): string[][] {
  let at = 0;
  return shown.map((text, i) => {
    const wanted = withoutBlanks(text);
    const fits = (line: string): boolean => (wanted ? line.startsWith(wanted) : line === '');
    while (kept.length - at > shown.length - i && !fits(withoutBlanks(kept[at].text))) at++;
    return kept[at++]?.classes ?? [];
  });
}

/** As in Docusaurus, a range in meta takes the first entry's class, and turns the site's comments off. */
export function magicComments(comments: readonly MagicComment[]): Plugin {
  const directives = readDirectives(comments);
  const rangeClass = comments[0]?.className ?? HIGHLIGHTED;
  const read = new WeakMap<Fence, Line[]>();
  const classes = new WeakMap<Fence, string[][]>();
  return {
    name: 'magic-comments',
    when: ({ code, meta }) =>
      RANGE.test(meta) ? rangeClass !== HIGHLIGHTED : [...directives.keys()].some((text) => code.includes(text)),
    source(fence) {
      if (RANGE.test(fence.meta)) return;
      const [kept, gone] = readLines(fence, directives);
      for (const line of gone) fence.removeLines(line);
      read.set(fence, kept);
    },
    tokens(fence) {
      const kept = read.get(fence);
      if (kept) classes.set(fence, align(kept, linesOf(fence.code)));
    },
    line(element, { fence, line }) {
      const had = classesOf(element.properties);
      const byRange = !read.has(fence) && had.includes('hll');
      const added = byRange ? [rangeClass] : (classes.get(fence)?.[line - 1] ?? []);
      if (added.length === 0) return;
      // The site's stylesheet says how its class looks, and ours for `hll` would outweigh it.
      const all = [...had.filter((name) => !byRange || name !== 'hll'), ...added];
      element.properties.className = [...new Set(all.map((name) => (name === HIGHLIGHTED ? 'hll' : name)))];
      // Under Prism, all the text of a line is in a `.token`, and sites style that.
      element.children = [
        { type: 'element', tagName: 'span', properties: { className: ['token'] }, children: element.children },
      ];
    },
  };
}
