import { type Diagnostic, FenceError, type Highlighter, type Place } from '@fencelight/fence';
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
  visit(tree, (node) => {
    if (node.type !== 'code' && node.type !== 'inlineCode') return;
    const place: Place = {
      locate: (rest) => locate(node, lines, rest),
      report: ({ line, column, code, message }) => void problems.push({ file, line, column, code, message }),
    };
    try {
      if (node.type === 'inlineCode') highlighter.inlineToHast(node.value, place);
      else {
        blocks++;
        highlighter.render(`${node.value}\n`, [node.lang, node.meta].filter(Boolean).join(' '), place);
      }
    } catch (error) {
      if (!(error instanceof FenceError)) throw error;
    }
  });
  return { blocks, problems };
}
