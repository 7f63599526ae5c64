import {
  defer,
  defineLexer,
  enterDeferred,
  groups,
  include,
  otherwise,
  type Pattern,
  pop,
  popMany,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { apostrophe } from '../shared/apostrophes.js';
import { between, hashbang, hashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, whitespace, wordEnd } from '../shared/patterns.js';
import { regexParts } from '../shared/regex.js';
import { backslashEscape, quotedLines, stringBody } from '../shared/strings.js';
import { analysePerl } from './clues.js';
import { delimited, delimiter, heredocBody, keeping, skipEscape } from './delimited.js';

const KEYWORDS = `ADJUST BEGIN CHECK END INIT UNITCHECK catch continue default defer do else elsif finally for foreach
  given if last next no package print redo require return try unless until use when while`;
const BUILTINS = `abs accept alarm atan2 bind binmode bless caller chdir chmod chomp chop chown chr chroot close closedir
  connect cos crypt defined delete die dump each eof eval exec exists exit exp fc fcntl fileno flock fork getc getpwnam
  getpwuid glob gmtime goto grep hex import index int ioctl join keys kill lc lcfirst length link listen local localtime
  lock log lstat map mkdir oct open opendir ord pack pipe pop pos printf prototype push quotemeta rand read readdir
  readline readlink recv ref rename reset reverse rindex rmdir say scalar seek select send shift sin sleep socket sort
  splice split sprintf sqrt srand stat substr symlink syscall sysopen sysread sysseek system syswrite tell tie tied time
  times truncate uc ucfirst umask undef unlink unpack unshift untie utime values vec wait waitpid wantarray warn write`;
const HANDLES = 'ARGV DATA STDERR STDIN STDOUT __CLASS__ __FILE__ __LINE__ __PACKAGE__ __SUB__';

const pod: Rule = [between(/^=[a-zA-Z]/, /^=cut\b.*/), 'Comment.Multiline'];

function literalStates(): States {
  // Perl finds the end of a literal before it reads the inside, so no interpolation hides a delimiter.
  const inside: Rule[] = [backslashEscape, [/[$@](?:\w+(?:::\w+)*|\{\w+\})/, 'String.Interpol']];
  // Its `$` is no anchor.
  const variableInPattern: Rule = [/\$(?:\w+|\{\w+\})/, 'String.Regex'];
  return {
    string: stringBody(/"/, 'String.Double', { inside, multiline: true }),
    ...delimited('q', 'String.Other', [skipEscape('String.Other')]),
    ...delimited('qq', 'String.Other', inside),
    ...delimited('regex', 'String.Regex', [variableInPattern, ...regexParts]),
    ...delimited('characters', 'String.Regex', [skipEscape('String.Regex')]),
    // After a pattern in brackets, the replacement has delimiters of its own.
    replacement: [whitespace, [/(?<=\s)#.*/, 'Comment.Single'], otherwise(replace('characters'))],
    flags: [[/[a-z]+/, 'String.Regex', pop], otherwise(pop)],
    '<<': heredocBody(re``, 'String.Heredoc', inside),
    '<<~': heredocBody(/[ \t]*/, 'String.Heredoc', inside),
    "<<'": heredocBody(re``, 'String.Heredoc'),
    "<<~'": heredocBody(/[ \t]*/, 'String.Heredoc'),
  };
}

function literalOpeners(): Rule[] {
  const heredocs = ['<<', '<<~'].flatMap((opener): Rule[] => [
    [re`${opener}[ \t]*'([^'\n]*)'`, 'String.Delimiter', defer(`${opener}'`, 1)],
    [re`${opener}[ \t]*["\x60]([^"\x60\n]*)["\x60]`, 'String.Delimiter', defer(opener, 1)],
    [re`${opener}\\(\w+)`, 'String.Delimiter', defer(`${opener}'`, 1)],
    [re`(?<![\d)\]])${opener}([a-zA-Z_]\w*)`, 'String.Delimiter', defer(opener, 1)],
  ]);
  // A closing bracket ends `$h{s}`, and after a blank `#` starts a comment.
  const quoteLike = (names: string): Pattern => re`(?:${names})(?:\s+(?![#,;=]))?(?![)\]}>])`;
  const twoParts = (names: string, first: string): Rule[] => [
    [re`${quoteLike(names)}(?=[([{<])`, 'String.Regex', push('flags', 'replacement', first)],
    [re`${quoteLike(names)}\/`, 'String.Regex', push('flags', 'characters/', `${first}/`)],
    [
      re`${quoteLike(names)}(${delimiter})`,
      'String.Regex',
      keeping(1, push('flags', 'characters body', `${first} body`)),
    ],
  ];
  return [
    ...heredocs,
    [/"/, 'String.Double', push('string')],
    apostrophe,
    [quotedLines("'"), 'String.Single'],
    [quotedLines('`'), 'String.Backtick'],
    [re`${quoteLike('qw?')}(?=${delimiter})`, 'String.Other', push('q')],
    [re`${quoteLike('q[qx]')}(?=${delimiter})`, 'String.Other', push('qq')],
    [re`${quoteLike('m|qr')}(?=${delimiter})`, 'String.Regex', push('flags', 'regex')],
    ...twoParts('s', 'regex'),
    ...twoParts('tr|y', 'characters'),
    [/<[\w$~.{}]*[*/][\w$.*?/{}-]*>/, 'String.Other'],
    [/\//, 'String.Regex', push('flags', 'regex/')],
  ];
}

function perlStates(): States {
  const path = re`${identifier}(?:::\w+)*`;
  const variableName = re`(?:::)?${identifier}(?:(?:::|')\w+)*(?:::)?`;
  const special = /\$(?:\^[A-Z]|\d+|[-+&`'"./\\,;:!?@$<>()[\]=~%^|])|[@%][-+!](?![\w$(])|[$@%]\{\^\w+\}/;
  const word = (fallback: TokenType) =>
    words(
      {
        Keyword: KEYWORDS,
        'Keyword.Modifier': 'my our state',
        'Keyword.Storage': 'sub',
        'Operator.Word': 'and cmp eq ge gt isa le lt ne not or x xor',
        'Name.Builtin': BUILTINS,
        'Name.Builtin.Pseudo': HANDLES,
      },
      fallback,
    );
  const division = /\/\/?=?/;
  return {
    ...literalStates(),
    root: [
      // A line may start with the operator that goes on from the line before.
      [re`(?<=[\w)\]}"'])\s+(${division})(?=[ \t]+[\w("']|\s+\$)`, groups('Operator')],
      [/\n/, 'Text.Whitespace', enterDeferred],
      // After a name, `ok /a/` passes a pattern, while `PI / 2` and `PI/2` divide.
      [/(?<=[a-z])[ \t]+(?=\/[^\s=/][^/\n]*\/)/, 'Text.Whitespace'],
      [re`(?<=[\w)\]}"'])[ \t]*(${division})`, groups('Operator')],
      blanks,
      hashbang,
      hashComment,
      pod,
      [/^__(?:END|DATA)__\b/, 'Comment.Preproc', push('data')],
      [
        re`^[ \t]*(format)[ \t]*(\w*)[ \t]*(=)[ \t]*(${between(/\n/, /^\.$/)})`,
        groups('Keyword', 'Name', 'Operator', 'String.Other'),
      ],
      [re`(\$${variableName})[ \t]*(${division})`, groups('Name.Variable', 'Operator')],
      [re`(?:\$#?|@|(?<![\w)\]}])%)\$*(?:${variableName}|(?=\{(?!\^)))`, 'Name.Variable'],
      [re`(?<![\w)\]}&])&${variableName}`, 'Name.Function'],
      [special, 'Name.Variable.Global'],
      [/->(?:\$#|[$@%&*])\*|(?:\+\+|--)(?:[ \t]*\/)?/, 'Operator'],
      [/\*[/"'`#](?=[ \t]*[=;}])/, 'Name.Variable.Global'],
      [re`(->)[ \t]*(${path})`, groups('Operator', 'Name.Function')],
      // A bare word before `=>`, or alone in a subscript, is only a key.
      [re`${identifier}(?=[ \t]*=>)`, 'Name.Property'],
      [
        re`(?<=\{)${identifier}(?=\})`,
        words({ 'Name.Builtin': 'shift', 'Name.Builtin.Pseudo': HANDLES }, 'Name.Property'),
      ],
      [re`(sub|method)[ \t]+(${path})`, groups('Keyword.Storage', 'Name.Function'), push('prototype')],
      [/sub(?=[ \t]*\()/, 'Keyword.Storage', push('prototype')],
      [
        re`(package|class|use|no|require)[ \t]+(?:(v\d[\d.]*)|(${path}))`,
        groups('Keyword', 'Number', 'Name.Namespace'),
      ],
      [/field(?=[ \t]+[$@%])/, 'Keyword.Modifier'],
      [/(?:split|grep|map|if|elsif|unless|while|until|when|and|or|not|return)(?=\s*\/)/, word('Name'), push('operand')],
      [/(?<![\w)\]}])-[rwxoRWXOezsfdlpSbctugkTBMAC](?=\s*[$"'(_]|\s+[A-Z])/, 'Operator'],
      [re`(?:${identifier}::)+(?=\w+\()`, 'Name.Namespace', push('function')],
      [re`${identifier}(?:::\w*)+`, 'Name.Namespace'],
      ...literalOpeners(),
      [/v\d+(?:\.\d+)+|\d+(?:\.\d+){2,}/, 'Number'],
      [/x(?=\d+\b)/, 'Operator.Word'],
      [re`${identifier}(?=\()`, word('Name.Function')],
      [re`[A-Z]\w*(?=->)`, word('Name.Namespace')],
      [re`[A-Z][A-Z\d_]+${wordEnd}`, word('Name.Constant')],
      [identifier, word('Name')],
      ...numbers({ zeroOctal: true }),
      [/<<|&&|[-+*%&|^~<>=!.\\?]/, 'Operator'],
      [/[()[\]{},;:]/, 'Punctuation'],
      // A sigil may stand apart from its name, as in `$ {$a}`.
      [/[$@]/, 'Name.Variable'],
      ...illegal,
    ],
    function: [[/\w+/, 'Name.Function', pop]],
    operand: [whitespace, [/\//, 'String.Regex', replace('flags', 'regex/')]],
    prototype: [
      blanks,
      [/\([$@%&*;\\[\]+_ ]*\)/, 'Punctuation', pop],
      [/\(/, 'Punctuation', replace('signature')],
      otherwise(pop),
    ],
    signature: [
      whitespace,
      [re`[$@%]${identifier}`, 'Name.Variable.Parameter'],
      [/,/, 'Punctuation'],
      [/(?:\/\/|\|\|)?=/, 'Operator', push('default')],
      otherwise(pop),
    ],
    // Brackets in a default value end the signature early, so that it cannot run on.
    default: [[/(?=[,;)\n])/, 'Text', pop], [/(?=[([{])/, 'Text', popMany(2)], include('root')],
    data: [whitespace, pod, [/.+/, 'Comment.Preproc']],
  };
}

export const perl = defineLexer({
  name: 'Perl',
  aliases: ['perl', 'pl', 'perl5', 'pm'],
  filenames: ['*.pl', '*.pm', '*.t', '*.perl', '*.psgi', 'cpanfile'],
  mimetypes: ['text/x-perl', 'application/x-perl'],
  analyse: analysePerl,
  states: perlStates,
});
