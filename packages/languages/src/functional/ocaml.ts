import {
  closing,
  defineLexer,
  groups,
  otherwise,
  pop,
  push,
  re,
  remember,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { numbers } from '../shared/numbers.js';
import { blanks, illegal, letterOrDigit, whitespace } from '../shared/patterns.js';
import { quotedLines, stringBody } from '../shared/strings.js';
import { analyseOcaml } from './clues.js';

const KEYWORDS = `and as assert begin class constraint do done downto else end exception external for fun function
  functor if in include inherit initializer lazy let match method module mutable new nonrec object of open private rec
  sig struct then to try type val virtual when while with`;
const TYPES = 'array bool bytes char exn float int int32 int64 list nativeint option string unit';

function ocamlStates(): States {
  const tail = re`[${letterOrDigit}']*`;
  const name = re`[\p{Ll}_]${tail}`;
  const capitalised = re`\p{Lu}${tail}`;
  const attributeName = /[a-zA-Z_][\w.']*/;
  const escapeSequence = /\\(?:\d{3}|x[\da-fA-F]{2}|o[0-7]{3}|u\{[\da-fA-F]+\}|[^])/;
  const character = re`'(?:[^'\\]|${escapeSequence})'`;
  // `{|`, `{id|`, and the extensions `{%sql|` and `{%sql id|`.
  const quoteOpen = re`\{(?:%%?${attributeName}[ \t]*)?([a-z_]*)\|`;
  const quoteClose = closing(/\|([a-z_]*)\}/, 1);
  const word = (fallback: TokenType, types = '') =>
    words(
      {
        Keyword: KEYWORDS,
        'Keyword.Pseudo': 'raise',
        'Keyword.Type': types,
        'Operator.Word': 'asr land lor lsl lsr lxor mod or',
        'Name.Builtin.Pseudo': 'true false',
        Operator: '_',
      },
      fallback,
    );
  return {
    root: [
      whitespace,
      [/\(\*/, 'Comment.Multiline', push('comment')],
      [/^(?:utop )?#(?= )/, 'Generic.Prompt'],
      [/(?<!\S)#(?:require|use|load|open|show|trace|untrace|directory|install_printer|quit)\w*/, 'Comment.Preproc'],
      [/"/, 'String.Double', push('string')],
      [quoteOpen, 'String.Other', remember('quoted', 1)],
      [character, 'String.Char'],
      [re`'${name}`, 'Keyword.Type'],
      ...numbers({ integerSuffix: /[lLn]/, leadingDot: false }),
      [re`(\[(?:@{1,3}|%%?))(${attributeName})`, groups('Operator', 'Name.Decorator')],
      // A function is known by its parameters, by a `fun`, or by an arrow or a label in its type.
      [
        re`(let|and|method)[ \t]+(?:(rec)[ \t]+)?(${name})(?=[ \t]+[a-z_(~?{]|[ \t]*=\s*fun(?:ction)?\b)`,
        groups('Keyword', 'Keyword', word('Name.Function')),
        push('parameters'),
      ],
      [re`(val|external)[ \t]+(${name})(?=[ \t]*:[^\n:]*(?:->|\w:))`, groups('Keyword', 'Name.Function')],
      [re`(let|match|if|try|fun|function|for|while)(%${attributeName})`, groups('Keyword', 'Name.Decorator')],
      [/fun(?= )/, 'Keyword', push('parameters')],
      // Code from before 5.3 uses `effect` as a name.
      [/effect(?= +[A-Z(])/, 'Keyword.Pseudo'],
      [re`(${capitalised})(\.)`, groups('Name.Namespace', 'Punctuation')],
      [re`\x60${name}|\x60?${capitalised}`, 'Name.Class'],
      [re`(?<=[~?])${name}`, word('Name.Other.Parameter')],
      [re`(?<=\.)${name}`, word('Name')],
      [re`(${name})(\.)(${name})`, groups(word('Name'), 'Operator', word('Name.Property')), push('fields')],
      [name, word('Name', TYPES)],
      [/\(\)|\[\]/, 'Name.Builtin.Pseudo'],
      [/[-+*/%=<>!?~@^&|$#.,:;()[\]{}]/, 'Operator'],
      ...illegal,
    ],
    // Up to the first type, pattern or default value.
    parameters: [
      blanks,
      [name, word('Name.Parameter')],
      [/\(\)/, 'Name.Builtin.Pseudo'],
      [/[~?]/, 'Operator'],
      otherwise(pop),
    ],
    fields: [[re`(\.)(${name})`, groups('Operator', 'Name.Property')], otherwise(pop)],
    // Literals are read inside a comment too, so that any code can be commented out.
    comment: [
      [/\(\*/, 'Comment.Multiline', push('comment')],
      [/\*\)/, 'Comment.Multiline', pop],
      [quoteOpen, 'Comment.Multiline', remember('quotedInComment', 1)],
      [re`${quotedLines('"')}|${character}|\w[\w']*\s*|\s+|[^]`, 'Comment.Multiline'],
    ],
    string: stringBody(/"/, 'String.Double', { inside: [[escapeSequence, 'String.Escape']], multiline: true }),
    quoted: [
      [quoteClose, 'String.Other', pop],
      [/[^|]+|\|/, 'String.Other'],
    ],
    quotedInComment: [
      [quoteClose, 'Comment.Multiline', pop],
      [/[^|]+|\|/, 'Comment.Multiline'],
    ],
  };
}

export const ocaml = defineLexer({
  name: 'OCaml',
  aliases: ['ocaml', 'ml', 'mli', 'ocamltop', 'utop'],
  filenames: ['*.ml', '*.mli', '*.mll', '*.mly'],
  mimetypes: ['text/x-ocaml'],
  analyse: analyseOcaml,
  states: ocamlStates,
});
