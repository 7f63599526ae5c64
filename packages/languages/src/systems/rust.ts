import {
  closing,
  defineLexer,
  groups,
  include,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  remember,
  replace,
  type States,
  words,
} from '@fencelight/core';
import { nestedComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, letterOrDigit, startOfInput, whitespace, wordEnd } from '../shared/patterns.js';
import {
  allCapitals,
  annotated,
  annotation,
  capitalised,
  leaveAtMargin,
  openAngle,
  parameterStates,
  typeStates,
} from '../shared/signatures.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseRust } from './clues.js';
import { declares, rawText } from './pieces.js';

const WORDS = {
  Keyword: `as await become box break continue crate do else for if in loop match return super try typeof use where
    while yield`,
  'Keyword.Storage': 'const enum extern fn impl macro mod struct trait type',
  'Keyword.Modifier': 'abstract async dyn final move mut override priv pub ref static unsafe unsized virtual',
  'Keyword.Declaration': 'let',
  'Keyword.Constant': 'true false',
  'Keyword.Type': 'bool char str f16 f32 f64 f128 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize',
  'Name.Builtin.Pseudo': 'self',
};
const PRELUDE = `AsMut AsRef AsyncFn AsyncFnMut AsyncFnOnce Box Clone Copy Default DoubleEndedIterator Drop Eq Err
  ExactSizeIterator Extend Fn FnMut FnOnce From FromIterator Future Into IntoFuture IntoIterator Iterator None Ok Option
  Ord PartialEq PartialOrd Result Send Sized Some String Sync ToOwned ToString TryFrom TryInto Unpin Vec`;

const TYPES = { ...WORDS, 'Name.Builtin': PRELUDE, 'Name.Builtin.Self': 'Self' };

const name = re`(?:r#)?${identifier}`;
const lifetime = re`'${name}`;
const lifetimes: Rule = [lifetime, words({ 'Name.Builtin': "'static '_" }, 'Name.Attribute')];
const metavariable: Rule = [re`\$${identifier}?`, 'Comment.Preproc'];
const module: Rule = [
  /(?:[a-z_]\w*|Self)(?=::)/,
  words({ ...WORDS, 'Name.Builtin.Pseudo': 'self Self' }, 'Name.Namespace'),
];

