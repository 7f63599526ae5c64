import { defineLexer, include, type Match, oneOf, re, remember, when } from '@fencelight/core';
import { endOfInput, startOfInput } from '../shared/patterns.js';
import { analyseDiff } from './clues.js';

const GIT_HEADERS = [
  'old mode',
  'new mode',
  'new file mode',
  'deleted file mode',
  'copy from',
  'copy to',
  'rename from',
  'rename to',
  'similarity index',
  'dissimilarity index',
  'Binary files',
  'Only in',
];

/** The shortest indentation of the lines in group 1. */
function margin(match: Match): string {
  const indents = match.group(1).match(/^[ \t]+(?=\S)/gm) ?? [''];
  return indents.reduce((shortest, indent) => (indent.length < shortest.length ? indent : shortest));
}

/**
 * Every rule takes a whole line. The names after `---` and `+++` have the colours of the lines that they head, so a
 * changed line that starts with `--` or `++` is safe, even in a hunk whose counts are wrong or missing.
 */
export const diff = defineLexer({
  name: 'Diff',
  aliases: ['diff', 'udiff', 'patch'],
  filenames: ['*.diff', '*.patch'],
  mimetypes: ['text/x-diff', 'text/x-patch'],
  analyse: analyseDiff,
  states: () => {
    const range = /\d+(?:,\d+)?/;
    return {
      root: [
        // One blank starts a line of context, so a diff that is indented as a whole has more on every line.
        [
          re`${startOfInput}(?=((?:(?:\t|  ).*\n| ?\n)*(?:(?:\t|  ).*)?)${endOfInput})`,
          'Text',
          remember('indented', margin),
        ],
        include('line'),
      ],
      indented: [[when(/^[ \t]+/, (match) => match.group(0) === match.delimiter), 'Text.Whitespace'], include('line')],
      line: [
        [/\n/, 'Text.Whitespace'],
        // The hunks of the unified, context and normal formats.
        [re`@@.*|(?:\*{15}.*|\*\*\* ${range} \*{4}|--- ${range} ----|${range}[acd]${range})$`, 'Generic.Subheading'],
        [/\+.*|>(?: .*|$)/, 'Generic.Inserted'],
        [/-.*|<(?: .*|$)|\*\*\* .*/, 'Generic.Deleted'],
        [/!(?: .*|$)/, 'Generic.Strong'],
        [re`(?:diff |Index: |index [\da-f,]+\.\.|={4}|${oneOf(GIT_HEADERS)} ).*`, 'Generic.Heading'],
        [/[^\n]+/, 'Text'],
      ],
    };
  },
});
