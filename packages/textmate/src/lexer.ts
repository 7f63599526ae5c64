import { defineLexer, type Lexer, LimitError, type Match, type TokenType } from '@fencelight/core';
import type { IGrammar, StateStack } from '@shikijs/core/textmate';
import { namesOf, type TextMateGrammar } from './grammar.js';
import { typeOfScopes } from './token-type.js';

/** A grammar's time grows faster than the length of a line. VS Code stops at the same length. */
const LONGEST_LINE = 20_000;
const DEEPEST_STACK = 1000;
const SPANS_LINES = /^(?:String|Comment$|Comment\.Multiline)/;

/** Grammars leave much unnamed that our lexers tell apart. */
const UNNAMED = /(\s+)|([\p{L}\p{M}\p{N}_]+)|([()[\]{},;:.]+)|([-+*/%=<>!&|^~?]+)|[^]/gu;
const UNNAMED_TYPES: TokenType[] = ['Text', 'Text.Whitespace', 'Name', 'Punctuation', 'Operator'];

function emitUnnamed(match: Match, value: string, start: number): void {
  for (const piece of value.matchAll(UNNAMED)) {
    const group = piece.findLastIndex((each) => each !== undefined);
    match.emit(UNNAMED_TYPES[group], start + piece.index + piece[0].length);
  }
}

/** Many rules take the blanks around their word, which are text only in strings, prose and comments. */
function emitToken(match: Match, type: TokenType | undefined, value: string, start: number): void {
  const end = start + value.length;
  if (type === undefined) emitUnnamed(match, value, start);
  else if (/^(?:String|Generic|Text)/.test(type)) match.emit(type, end);
  else {
    match.emit('Text.Whitespace', end - value.trimStart().length);
    match.emit(type, type.startsWith('Comment') ? end : start + value.trimEnd().length);
    match.emit('Text.Whitespace', end);
  }
}

/** Emits a line with its newline, and gives the state for the next. */
function emitLine(match: Match, grammar: IGrammar, line: string, start: number, before: StateStack | null): StateStack {
  const { tokens, ruleStack } = grammar.tokenizeLine(line, before);
  if (ruleStack.depth > DEEPEST_STACK) throw new LimitError('The code is nested more than 1,000 levels deep.');
  let inComment = match.memory.inComment === true;
  let type: TokenType | undefined;
  for (const { scopes, startIndex, endIndex } of tokens) {
    const value = line.slice(startIndex, endIndex);
    type = typeOfScopes(scopes, value.trim());
    const isComment = type?.startsWith('Comment') ?? false;
    if (type && isComment && inComment) match.emit(type, start + startIndex + value.length);
    else emitToken(match, type, value, start + startIndex);
    inComment = isComment && (inComment || value.trim() !== '');
  }
  // A grammar gives no token for the newline. It is inside whatever an empty line would be inside next.
  const mayGoOn = type !== undefined && SPANS_LINES.test(type);
  const open = mayGoOn ? typeOfScopes(grammar.tokenizeLine('', ruleStack).tokens[0].scopes, '') : undefined;
  const newline = open && SPANS_LINES.test(open) ? open : 'Text.Whitespace';
  match.emit(newline, start + line.length + 1);
  match.memory.inComment = newline.startsWith('Comment');
  return ruleStack;
}

function emitLines(match: Match, grammar: IGrammar): void {
  let stack: StateStack | null = null;
  let start = 0;
  for (const line of match.text.split('\n')) {
    if (line.length > LONGEST_LINE) match.emit('Text', start + line.length + 1);
    else stack = emitLine(match, grammar, line, start, stack);
    start += line.length + 1;
  }
}

/** A lexer of one rule, which hands all the text to the grammar. */
export function grammarLexer(grammar: TextMateGrammar, compile: () => IGrammar): Lexer {
  const aliases = namesOf(grammar);
  return defineLexer({
    name: String(grammar.displayName ?? grammar.name ?? aliases[0]),
    aliases,
    filenames: grammar.fileTypes?.map((type) => `*.${type.replace(/^\./, '')}`),
    states() {
      const compiled = compile();
      return { root: [[/[^]+/, (match) => emitLines(match, compiled)]] };
    },
  });
}
