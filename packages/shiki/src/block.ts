// Takes a finished block apart into the shape that Shiki gives it, runs the hooks, and puts it together again.
import type { Token } from '@fencelight/core';
import type { Fence } from '@fencelight/fence';
import type { Element, ElementContent, Root } from 'hast';
import { alignLines, type SourceLine } from './align.js';
import { decorate } from './decorations.js';
import { element, inShikisShape, isLine, text } from './hast.js';
import { addTabStop } from './keyboard.js';
import { restore } from './restore.js';
import { explain, type ReadLine, readLine, spanOf } from './tokens.js';
import { type Context, runHook, type ShikiToken } from './transformer.js';

interface Line extends ReadLine {
  readonly element: Element;
  /** The `details` of a collapsed line. */
  readonly fold?: Element;
  /** Whether it only stands in for a line that was taken out, so that the others keep their numbers. */
  readonly gone?: boolean;
}

const childNamed = (parent: Element, name: string): Element | undefined =>
  parent.children.find((child): child is Element => child.type === 'element' && child.tagName === name);

function findLines(parent: Element, fold?: Element): Pick<Line, 'element' | 'fold'>[] {
  return parent.children.flatMap((child) => {
    if (child.type === 'element' && child.tagName === 'details') return findLines(child, child);
    return isLine(child) ? { element: child, fold } : [];
  });
}

/** The lines, with offsets that count in `context.source`. Undefined for a block that is too large to have any. */
function readLines(code: Element, fence: Fence, tokens: readonly Token[], context: Context): Line[] | undefined {
  const shown = fence.code.replace(/\n$/, '');
  const texts = shown.split('\n');
  const found = findLines(code);
  if (found.length !== texts.length) return undefined;
  const own = alignLines(shown, texts) as SourceLine[];
  const lines = found.map((line, i) => ({ ...line, ...readLine(line.element.children, texts[i]) }));
  const move = (line: Line, by: number): Line => {
    for (const token of line.tokens) token.offset += by;
    return line;
  };
  explain(
    lines.flatMap((line, i) => move(line, own[i].offset).tokens),
    tokens,
  );
  const aligned = alignLines(context.source, texts);
  if (!aligned) context.source = shown;
  return (aligned ?? own).map(({ offset, shown: i }) =>
    i === undefined
      ? { element: element('span', { className: ['line'] }, []), tokens: [], before: [], after: [], gone: true }
      : move(lines[i], offset - own[i].offset),
  );
}

function renderLine(context: Context, line: Line | undefined, tokens: ShikiToken[], number: number): Element {
  const node = element('span', inShikisShape(line?.element.properties ?? { className: ['line'] }), []);
  let column = 0;
  for (const token of tokens) {
    node.children.push(runHook(context, 'span', spanOf(token), number, column, node, token));
    column += token.content.length;
  }
  return runHook(context, 'line', node, number);
}

/** Gives `code` back what was set aside. Each line ends in a newline, even where Twoslash has put a row in its place. */
function reassemble(children: ElementContent[], lines: Map<ElementContent, Line | undefined>): ElementContent[] {
  const top: ElementContent[] = [];
  let line: Line | undefined;
  for (const [i, child] of children.entries()) {
    if (lines.has(child)) {
      const last = line;
      line = lines.get(child);
      (child as Element).children = [line?.before ?? [], (child as Element).children, line?.after ?? []].flat();
      if (line?.fold && line.fold !== last?.fold && top.at(-1) !== line.fold) {
        line.fold.children.length = 1;
        top.push(line.fold);
      }
    }
    if (line?.gone && (lines.has(child) || child.type === 'text')) continue;
    const into = line?.fold?.children ?? top;
    const next = children[i + 1];
    into.push(child);
    if (lines.has(child) && next?.type !== 'text' && !lines.has(next)) into.push(text('\n'));
  }
  return top;
}

export function transformBlock(block: Element, fence: Fence, tokens: readonly Token[], context: Context): void {
  const pre = childNamed(block, 'pre');
  const code = pre && childNamed(pre, 'code');
  const lines = code && readLines(code, fence, tokens, context);
  if (!lines) return;

  const given = lines.map((line) => line.tokens);
  context.tokens = (context.options.decorations ?? []).reduce(
    (current, decoration) => decorate(current, decoration, context.source),
    runHook(context, 'tokens', given),
  );
  // A transformer may drop or reorder lines, so each is known by its tokens' offsets where their count has changed.
  const byOffset = new Map(lines.flatMap((line) => line.tokens.map(({ offset }) => [offset, line])));
  const origins = context.tokens.map((row, i, all) =>
    all.length === lines.length ? lines[i] : byOffset.get(row[0]?.offset),
  );
  context.lines = [];
  for (const [i, row] of context.tokens.entries()) context.lines.push(renderLine(context, origins[i], row, i + 1));
  const rendered = new Map<ElementContent, Line | undefined>(context.lines.map((node, i) => [node, origins[i]]));

  const children = context.lines.flatMap((node, i) => (i > 0 ? [text('\n'), node] : node));
  context.code = element('code', inShikisShape(code.properties), children);
  // Shiki's `pre` has both, and transformers append to them.
  context.pre = element('pre', { class: '', style: '', ...inShikisShape(pre.properties) }, [context.code]);
  context.root = { type: 'root', children: [context.pre] };
  context.code = runHook(context, 'code', context.code);
  context.pre.children = [context.code];
  context.pre = runHook(context, 'pre', context.pre);
  context.root.children = [context.pre];
  const root: Root = runHook(context, 'root', context.root);

  context.code.children = reassemble(context.code.children, rendered);
  const restored = restore(root.children as ElementContent[], fence.language);
  addTabStop(restored);
  block.children.splice(block.children.indexOf(pre), 1, ...restored);
}
