import { siblingAt } from '@fencelight/adapters/remark/neighbours';
import {
  type Diagnostic,
  FenceError,
  findGroups,
  type Highlighter,
  type HostList,
  makePage,
  type Place,
  type Sibling,
} from '@fencelight/fence';
import type { Code, InlineCode, Root } from 'mdast';
import { visit } from 'unist-util-visit';

export interface Problem extends Diagnostic {
  readonly file: string;
}

const LINE_END = /\r\n?|\n/;

export const formatProblem = ({ file, line, column, message, code }: Problem): string =>
  `${file}:${line}:${column}: ${message} (${code})`;

/**
 * Where `rest`, the end of a block's code, starts in the Markdown. Its column is counted from the
 * end of the line, since a list or a quotation puts its own marks at the start.
 */
function locate(node: Code | InlineCode, lines: string[], rest?: string): { line: number; column: number } {
  const start = node.position?.start ?? { line: 1, column: 1 };
  if (rest === undefined || node.type === 'inlineCode') return start;
  const [own, after] = [`${node.value}\n`, rest].map((code) => code.split(LINE_END));
  // A fence starts at its marker, and an indented block at its indentation.
  const isFenced = /[`~]/.test(lines[start.line - 1][start.column - 1]);
  const line = start.line + Number(isFenced) + own.length - after.length;
  return { line, column: lines[line - 1].length - after[0].length + 1 };
}

/** All that is wrong with a document's code. Under `strict` a plugin stops at the first; this goes on. */
export function findProblems(
  tree: Root,
  source: string,
  file: string,
  highlighter: Highlighter,
): { blocks: number; problems: Problem[] } {
  const problems: Problem[] = [];
  let blocks = 0;
  const lines = source.split(LINE_END);
  const page = makePage(file === '-' ? undefined : file);
  const placeOf = (node: Code | InlineCode, list?: HostList): Place => ({
    page,
    // A check changes nothing.
    list: list && { ...list, set() {} },
    locate: (rest) => locate(node, lines, rest),
    report: ({ line, column, code, message }) => void problems.push({ file, line, column, code, message }),
  });
  visit(tree, (node, index, parent) => {
    try {
      if ('children' in node)
        findGroups(highlighter, node.children.length, (i) => siblingAt(node.children, i, placeOf));
      else if (node.type === 'inlineCode') highlighter.inlineToHast(node.value, placeOf(node));
      else if (node.type === 'code') {
        blocks++;
        const { code, info, place } = siblingAt(parent?.children ?? [], index as number, placeOf) as Sibling;
        highlighter.render(code, info, place);
      }
    } catch (error) {
      if (!(error instanceof FenceError)) throw error;
    }
  });
  problems.sort((a, b) => a.line - b.line);
  return { blocks, problems };
}
