import { closing, defineLexer, groups, include, pop, push, re, remember, type States, words } from '@fencelight/core';
import { nestedComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { identifier, illegal, letterOrDigit, startOfInput, whitespace, wordEnd } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseRust } from './clues.js';
import { declares, names, rawText } from './pieces.js';

const WORDS = {
  Keyword: `abstract as async await become box break const continue crate do dyn else enum extern final fn for if impl in
    loop macro match mod move mut override priv pub ref return static struct super trait try type typeof unsafe unsized
    use virtual where while yield`,
  'Keyword.Declaration': 'let',
  'Keyword.Constant': 'true false',
  'Keyword.Type': 'bool char str f16 f32 f64 f128 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize',
  'Name.Builtin.Pseudo': 'self',
};
const PRELUDE = `AsMut AsRef AsyncFn AsyncFnMut AsyncFnOnce Box Clone Copy Default DoubleEndedIterator Drop Eq Err
  ExactSizeIterator Extend Fn FnMut FnOnce From FromIterator Future Into IntoFuture IntoIterator Iterator None Ok Option
  Ord PartialEq PartialOrd Result Send Sized Some String Sync ToOwned ToString TryFrom TryInto Unpin Vec`;

function rustStates(): States {
  const lifetime = re`'(?:r#)?${identifier}`;
  return {
    root: [
      whitespace,
      include('literals'),
      ...numbers({ integerSuffix: /[iu](?:8|16|32|64|128|size)/, floatSuffix: /f(?:16|32|64|128)/, leadingDot: false }),
      // In `pair.0.1` there are two fields and no fraction.
      [/(?<=[\w)\]?])(\.)(\d+)/, groups('Punctuation', 'Number.Integer')],
      [re`${lifetime}(?=: (?:loop|while|for |\{))`, 'Name.Label'],
      [re`(break|continue) (${lifetime})`, groups('Keyword', 'Name.Label')],
      [lifetime, words({ 'Name.Builtin': "'static '_" }, 'Name.Attribute')],
      [/#!?\[/, 'Comment.Preproc', push('attribute')],
      [re`${startOfInput}#!.*`, 'Comment.Hashbang'],
      // The mark of a line that rustdoc hides. The rest of the line is code.
      [/(?<!\S)#(?= |$)/, 'Comment.Preproc'],
      [re`(\$${identifier})(:)([a-z_\d]+)`, groups('Comment.Preproc', 'Punctuation', 'Keyword.Type')],
      [re`\$${identifier}?`, 'Comment.Preproc'],
      ...names({}, re`r#${identifier}`),
      [re`(fn)[ \t]+((?:r#)?${identifier})`, groups('Keyword', 'Name.Function')],
      declares(/mod/, 'Keyword', 'Name.Namespace'),
      declares(/struct|enum|trait|type/, 'Keyword', 'Name.Class'),
      [re`(macro_rules!)[ \t]*(${identifier})`, groups('Name.Function.Magic', 'Name.Function.Magic')],
      // Keywords only here, and names anywhere else.
      [/union(?= [A-Z])|(?<=&)raw(?= (?:const|mut) )|gen(?= (?:move )?\{)/, 'Keyword'],
      [/(?:safe|default|auto)(?= (?:fn|static|const|type|impl|trait|unsafe) )/, 'Keyword'],
      [/(?:if|while|match|return)(?=!)/, 'Keyword'],
      [re`${identifier}!(?!=)`, 'Name.Function.Magic'],
      [re`[A-Z][A-Z\d]*[A-Z_][A-Z\d_]*${wordEnd}`, 'Name.Constant'],
      [re`[A-Z][${letterOrDigit}]*`, words({ 'Name.Builtin': PRELUDE, 'Name.Builtin.Pseudo': 'Self' }, 'Name.Class')],
      [re`${identifier}(?=::<)`, 'Name.Function'],
      [/(?<!\.)drop(?=\()/, 'Name.Builtin'],
      ...names(WORDS),
      [/[()[\]{},;:]+|->/, 'Punctuation'],
      [/\.\.\.?|[-+*/%&|^~!<>=?@]/, 'Operator'],
      [/[.#]/, 'Punctuation'],
      ...illegal,
    ],
    // Comments, strings and characters, which attributes may hold too.
    literals: [
      [/\/\/(?:!|\/(?!\/)).*/, 'String.Doc'],
      slashComment,
      [/\/\*(?:!|\*(?![*/]))/, 'String.Doc', push('doc')],
      [/\/\*/, 'Comment.Multiline', push('comment')],
      // Most strings have no escape, and are one token.
      [/[bc]?"[^"\\]*(?=\\)/, 'String.Double', push('string')],
      [/[bc]?"[^"\\]*"?|[bc]?r"[^"]*"?/, 'String.Double'],
      [/[bc]?r(#+)"/, 'String.Double', remember('raw', 1)],
      [/b?'(?:[^'\\\n]|\\(?:x\w\w|u\{\w*\}|.))'/, 'String.Char'],
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    doc: nestedComment('doc', /\/\*/, /\*\//, 'String.Doc'),
    string: stringBody(/"/, 'String.Double', {
      inside: [[/\\0/, 'String.Escape'], backslashEscape],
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
