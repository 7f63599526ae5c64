import {
  defineLexer,
  oneOf,
  otherwise,
  pop,
  push,
  replace,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { hashbang, hashComment } from '../shared/comments.js';
import { blanks, illegal, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseAwk } from './clues.js';

const KEYWORDS = 'break case continue default do else exit for if return switch while';
const STATEMENTS = 'delete next nextfile print printf';
const FUNCTIONS = `atan2 close cos exp fflush gensub getline gsub
  index int length log match rand sin split sprintf sqrt srand strftime sub
  substr system systime tolower toupper`;
const GAWK_FUNCTIONS = `and asort asorti bindtextdomain compl dcgettext dcngettext isarray lshift mkbool mktime or patsplit
  rshift strtonum typeof xor`;
const VARIABLES = `ARGC ARGIND ARGV BEGIN BEGINFILE BINMODE CONVFMT END ENDFILE ENVIRON ERRNO FIELDWIDTHS FILENAME FNR FPAT FS
  FUNCTAB IGNORECASE LINT NF NR OFMT OFS ORS PREC PROCINFO RLENGTH ROUNDMODE RS RSTART RT SUBSEP SYMTAB TEXTDOMAIN`;
const OPERATORS = '+ - * / % ^ ** = += -= *= /= %= ^= **= == != < <= > >= >> && || ! ~ !~ ? : :: | |& $ @';

function awkStates(): States {
  const afterValue = push('afterValue');
  const name = /[a-zA-Z_]\w*/;
  const word = (fallback: TokenType) =>
    words(
      {
        Keyword: KEYWORDS,
        'Keyword.Declaration': 'func function',
        'Keyword.Reserved': `${STATEMENTS} ${FUNCTIONS}`,
        'Name.Builtin': `${VARIABLES} ${GAWK_FUNCTIONS}`,
        Operator: 'in',
      },
      fallback,
      { moves: { [`${KEYWORDS} ${STATEMENTS}`]: push('beforeValue'), 'func function': push('signature') } },
    );
  return {
    root: [
      hashbang,
      whitespace,
      hashComment,
      [/\\\n/, 'Text'],
      [/"/, 'String.Double', push('afterValue', 'string')],
      // A slash ends no regular expression inside brackets.
      [/@?\/(?:\\.|\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\\n])*\]|[^/\\\n])*\//, 'String.Regex'],
      [/@(?:include|load|namespace)\b/, 'Keyword.Pseudo'],
      [/\$\d+/, 'Name.Variable', afterValue],
      [/0[xX][\da-fA-F]+/, 'Number.Hex', afterValue],
      [/(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+/, 'Number.Float', afterValue],
      [/\d+/, 'Number.Integer', afterValue],
      [/[a-zA-Z_]\w*(?=\()/, word('Name.Function')],
      [name, word('Name.Other'), afterValue],
      [/[)\]]/, 'Punctuation', afterValue],
      [/[([{},;]/, 'Punctuation'],
      [/\+\+|--/, 'Operator', afterValue],
      [oneOf(OPERATORS), 'Operator'],
      ...illegal,
    ],
    // Here a slash divides. Anywhere else it opens a regular expression.
    afterValue: [blanks, [/\/=?/, 'Operator', pop], otherwise(pop)],
    beforeValue: [otherwise(pop)],
    signature: [blanks, [name, 'Name.Function'], [/\(/, 'Punctuation', replace('parameters')], otherwise(pop)],
    parameters: [blanks, [/,/, 'Punctuation'], [name, 'Name.Other.Parameter'], otherwise(pop)],
    string: stringBody(/"/, 'String.Double', {
      inside: [[/\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|[^])/, 'String.Double.Escape']],
    }),
  };
}

export const awk = defineLexer({
  name: 'Awk',
  aliases: ['awk', 'gawk', 'mawk', 'nawk'],
  filenames: ['*.awk', '*.gawk'],
  mimetypes: ['application/x-awk'],
  analyse: analyseAwk,
  states: awkStates,
});
