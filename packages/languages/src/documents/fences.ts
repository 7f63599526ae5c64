import {
  defineLexer,
  type Lexer,
  type Match,
  text as plainText,
  type Rule,
  re,
  type TokenType,
  type Using,
  using,
} from '@fencelight/core';
import { linePrefix } from '../shared/lines.js';

const FENCE = 'String.Backtick';
const DEEPEST_QUOTE = 8;

/** Code in a block quote. Its lexer sees it without the marks that start each line. */
const quotedCode = defineLexer({
  name: 'Quoted code',
  aliases: ['quoted-code'],
  options: {
    language: { type: 'language', default: plainText as Lexer, description: 'The language of the code.' },
    depth: { type: 'integer', default: 1, description: 'How many quotes the code is in.' },
  },
  states: ({ depth }) => ({
    root: [
      [re`^(?:[ \t]*>){1,${String(depth)}} ?`, 'Keyword'],
      [/.+|[^]/, 'Other'],
    ],
  }),
  delegate: ({ language }) => language,
});

/** Where the line that closes a fence starts and ends. Without one, the block runs to the end of the text. */
function findClosing(match: Match, marker: string, prefix: string): [start: number, end: number] {
  const quoted = prefix.includes('>');
  // A fence in a block quote ends with the quote.
  const leavesQuote = (line: string): boolean => quoted && !line.trimStart().startsWith('>');
  function isMarker(line: string): boolean {
    const column = line.search(quoted ? /[^>\s]/ : /\S/);
    // Indented four columns more than the opening marker, it is content.
    const startsSo = column >= 0 && column < prefix.length + 4 && line.startsWith(marker, column);
    return startsSo && line.endsWith(marker[0].repeat(line.length - column));
  }
  const found = match.findLine(match.end + 1, (line) => leavesQuote(line) || isMarker(line.trimEnd()));
  if (!found) return [Infinity, Infinity];
  return [found.start, leavesQuote(match.slice(found.start, found.end)) ? found.start : found.end];
}

/** What to make of a block's content, given its info string and what stands before its opening marker. */
function content(match: Match, info: string, prefix: string): TokenType | Using {
  // The name may come as `js{1,3}`, `rust,ignore`, `{r}` or `{.sh}`.
  const name = /^[\s{.]*([\w+#-]+)/.exec(info)?.[1].toLowerCase();
  if (name === 'output') return 'Generic.Output';
  const language = name && match.findLexer(name);
  if (!language) return FENCE;
  const depth = Math.min(prefix.split('>').length - 1, DEEPEST_QUOTE);
  return using(depth > 0 ? quotedCode.withOptions({ language, depth }) : language);
}

/** A fenced block, from its opening marker to its closing one. */
export function fence(handleCodeBlocks: boolean): Rule {
  const block = (match: Match): void => {
    const marker = match.group(1) || match.group(2);
    const info = match.group(0).slice(marker.length);
    const prefix = linePrefix(match);
    const [closingStart, closingEnd] = findClosing(match, marker, prefix);
    match.emit(FENCE, match.end + 1);
    match.emit(handleCodeBlocks ? content(match, info, prefix) : FENCE, closingStart);
    match.emit(FENCE, closingEnd);
  };
  return [/(`{3,})[^`\n]*$|(~{3,}).*/, block];
}