function signatures(): States {
  const parameter = words(WORDS, 'Name.Parameter');
  return {
    ...typeStates({
      name: [name, words({ ...TYPES, Name: '_' }, 'Name.Class')],
      prefixes: [
        [re`(?:const|dyn|impl|mut|unsafe)${wordEnd}`, words(WORDS, 'Keyword')],
        module,
        lifetimes,
        [/::/, 'Punctuation.Access'],
        [/[&*?]/, 'Operator'],
      ],
      suffixes: [[/(?<=\w)\(/, 'Punctuation', push('types')]],
      joiners: [
        [/->/, 'Punctuation.Arrow'],
        [/::/, 'Punctuation.Access'],
        [/\+/, 'Operator'],
      ],
      inBrackets: [
        include('literals'),
        metavariable,
        [/\d\w*/, 'Number.Integer'],
        [/[=!]/, 'Operator'],
        [/;/, 'Punctuation'],
      ],
    }),
    ...parameterStates([[annotated(name), parameter], annotation]),
    closure: [
      [/\|/, 'Operator', pop],
      blanks,
      annotation,
      [capitalised, words(TYPES, 'Name.Class')],
      module,
      [name, parameter],
      [/&|\.\./, 'Operator'],
      [/::|[,()[\]{}]/, 'Punctuation'],
      otherwise(pop),
    ],
    variable: [[/:(?!:)/, 'Punctuation', replace('type')], otherwise(pop)],
    structure: [blanks, openAngle, [/\{/, 'Punctuation', replace('fields')], otherwise(pop)],
    fields: [leaveAtMargin, [annotated(name), 'Name.Property'], annotation, include('nested')],
    implementation: [
      leaveAtMargin,
      blanks,
      openAngle,
      [re`for${wordEnd}`, 'Keyword', replace('type')],
      [/(?=where\b)/, 'Text', pop],
      [/(?=[a-zA-Z])/, 'Text', push('type')],
      otherwise(pop),
    ],
  };
}

function rustStates(): States {
  return {
    ...signatures(),
    root: [
      whitespace,
      include('literals'),
      ...numbers({ integerSuffix: /[iu](?:8|16|32|64|128|size)/, floatSuffix: /f(?:16|32|64|128)/, leadingDot: false }),
      // In `pair.0.1` there are two fields and no fraction.
      [/(?<=[\w)\]?])(\.)(\d+)/, groups('Punctuation', 'Number.Integer')],
      [re`${lifetime}(?=: (?:loop|while|for |\{))`, 'Name.Label'],
      [re`(break|continue) (${lifetime})`, groups('Keyword', 'Name.Label')],
      lifetimes,
      [/#!?\[/, 'Comment.Preproc', push('attribute')],
      [re`${startOfInput}#!.*`, 'Comment.Hashbang'],
      // The mark of a line that rustdoc hides. The rest of the line is code.
      [/(?<!\S)#(?= |$)/, 'Comment.Preproc'],
      [re`(\$${identifier})(:)([a-z_\d]+)`, groups('Comment.Preproc', 'Punctuation', 'Keyword.Type')],
      metavariable,
      [re`(fn)[ \t]+(${name})`, groups('Keyword.Storage', 'Name.Function'), push('signature')],
      [
        re`(let)[ \t]+(?:(mut)[ \t]+)?(${name})(?=:[^:])`,
        groups('Keyword.Declaration', 'Keyword.Modifier', 'Name'),
        push('variable'),
      ],
      declares(/mod/, 'Keyword.Storage', 'Name.Namespace'),
      [re`(struct)[ \t]+(${name})`, groups('Keyword.Storage', 'Name.Class'), push('structure')],
      [re`(enum|trait|type)[ \t]+(${name})`, groups('Keyword.Storage', 'Name.Class'), push('afterType')],
      [/impl(?=[ <])/, 'Keyword.Storage', push('implementation')],
      [re`(macro_rules!)[ \t]*(${identifier})`, groups('Name.Function.Magic', 'Name.Function.Magic')],
      // Keywords only here, and names anywhere else.
      [/union(?= [A-Z])|(?<=&)raw(?= (?:const|mut) )|gen(?= (?:move )?\{)/, 'Keyword'],
      [/(?:safe|default|auto)(?= (?:fn|static|const|type|impl|trait|unsafe) )/, 'Keyword'],
      [/(?:if|while|match|return)(?=!)/, 'Keyword'],
      [re`${identifier}!(?!=)`, 'Name.Function.Magic'],
      [/[a-z_]\w*(?=::<)/, 'Name.Function'],
      module,
      [allCapitals, 'Name.Constant'],
      [re`${capitalised}(?=<)`, words(TYPES, 'Name.Class'), push('afterType')],
      // A variant or a tuple struct is called as a function is.
      [re`${capitalised}(?=\()`, words(TYPES, 'Name.Class.Call')],
      [capitalised, words(TYPES, 'Name.Class')],
      [/(?<!\.)drop(?=\()/, 'Name.Builtin'],
      [re`${name}(?=\()`, words(WORDS, 'Name.Function')],
      [re`(?<=\.)${name}`, words({ Keyword: 'await' }, 'Name.Property')],
      [re`${name}(?=:)`, words(WORDS, 'Name.Property')],
      [name, words(WORDS, 'Name')],
      [/(::)(<)/, groups('Punctuation.Access', 'Operator.Bracket'), push('types')],
      [/::|\.(?=[a-z_])/, 'Punctuation.Access'],
      [/->/, 'Punctuation.Arrow', push('type')],
      [/[()[\]{},;:]/, 'Punctuation'],
      // The operator has a value before it or a blank after it.
      [/(?<![\w)\]|])\|(?=[\w&([])/, 'Operator', push('closure')],
      // The end of a range follows a dot, but is no member.
      [/\.\.(?=[a-z_])/, 'Operator', push('rangeEnd')],
      [/\.\.\.?|[-+*/%&|^~!<>=?@]/, 'Operator'],
      [/[.#]/, 'Punctuation'],
      ...illegal,
    ],
    rangeEnd: [
      [/(?=\w+[(:!])/, 'Text', pop],
      [name, words(WORDS, 'Name'), pop],
    ],
    // Comments, strings and characters, which attributes may hold too.
    literals: [
      [/\/\/(?:!|\/(?!\/)).*/, 'String.Doc'],
      slashComment,
      [/\/\*(?:!|\*(?![*/]))/, 'String.Doc', push('doc')],
      [/\/\*/, 'Comment.Multiline', push('comment')],
      // Most strings have no escape or field, and are one token.
      [/[bc]?"[^"\\{]*(?=[\\{])/, 'String.Double', push('string')],
      [/[bc]?"[^"\\{]*"?|[bc]?r"[^"]*"?/, 'String.Double'],
      [/[bc]?r(#+)"/, 'String.Double', remember('raw', 1)],
      [/b?'(?:[^'\\\n]|\\(?:x\w\w|u\{\w*\}|.))'/, 'String.Char'],
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    doc: nestedComment('doc', /\/\*/, /\*\//, 'String.Doc'),
    string: stringBody(/"/, 'String.Double', {
      inside: [
        [/\\0/, 'String.Escape'],
        backslashEscape,
        [/\{\{/, 'String.Double'],
        [/\{\w*(?::[-\w<^>+#.$*?]*)?\}/, 'String.Interpol'],
      ],
      multiline: true,
    }),
    raw: [[closing(/"(#+)/, 1), 'String.Double', pop], rawText('String.Double')],
    attribute: [
      [/\]/, 'Comment.Preproc', pop],
      [/\[/, 'Comment.Preproc', push('attribute')],
      // An unclosed attribute ends where the next item starts.
      [/^(?=(?:pub|fn|struct|enum|impl|mod|use|let) )/, 'Text', pop],
      whitespace,
      include('literals'),
      [capitalised, 'Comment.Preproc.Type'],
      [re`[${letterOrDigit}]+|[-+*/%&|^~!<>=?@#$'(){},;:.]`, 'Comment.Preproc'],
      ...illegal,
    ],
  };
}

export const rust = defineLexer({
  name: 'Rust',
  aliases: ['rust', 'rs'],
  filenames: ['*.rs', '*.rs.in'],
  mimetypes: ['text/rust', 'text/x-rust'],
  analyse: analyseRust,
  states: rustStates,
});
