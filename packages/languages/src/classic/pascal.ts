import {
  closing,
  defineLexer,
  groups,
  include,
  oneOf,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  remember,
  replace,
  type States,
} from '@fencelight/core';
import { between, nestedComment, slashComment } from '../shared/comments.js';
import { blanks, identifier, illegal, whitespace, wordEnd } from '../shared/patterns.js';
import { caseless } from './caseless.js';
import { analysePascal } from './clues.js';

const WORDS = {
  Keyword: `and array as asm begin case class const constref constructor destructor dispinterface div do downto else end
    except exports file finalization finally for function generic goto if implementation in inherited initialization
    inline interface is label library mod not object of operator or out packed procedure program property raise record
    repeat resourcestring set shl shr specialize string then threadvar to try type unit until uses var while with xor
    break continue exit`,
  'Keyword.Constant': 'true false nil',
  'Keyword.Self': 'self',
  'Keyword.Pseudo': `absolute abstract assembler cdecl deprecated dynamic experimental external forward overload override
    private protected public published reintroduce safecall sealed static stdcall strict varargs virtual`,
  'Keyword.Type': `ansichar ansistring boolean byte bytebool cardinal char comp currency double dword extended int8 int16
    int32 int64 integer longbool longint longword nativeint nativeuint olevariant pansichar pbyte pchar pinteger pointer
    pwidechar qword rawbytestring real shortint shortstring single sizeint smallint tclass tdatetime textfile tobject
    uint8 uint16 uint32 uint64 unicodestring utf8string variant widechar widestring word wordbool`,
  'Name.Builtin.Pseudo': 'result',
};
/** Ordinary names, except after the semicolon of a heading. */
const DIRECTIVES =
  'default delayed export far final interrupt local near noreturn nostackframe pascal platform register winapi';
const ROUTINES = `abs addr append arctan assert assign assigned assignfile chr close closefile comparetext concat copy cos
  dec delete dispose eof eoln exclude exp fileexists fillchar floattostr format frac freeandnil freemem getmem halt high
  inc include insert inttohex inttostr length ln low lowercase max min move new odd ord paramcount paramstr pos pred
  random randomize read readln reset rewrite round sametext setlength sin sizeof sleep sqr sqrt str stringreplace
  strtofloat strtoint strtointdef succ trim trunc upcase uppercase val write writeln`;

