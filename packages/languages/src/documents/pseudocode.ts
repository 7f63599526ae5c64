import { defineLexer, groups, re, type States, type TokenType, words } from '@fencelight/core';
import { blockComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { identifier, stray } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analysePseudocode } from './clues.js';

const WORDS = {
  Keyword: `algorithm begin break by call case catch continue do downto each else elseif elif end endcase endfor
    endfunction endif endprocedure endwhile ensure exit for forall foreach from function goto if input let loop of
    otherwise output print procedure repeat require return step switch then throw to try until while yield`,
  'Keyword.Constant': 'false infinity nil null true',
  'Operator.Word': 'and div in is mod not or xor',
};

function pseudocodeStates(): States {
  const name = (fallback: TokenType) => words(WORDS, fallback, { ignoreCase: true });
  return {
    root: [
      // Textbooks join the words of a procedure's name with hyphens, as in `Merge-Sort(A)`; `n-f(x)` is a difference.
      [
        re`^[ \t]*(algorithm|function|procedure)[ \t]+(${identifier}(?:-${identifier})*)`,
        groups('Keyword', name('Name.Function')),
      ],
      [/[^\S\n]+|\n/, 'Text.Whitespace'],
      slashComment,
      blockComment,
      // `#S` is the size of a set.
      [/(?:#(?!\w)|[▷▹⊳]).*/, 'Comment.Single'],
      [quoted('"'), 'String.Double'],
      // After a name or a bracket, a single quote is a prime or an apostrophe.
      [/(?<![\w)\]'])'[^'\n]*'/, 'String.Single'],
      ...numbers({ trailingDot: false }),
      [re`(?:[a-z]{2,}-){0,3}${identifier}(?=\()`, name('Name.Function')],
      [identifier, name('Name')],
      [/∞|∅/, 'Keyword.Constant'],
      [/:=|\.\.|[-+*/%^=<>!&|'¬±·×÷←-⋿⌈-⌋⟵-⟺]/, 'Operator'],
      [/[()[\]{},.:;]/, 'Punctuation'],
      stray,
    ],
  };
}

export const pseudocode = defineLexer({
  name: 'Pseudocode',
  aliases: ['pseudocode', 'pseudo'],
  filenames: ['*.pseudo'],
  ignoreCase: true,
  analyse: analysePseudocode,
  states: pseudocodeStates,
});
