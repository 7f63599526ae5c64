import {
  defineLexer,
  groups,
  include,
  oneOf,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  type Words,
  words,
} from '@fencelight/core';
import { blockComment, hashbang, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, illegal, letter, letterOrDigit, whitespace } from '../shared/patterns.js';
import { keywords, lambdaParameters, typesFirst } from '../shared/types-first.js';
import { analyseCsharp } from './clues.js';
import { character, dotted, indentation } from './common.js';
import { csharpStrings } from './csharp-strings.js';

const TYPES =
  'bool byte char decimal double dynamic float int long nint nuint object sbyte short string uint ulong ushort';
const WORDS = {
  Keyword: `break case catch checked continue default do else finally fixed for foreach goto if in lock return switch
    throw try unchecked using while __arglist`,
  'Keyword.Operator': 'as await is nameof new sizeof stackalloc typeof',
  'Keyword.Storage': 'class delegate enum event interface namespace operator struct',
  'Keyword.Modifier': `abstract const explicit extern implicit internal out override params private protected public
    readonly ref sealed static unsafe virtual volatile`,
  'Keyword.Self': 'base this',
  'Keyword.Constant': 'false null true',
  'Keyword.Type': `${TYPES} var void`,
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
  const contextual = words({ 'Keyword.Modifier': 'async file partial required scoped' }, 'Keyword');
  const comments: Rule[] = [[/\/\/\/(?!\/)/, 'Comment.Single', push('docComment')], slashComment, blockComment];
  const parameterAttributes = re`\[(?=${attributeName}(?:\([^()[\n]*\))?\] ?[\w[])`;
  const declarations = typesFirst({
    name,
    vocabulary: WORDS,
    punctuation: '( ) [ ] , .',
    comments,
    typeName: re`[A-Z][${first}${rest}_]*`,
    beforeName: re`\??(?:\[,*\]\??)*\*?[ \t]+[${first}_@]`,
    qualifier: '.',
    generic: true,
    prefixes: 'async await from nameof new not stackalloc static throw',
    infixes: 'and as ascending by descending equals group in into is join on or orderby select switch when where with',
    headers: 'fixed for foreach if lock switch using while',
    beforeParameter: [
      [parameterAttributes, 'Name.Attribute', push('attributes')],
      [/(?:in|out|params|readonly|ref|scoped|this)(?= [\w@])/, 'Keyword.Modifier'],
    ],
    declared: [
      [re`${name}(?= in\b)`, word('Name.Variable'), pop],
      // Anything but a variable is for other rules.
      [re`(?=${name}(?:[(<.]| \(| \w))`, 'Text', pop],
      [name, word('Name.Variable'), pop],
    ],
  });
  return {
    ...declarations.states,
    root: [
      hashbang,
      // A bracket that starts a line opens attributes, unless it holds the key of an initializer.
      [re`${indentation}(\[)(?=${attributeName}\][ \t]*=)`, groups('Punctuation')],
      [re`${indentation}(\[)(?=(?:[a-z]+: *)?${attributeName} *[\](,<])`, groups('Name.Attribute'), push('attributes')],
      [re`(?<=[(< ])${parameterAttributes}`, 'Name.Attribute', push('attributes')],
      [/#[ \t]*(?:region|endregion|error|warning)\b.*|#:.*/, 'Comment.Preproc'],
      [
        /#[ \t]*(?:if|elif|else|endif|define|undef|line|nullable|pragma|r|load)\b(?:[^/\n]|\/(?![/*]))*/,
        'Comment.Preproc',
      ],
      [
        re`(using)[ \t]+(?:(static)[ \t]+)?(${dotted(name)})(?=[ \t]*[;=])`,
        groups('Keyword.Namespace', 'Keyword.Modifier', 'Name.Namespace'),
      ],
      [re`(namespace)[ \t]+(${dotted(name)})`, groups('Keyword.Storage', 'Name.Namespace')],
      // As a constraint, `class` or `struct` declares nothing.
      [/(?:class|struct)(?=[ \t]+where\b)|record(?= (?:class|struct) )/, 'Keyword.Storage'],
      [re`${keywords('class enum interface struct')}|record(?= [A-Z])`, 'Keyword.Storage', push('bases', 'type')],
      [/where(?= \w+ ?:)/, 'Keyword.Modifier', push('bases', 'type')],
      [/(?<!\.)(?:get|set|init|add|remove)(?=\s*(?:[;{]|=>))/, 'Keyword.Storage'],
      [/extension(?=(?:<[\w, ]+>)?\()|field(?= (?:\?\?)?= value\b)/, 'Keyword'],
      include('expression'),
    ],
    expression: [
      whitespace,
      ...comments,
      ...openers,
      character,
      ...numbers({ integerSuffix: /[uU][lL]?|[lL][uU]?/, floatSuffix: /[fFdDmM]/, trailingDot: false }),
      [/(?:new|as|is(?: not)?)(?= [A-Z])/, 'Keyword.Operator', push('type')],
      [/(typeof|sizeof|default|catch) ?(\()(?=[A-Z][\w.<>,]*\))/, groups(word('Keyword'), 'Punctuation'), push('type')],
      [re`${keywords(`${TYPES} var`)}(?!\.)`, 'Keyword.Type', push('afterType')],
      [re`${oneOf(CONTEXTUAL)}(?=[ \t]+(?:as|in|is|switch)\b)`, 'Name'],
      [re`(?<!\.)${oneOf(CONTEXTUAL)}(?=[ \t]+[${first}_\d@$"'({[]|[ \t]+[-!][\w(])`, contextual],
      [
        /(?:and|or|not)(?= [<>]|$)|async(?=\()|global(?=::)|(?<= )(?:(?:a|de)scending|notnull|unmanaged)\b|with$/,
        'Keyword',
      ],
      lambdaParameters(/=>/),
      ...declarations.parentheses,
      [re`${name}(?=\()`, word('Name.Function')],
      [/[A-Z]\w*(?= \()/, 'Name.Function'],
      declarations.genericCall(name, 'Name.Function'),
      // After a dot, a word of a query is likelier to follow than a declared name.
      [re`(?<=\.)${name}(?= (?:and|as|in|is|or|switch|with|[a-z]+ing|by|equals|into|select|where)\b)`, 'Name.Property'],
      ...declarations.types,
      [re`(?<=\.)${name}`, word('Name.Property')],
      [re`${name}(?=\.)`, word('Name.Object')],
      // A lambda's parameter, or the name of an argument.
      [/[a-z_]\w*(?= ?=>|: )/, word('Name.Parameter')],
      [name, word('Name')],
      [/=>/, 'Operator.Arrow'],
      [/\?\.(?!\d)|[-+*/%&|^~<>=!?]/, 'Operator'],
      [/[()[\]{};:,.]/, 'Punctuation'],
      // Letters beyond `unicodelevel`, and escapes in a name, are good C# all the same.
      [re`[${letterOrDigit}]|@(?=[${letter}])|\\(?=[uU])`, 'Text'],
      ...illegal,
    ],
    docComment: [[/<\/?[a-z]+/, 'Comment.Single.Tag', push('docTag')], [/[^<\n]+|</, 'Comment.Single'], otherwise(pop)],
    docTag: [
      [/ ?\/?>/, 'Comment.Single.Tag', pop],
      [/( [a-z]+=)("[^"\n]*")/, groups('Comment.Single.Tag.Attribute', 'Comment.Single.Parameter')],
      otherwise(pop),
    ],
    bases: [whitespace, [/:/, 'Punctuation', replace('baseList')], otherwise(pop)],
    baseList: [
      blanks,
      [/(?=where\b)/, 'Text', pop],
      [name, word('Name.Class')],
      [/</, 'Operator.Bracket', push('typeArguments')],
      [/[,.]/, 'Punctuation'],
      otherwise(pop),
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
