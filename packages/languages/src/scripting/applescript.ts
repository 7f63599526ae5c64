import { defineLexer, groups, otherwise, pop, push, re, type States, type TokenType, words } from '@fencelight/core';
import { hashbang, nestedComment } from '../shared/comments.js';
import { blanks, identifier, illegal, whitespace, wordEnd } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseApplescript } from './clues.js';

const WORDS = {
  Keyword: `about above against around at below beneath beside between by considering continue else end error exit for from
    given global if ignoring in into local of on onto over prop property repeat return returning script set tell terms
    the then through thru timeout times to transaction try under until use using where while whose with without`,
  'Keyword.Self': 'it its me my',
  'Keyword.Constant': 'false true',
  'Operator.Word': 'and as contain contains div equal equals is mod not or',
  'Name.Constant': 'applescript linefeed pi quote result space tab',
  'Name.Builtin': `activate after back before beep beginning behind close copy count delay delete duplicate eighth every
    exists fifth first fourth front get keystroke last launch log make middle move ninth offset open quit read round run
    save say second seventh sixth some tenth third write`,
  'Keyword.Type': `alias app application boolean character characters class date disk document file folder integer item items
    list number paragraph paragraphs process real record reference string text window word words`,
};

/** Terms of several words, with commas between them. */
const PHRASES: [TokenType, string][] = [
  ['Keyword.Constant', 'missing value, current application'],
  [
    'Operator.Word',
    `a reference to, begins with, comes after, comes before, contained by, does not, doesn't, ends with, equal to,
    greater than, isn't, less than, starts with`,
  ],
  [
    'Name.Builtin',
    `choose file, choose folder, choose from list, current date, display alert, display dialog, display notification,
    do shell script, key code, open location, path to, quoted form, random number, system info, text item delimiters`,
  ],
  ['Keyword.Type', 'posix file, posix path'],
];

function applescriptStates(): States {
  const word = (fallback: TokenType) =>
    words(WORDS, fallback, { ignoreCase: true, moves: { 'set property': push('variable') } });
  return {
    root: [
      whitespace,
      hashbang,
      [/(?:--|#).*/, 'Comment.Single'],
      [/\(\*/, 'Comment.Multiline', push('comment')],
      [/"/, 'String.Double', push('string')],
      [/\d+(?:\.\d+(?:e[+-]?\d+)?|e[+-]?\d+)/, 'Number.Float'],
      [/\d+(?:st|nd|rd|th)?/, 'Number.Integer'],
      [/«[^»\n]*»?/, 'Name.Builtin'],
      [/\|[^|\n]*\|?/, 'Name.Variable'],
      [/['’]s\b/, 'Operator.Word'],
      ...PHRASES.map(([type, list]) => [re`(?:${list.replace(/,\s+/g, '|')})${wordEnd}`, type] as const),
      [re`${identifier}(?=\()`, word('Name.Function')],
      [re`(${identifier})(:)`, groups('Name.Property', 'Punctuation')],
      [identifier, word('Name')],
      [/[-+*/÷^&=≠<>≤≥]/, 'Operator'],
      [/[(){}[\],:¬]/, 'Punctuation'],
      ...illegal,
    ],
    variable: [blanks, [re`${identifier}(?= to\b| ?:)`, 'Name.Variable', pop], otherwise(pop)],
    comment: nestedComment('comment', /\(\*/, /\*\)/),
    string: stringBody(/"/, 'String.Double', { inside: [backslashEscape], multiline: true }),
  };
}

export const applescript = defineLexer({
  name: 'AppleScript',
  aliases: ['applescript', 'osascript'],
  filenames: ['*.applescript'],
  mimetypes: ['text/x-applescript'],
  ignoreCase: true,
  analyse: analyseApplescript,
  states: applescriptStates,
});
