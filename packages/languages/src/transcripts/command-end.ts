// Where a command ends, read from the tokens that its own lexer makes of it.
import { isTokenType, type Token, type TokenType } from '@fencelight/core';

/** What keeps a command going in one language, besides strings, heredocs and brackets. */
export interface Continuation {
  /** Each keyword that opens a block, with the one that closes it. */
  readonly blocks?: ReadonlyMap<string, string>;
  /** The last two characters of a line that asks for another. */
  readonly dangling?: RegExp;
  /** The last two characters of a command, if the end of a line is not enough. */
  readonly terminator?: RegExp;
}

export interface CommandEnd {
  /** The length of a finished command. Of any other, the length of the lines that surely belong to it. */
  readonly length: number;
  readonly finished: boolean;
  readonly inHeredoc: boolean;
}

const BRACKETS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));
const BACKTICKS = new Map([['`', '`']]);
const BRACKET_TYPES: readonly TokenType[] = ['Operator', 'Punctuation', 'Keyword.Pseudo', 'String.Interpol'];

/** The blocks, brackets and heredocs that tokens have opened and not closed. */
class Nesting {
  readonly closers: string[] = [];
  readonly delimiters = new Set<string>();

  constructor(private readonly blocks: Continuation['blocks']) {}

  read({ type, value }: Token): void {
    if (type === 'String.Delimiter') {
      const delimiter = value.replace(/["'\\\s]/g, '');
      if (!this.delimiters.delete(delimiter)) this.delimiters.add(delimiter);
    } else if (type === 'Keyword') this.nest(value, this.blocks);
    else if (type === 'String.Backtick') for (const sign of value) this.nest(sign, BACKTICKS);
    else if (BRACKET_TYPES.includes(type)) for (const sign of value) this.nest(sign, BRACKETS);
  }

  private nest(mark: string, pairs: Continuation['blocks']): void {
    const closer = pairs?.get(mark);
    if (mark === this.closers.at(-1)) this.closers.pop();
    else if (closer) this.closers.push(closer);
  }
}

/** Finds the first line of `text` that leaves nothing open, in one pass over its tokens. */
export function commandEnd(text: string, tokens: Iterable<Token>, continuation: Continuation): CommandEnd {
  const { blocks, dangling, terminator } = continuation;
  const nesting = new Nesting(blocks);
  const { closers, delimiters } = nesting;
  let lineStart = 0;
  let length = 0;
  let belongs = true;
  let ending = '';
  for (const token of tokens) {
    const { type, value, offset } = token;
    if (type === 'Generic.Prompt') {
      belongs ||= length === lineStart;
      continue;
    }
    // A heredoc's body and delimiter come between a line and what that line asks for.
    const isHeredoc = delimiters.size > 0 && !terminator && (type === 'String.Heredoc' || type === 'String.Delimiter');
    nesting.read(token);
    const code = isHeredoc || isTokenType(type, 'Comment') ? '' : value.trimEnd();
    if (code !== '') ending = code.slice(-2);
    const spansLines = isTokenType(type, 'String') || type === 'Comment.Multiline';
    for (let i = value.indexOf('\n'); i >= 0; i = value.indexOf('\n', i + 1)) {
      const end = offset + i + 1;
      const asksForMore = dangling?.test(ending) ?? false;
      const isOpen = spansLines || asksForMore || closers.length > 0 || delimiters.size > 0;
      // In a transcript that is indented as a whole, so is the end of a heredoc, and the lexer reads past it.
      const endsIndented = type === 'String.Heredoc' && delimiters.has(text.slice(lineStart, end).trim());
      if (endsIndented || (!isOpen && (terminator?.test(ending) ?? true))) {
        return { length: end, finished: true, inHeredoc: false };
      }
      if (belongs) length = end;
      belongs &&= asksForMore;
      if (delimiters.size === 0) ending = '';
      lineStart = end;
    }
  }
  return { length, finished: false, inHeredoc: delimiters.size > 0 };
}
