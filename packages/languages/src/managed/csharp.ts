import {
  defineLexer,
  groups,
  include,
  oneOf,
  pop,
  push,
  re,
  type States,
  type TokenType,
  type Words,
  words,
} from '@fencelight/core';
import { blockComment, hashbang, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { illegal, letter, letterOrDigit, whitespace } from '../shared/patterns.js';
import { analyseCsharp } from './clues.js';
import { beforeGenericCall, character, dotted, indentation, typeDeclaration } from './common.js';
import { csharpStrings } from './csharp-strings.js';

const WORDS = {
  Keyword: `abstract as await base break case catch checked class const continue default delegate do else enum event
    explicit extern false finally fixed for foreach goto if implicit in interface internal is lock nameof namespace new
    null operator out override params private protected public readonly ref return sealed sizeof stackalloc static
    struct switch this throw true try typeof unchecked unsafe using virtual void volatile while __arglist`,
  'Keyword.Type':
    'bool byte char decimal double dynamic float int long nint nuint object sbyte short string uint ulong ushort var',
} satisfies Words['table'];
/** Keywords only before an operand or a declaration. */
const CONTEXTUAL = `alias allows and async by equals file from global group into join let not on or orderby partial
  record required scoped select when where with yield`;

const CASED_LETTERS = String.raw`\p{Lu}\p{Ll}\p{Lt}\p{Lm}\p{Nl}`;
const MARKS_AND_DIGITS = String.raw`\p{Nd}\p{Pc}\p{Cf}\p{Mn}\p{Mc}`;
/** For each `unicodelevel`, what may start a name and what else may continue it. */
const NAME_CHARACTERS = {
  none: ['A-Za-z', '0-9'],
  basic: [CASED_LETTERS, MARKS_AND_DIGITS],
  full: [String.raw`\p{L}\p{Nl}`, MARKS_AND_DIGITS],
};

function csharpStates([first, rest]: string[]): States {
  const { openers, states } = csharpStrings();
  const name = re`@?[${first}_][${first}${rest}_]*`;
  const word = (fallback: TokenType): Words => words(WORDS, fallback);
  const attributeName = /[A-Z][\w.]*/;
  return {
    root: [
      hashbang,
      // A bracket that starts a line opens attributes, unless it holds the key of an initializer.
      [re`${indentation}(\[)(?=${attributeName}\][ \t]*=)`, groups('Punctuation')],
      [re`${indentation}(\[)(?=(?:[a-z]+: *)?${attributeName} *[\](,<])`, groups('Name.Attribute'), push('attributes')],
      [re`(?<=[(< ])\[(?=${attributeName}(?:\([^()[\n]*\))?\] ?[\w[])`, 'Name.Attribute', push('attributes')],
      [/#[ \t]*(?:region|endregion|error|warning)\b.*|#:.*/, 'Comment.Preproc'],
      [
        /#[ \t]*(?:if|elif|else|endif|define|undef|line|nullable|pragma|r|load)\b(?:[^/\n]|\/(?![/*]))*/,
        'Comment.Preproc',
      ],
      [
        re`(using)[ \t]+(?:(static)[ \t]+)?(${dotted(name)})(?=[ \t]*[;=])`,
        groups('Keyword', 'Keyword', 'Name.Namespace'),
      ],
      [re`(namespace)[ \t]+(${dotted(name)})`, groups('Keyword', 'Name.Namespace')],
      // As a constraint, `class` or `struct` declares nothing.
      [/(?:class|struct)(?=[ \t]+where\b)/, 'Keyword'],
      typeDeclaration(/(?:record[ \t]+)?(?:class|struct)|interface|enum/, name, 'Keyword'),
      typeDeclaration(/record/, /[A-Z]\w*/, 'Keyword'),
      [/(?<!\.)(?:get|set|init|add|remove)(?=\s*(?:[;{]|=>))/, 'Keyword'],
      [/extension(?=(?:<[\w, ]+>)?\()|field(?= (?:\?\?)?= value\b)/, 'Keyword'],
      include('expression'),
    ],
    expression: [
      whitespace,
      slashComment,
      blockComment,
      ...openers,
      character,
      ...numbers({ integerSuffix: /[uU][lL]?|[lL][uU]?/, floatSuffix: /[fFdDmM]/, trailingDot: false }),
      typeDeclaration(/new/, /[A-Z]\w*(?=[(<[\s])/, 'Keyword'),
      [re`${oneOf(CONTEXTUAL)}(?=[ \t]+(?:as|in|is|switch)\b)`, 'Name'],
      [re`(?<!\.)${oneOf(CONTEXTUAL)}(?=[ \t]+[${first}_\d@$"'({[]|[ \t]+[-!][\w(])`, 'Keyword'],
      [
        /(?:and|or|not)(?= [<>]|$)|async(?=\()|global(?=::)|(?<= )(?:(?:a|de)scending|notnull|unmanaged)\b|with$/,
        'Keyword',
      ],
      [re`${name}(?=\()`, word('Name.Function')],
      [/[A-Z]\w*(?= \()/, 'Name.Function'],
      [re`${name}${beforeGenericCall}`, word('Name.Function')],
      [name, word('Name')],
      [/\?\.(?!\d)|[-+*/%&|^~<>=!?]/, 'Operator'],
      [/[()[\]{};:,.]/, 'Punctuation'],
      // Letters beyond `unicodelevel`, and escapes in a name, are good C# all the same.
      [re`[${letterOrDigit}]|@(?=[${letter}])|\\(?=[uU])`, 'Text'],
      ...illegal,
    ],
    attributes: [
      [/\]\[/, 'Name.Attribute'],
      [/\]/, 'Name.Attribute', pop],
      [/\[/, 'Punctuation', push('brackets')],
      // No attribute holds a semicolon, so the bracket was never closed.
      [/;/, 'Punctuation', pop],
      [dotted(name), word('Name.Attribute')],
      include('expression'),
    ],
    ...states,
  };
}

export const csharp = defineLexer({
  name: 'C#',
  aliases: ['csharp', 'c#', 'cs', 'csx', 'dotnet'],
  filenames: ['*.cs', '*.csx'],
  mimetypes: ['text/x-csharp'],
  options: {
    unicodelevel: {
      type: 'choice',
      choices: ['none', 'basic', 'full'],
      default: 'basic',
      description: 'Which letters a name may have: ASCII alone, all but the category Lo (such as Chinese), or all.',
    },
  },
  analyse: analyseCsharp,
  states: ({ unicodelevel }) => csharpStates(NAME_CHARACTERS[unicodelevel]),
});