function pascalStates(): States {
  const name = re`&?${identifier}`;
  const moves = {
    'constructor destructor function operator procedure': push('routine'),
    'library program unit uses': push('units'),
    property: push('property'),
    asm: push('assembler'),
  };
  const word = caseless(WORDS, moves);
  const plain = caseless(WORDS);
  const comments: Rule[] = [
    slashComment,
    [re`${between(/\{\$/, /\}/)}|${between(/\(\*\$/, /\*\)/)}`, 'Comment.Multiline.Tag'],
    [between(/\{/, /\}/), 'Comment.Multiline'],
    [between(/\(\*/, /\*\)/), 'Comment.Multiline'],
  ];
  const specifier = re`(?:default|dispid|implements|index|nodefault|read|readonly|stored|write|writeonly)${wordEnd}`;
  const nestingMode = /\{\$mode +(?:obj)?fpc *\}/;
  const typeForm =
    /(?:packed )?(?:array|class|(?:disp)?interface|object|record|set|function|procedure|reference to)\b|\^\w\w/;
  return {
    root: [[nestingMode, 'Comment.Multiline.Tag', push('freePascal')], include('code')],
    // In Free Pascal's own modes, comments nest.
    freePascal: [
      [/\{\$mode +(?:delphi\w*|tp) *\}/, 'Comment.Multiline.Tag', pop],
      [/\{(?!\$)/, 'Comment.Multiline', push('comment')],
      include('code'),
    ],
    comment: nestedComment('comment', /\{/, /\}/),
    code: [
      whitespace,
      ...comments,
      [/('''(?:'')*)\n/, 'String', remember('lines', 1)],
      [/'/, 'String', push('string')],
      [/#(?:\d+|\$[\da-f]+)/, 'String.Char'],
      [/\$[\da-f][\da-f_]*\b/, 'Number.Hex'],
      [/%[01][01_]*/, 'Number.Bin'],
      [/&[0-7]+/, 'Number.Oct'],
      [/\d[\d_]*(?:\.\d[\d_]*(?:e[+-]?\d+)?|e[+-]?\d+)/, 'Number.Float'],
      [/\d[\d_]*/, 'Number.Integer'],
      [/on(?= \w+(?: ?:| do\b))|helper(?= for\b)|reference(?= to\b)/, 'Keyword'],
      [/^(?:package(?= [\w.]+;)|(?:requires|contains)$)/, 'Keyword', push('units')],
      [/otherwise(?=$| \w)|(?:name(?= ')|(?:dispid|index|message)(?= -?\w+ ?;))/, 'Keyword.Pseudo'],
      [re`(;) +(${oneOf(DIRECTIVES)})(?= ?;)`, groups('Operator.Separator', 'Keyword.Pseudo')],
      [re`${name}(?=(?:<[\w, ]+>)? *= *${typeForm})`, 'Name.Class'],
      [re`(?<=\.)${name}(?=\()`, 'Name.Function'],
      [re`(?<=\.)${name}`, 'Name.Property'],
      [re`${name}(?= ?\()`, caseless({ ...WORDS, 'Name.Builtin': ROUTINES }, moves)('Name.Function')],
      [name, caseless({ ...WORDS, 'Name.Builtin': 'paramcount randomize readln writeln' }, moves)('Name')],
      [/:(?= *[a-z_])/, 'Operator.Separator', push('type')],
      [/:=|[-+*/=<>@^]/, 'Operator'],
      // A range, or the end of a unit: the word after it is no member.
      [/\.\.+/, 'Operator', push('bound')],
      [/\./, 'Operator.Dot'],
      [/[;:,]/, 'Operator.Separator'],
      [/[()[\]]/, 'Punctuation'],
      ...illegal,
    ],
    bound: [[name, plain('Name'), pop], otherwise(pop)],
    string: [[/''/, 'String.Escape'], [/'/, 'String', pop], [/[^'\n]+/, 'String'], otherwise(pop)],
    lines: [
      [closing(/^[ \t]*('+)/, 1), 'String', pop],
      [/.+|\n/, 'String'],
    ],
    // After the colon of a case or a label stands a statement, which is left to `root`.
    type: [blanks, [re`${name}(?=[;)<]| =|$| (?:do|read|write)\b)`, word('Name.Class'), pop], otherwise(pop)],
    units: [
      whitespace,
      ...comments,
      [re`${name}(?:\.${name})*`, plain('Name.Namespace'), replace('afterUnit')],
      otherwise(pop),
    ],
    afterUnit: [
      whitespace,
      ...comments,
      [/(in) *('[^'\n]*')/, groups('Keyword', 'String')],
      [/,/, 'Operator.Separator', replace('units')],
      otherwise(pop),
    ],
    routine: [
      blanks,
      [re`${name}(?=(?:<[\w, ]+>)?\.)`, 'Name.Class'],
      [re`(?=(?:begin|of|var)${wordEnd})`, 'Text', pop],
      [name, 'Name.Function'],
      [/\./, 'Operator.Dot'],
      [/(<)([\w, :]+)(>)/, groups('Operator.Bracket', 'Name.Class', 'Operator.Bracket')],
      [/\(/, 'Punctuation', replace('parameters')],
      otherwise(pop),
    ],
    parameters: [
      whitespace,
      ...comments,
      [name, plain('Name.Parameter')],
      [/[,;]/, 'Operator.Separator'],
      [/:/, 'Operator.Separator', push('parameterType')],
      otherwise(pop),
    ],
    parameterType: [[/(?=[;)\]\n])/, 'Text', pop], [name, plain('Name.Class')], include('code')],
    property: [blanks, [name, 'Name.Property', replace('indices')], otherwise(pop)],
    indices: [[/ ?(\[)/, groups('Punctuation'), replace('specifiers', 'parameters')], otherwise(replace('specifiers'))],
    specifiers: [
      [re`\n\s*(?=${specifier})`, 'Text.Whitespace'],
      [/(?=[;\n])/, 'Text', pop],
      [specifier, 'Keyword.Pseudo'],
      include('code'),
    ],
    assembler: [
      [re`end${wordEnd}`, 'Keyword', pop],
      [/"[^"\n]*"/, 'String'],
      [/\d[\da-f]*h\b|\$(?:0x)?[\da-f]+\b/, 'Number.Hex'],
      [re`@+\w+`, 'Name.Label'],
      [re`[%$]?${identifier}`, 'Name'],
      [/[#$%!]/, 'Operator'],
      include('code'),
    ],
  };
}

export const pascal = defineLexer({
  name: 'Delphi',
  aliases: ['delphi', 'pas', 'pascal', 'objectpascal', 'object-pascal', 'freepascal'],
  filenames: ['*.pas', '*.dpr', '*.dpk', '*.lpr'],
  mimetypes: ['text/x-pascal'],
  ignoreCase: true,
  analyse: analysePascal,
  states: pascalStates,
});
