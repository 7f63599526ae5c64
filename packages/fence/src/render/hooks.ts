import type { Element } from 'hast';

/** What a hook knows of its block. */
export interface BlockContext {
  /** The first alias of the lexer that ran. */
  readonly language: string;
  /** The whole info string. */
  readonly info: string;
  /** What follows the language and its options, unparsed. */
  readonly meta: string;
  readonly title: string | undefined;
  /** The text that is shown. */
  readonly code: string;
}

export interface LineContext extends BlockContext {
  /** The line's place in the block, counted from 1. */
  readonly line: number;
}

/** Changes the element, or returns another to stand in its place. */
// biome-ignore lint/suspicious/noConfusingVoidType: a hook that only changes the element has no return statement
export type Hook<Context> = (element: Element, context: Context) => Element | undefined | void;

/** The `code` element of a block, or undefined if a hook has taken it away. */
export function findCode(element: Element): Element | undefined {
  if (element.tagName === 'code') return element;
  for (const child of element.children) {
    const code = child.type === 'element' ? findCode(child) : undefined;
    if (code) return code;
  }
  return undefined;
}

/** Offers each line of a block to `replace`, with its place from 1. */
export function replaceLines(block: Element, replace: (element: Element, line: number) => Element): void {
  let line = 0;
  function visit({ children }: Element): void {
    children.forEach((child, i) => {
      if (child.type !== 'element') return;
      if (child.tagName === 'details') visit(child);
      else if (child.tagName === 'span') children[i] = replace(child, ++line);
    });
  }
  const code = findCode(block);
  if (code) visit(code);
}

/** Runs the site's hooks on a finished block: each line's, then the block's. */
export function runHooks(
  block: Element,
  context: BlockContext,
  { onLine, onBlock }: { onLine?: Hook<LineContext>; onBlock?: Hook<BlockContext> },
): Element {
  if (onLine) replaceLines(block, (element, line) => onLine(element, { ...context, line }) ?? element);
  return onBlock?.(block, context) ?? block;
}
