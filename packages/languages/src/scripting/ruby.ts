import {
  defer,
  defineLexer,
  enterDeferred,
  groups,
  include,
  otherwise,
  type Pattern,
  pop,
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
import { terminated } from '../shared/heredocs.js';
import { numbers } from '../shared/numbers.js';
import { blanks, illegal } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseRuby } from './clues.js';
import { delimited, delimiter, heredocBody, skipEscape } from './delimited.js';

const KEYWORDS = `__ENCODING__ __FILE__ __LINE__ alias begin break case class def defined? do else elsif end
  ensure for if in module next raise redo rescue retry return super then undef unless until when while yield`;
const PSEUDO_KEYWORDS = `true false nil alias_method attr attr_accessor attr_reader attr_writer catch extend include loop
  module_function prepend private private_class_method private_constant protected public refine throw using`;
const BUILTINS = `__dir__ __method__ abort at_exit autoload binding
  block_given? caller class_eval const_defined? const_get const_set define_method dup eval exec exit fail fork format
  freeze frozen? gets instance_eval instance_variable_get instance_variable_set is_a? lambda load module_eval open p pp
  print printf proc putc puts rand require require_relative respond_to? select self send sleep spawn sprintf srand
  system test to_a to_s trap warn`;

// Ruby takes every character beyond ASCII for a letter.
const name = /[a-zA-Z_\xa1-\u{10ffff}][\w\xa1-\u{10ffff}]*/u;
const globalVariable = /\$(?:\w+|-\w|[~*$?!@/\\;,.=:<>"&`'+])/;
const operatorMethod = /\[\]=?|\*\*|<=>|===?|[=!]~|!=|<<|>>|[<>]=?|[-+!~]@?|[*/%&|^`]/;
/** Just after an operand, where `/`, `%`, `?` and `<<` are operators and open no literal. */
const afterValue = /(?<=[\w)\]}"'`\xa1-\u{10ffff}])/u;
const beforeValue = /(?<![\w)\]}"'`\xa1-\u{10ffff}])/u;
const escapeSequence = /\\(?:(?:[CM]-\\?|c\\?)+[^]|x[\da-fA-F]{1,2}|u\{[\da-fA-F ]*\}|u[\da-fA-F]{4}|[0-7]{1,3}|[^])/;

/** What follows the slash of a regex that is a first argument without parentheses, and follows no division. */
const regexArguments = [
  /[^\s=/][^/\n]*\//,
  /[ =]?\/| [+*][^/\n]*\/|[ =][^/\n#"']*\/[,)]/,
  // Over several lines, it has the flag `x`, or its last slash starts a line.
  /[^ =/](?:[^/\\]|\\[^])*(?:\/[imo]*x[imo]*|\n[ \t]*\/[imo]*)(?:[,).]|[ \t]*$| (?:do|if|unless|[{#]))/,
];

function literalStates(): States {
  const interpolation: Rule[] = [
    [/#\{/, 'String.Interpol', push('interpolation')],
    [/#(?:@@?|\$)[a-zA-Z_]\w*/, 'String.Interpol'],
  ];
  const inside: Rule[] = [[escapeSequence, 'String.Escape'], ...interpolation];
  const quote = (close: Pattern, type: TokenType): Rule[] => stringBody(close, type, { inside, multiline: true });
  return {
    string: quote(/"/, 'String.Double'),
    symbol: quote(/"/, 'String.Symbol'),
    command: quote(/`/, 'String.Backtick'),
    ...delimited('raw', 'String.Other', [skipEscape('String.Other')]),
    ...delimited('percent', 'String.Other', inside),
    ...delimited('shell', 'String.Backtick', inside),
    ...delimited('regex', 'String.Regex', [skipEscape('String.Regex'), ...interpolation]),
    flags: [[/[imxounes]+/, 'String.Regex', pop], otherwise(pop)],
    '<<': heredocBody(re``, 'String.Heredoc', inside),
    '<<~': heredocBody(/[ \t]*/, 'String.Heredoc', inside),
    "<<'": heredocBody(re``, 'String.Heredoc'),
    "<<~'": heredocBody(/[ \t]*/, 'String.Heredoc'),
    interpolation: [[/\}/, 'String.Interpol', pop], include('braced')],
    braces: [[/\}/, 'Punctuation', pop], include('braced')],
    braced: [[/\{/, 'Punctuation', push('braces')], include('root')],
  };
}

function literalOpeners(): Rule[] {
  const heredoc = (opener: Pattern, quote: string, marker: Pattern, state: string): Rule => [
    re`${opener}${quote}(${marker})${quote}`,
    'String.Delimiter',
    defer(state, 1),
  ];
  // `list <<item` appends, so a plain `<<` needs a marker that looks like one, or a line that ends it.
  const plain = re`${beforeValue}<<`;
  const percent = (letter: string): Pattern => re`${beforeValue}%${letter}(?=${delimiter})`;
  const singleQuoted = /'(?:[^'\\]|\\[^]?)*'?/;
  return [
    heredoc(/<<[~-]/, "'", /[^'\n]*/, "<<~'"),
    heredoc(/<<[~-]/, '["`]', /[^"`\n]*/, '<<~'),
    heredoc(/<<[~-]/, '', /[a-zA-Z_]\w*/, '<<~'),
    heredoc(plain, "'", /[\w;]{2,}/, "<<'"),
    heredoc(plain, '["`]', /[\w;]{2,}/, '<<'),
    heredoc(plain, '', /[A-Z_]\w*|eo[a-z]\b|end\w*/, '<<'),
    [terminated(re`${plain}'([^'\n]+)'`, 1), 'String.Delimiter', defer("<<'", 1)],
    [terminated(re`${plain}"([^"\n]+)"`, 1), 'String.Delimiter', defer('<<', 1)],
    [terminated(re`<<(${name})`, 1), 'String.Delimiter', defer('<<', 1)],
    [/"/, 'String.Double', push('string')],
    [/`/, 'String.Backtick', push('command')],
    apostrophe,
    [singleQuoted, 'String.Single'],
    [re`${beforeValue}:"`, 'String.Symbol', push('symbol')],
    [re`${beforeValue}:${singleQuoted}`, 'String.Symbol'],
    [
      re`${beforeValue}:(?:@{0,2}${name}(?:[?!](?!=)|=(?![~>=]))?|${globalVariable}|${operatorMethod})`,
      'String.Symbol',
    ],
    [re`${beforeValue}\?(?:${escapeSequence}|[^\s\\])(?!\w)`, 'String.Char'],
    [percent('[qwis]'), 'String.Other', push('raw')],
    [percent('[QWI]'), 'String.Other', push('percent')],
    [percent('x'), 'String.Backtick', push('shell')],
    [percent('r'), 'String.Regex', push('flags', 'regex')],
    [re`${beforeValue}(?<!<)%(?=[([{<|!/'"^~*+-])`, 'String.Other', push('percent')],
    [/(?<!<)\//, 'String.Regex', push('flags', 'regex/')],
  ];
}

function rubyStates(): States {
  const method = re`${name}(?:[?!](?!=))?`;
  const constant = re`(?=[A-Z])${name}`;
  const word = (fallback: TokenType) =>
    words(
      { Keyword: KEYWORDS, 'Keyword.Pseudo': PSEUDO_KEYWORDS, 'Operator.Word': 'and not or', 'Name.Builtin': BUILTINS },
      fallback,
    );
  const path = re`${constant}(?:::${constant})*`;
  const definedName = re`${name}(?:[?!]|=(?=[( \t]))?|${operatorMethod}`;
  return {
    ...literalStates(),
    root: [
      [/\n/, 'Text.Whitespace', enterDeferred],
      // After a name, `puts /a/` passes a regex, while `a / b`, `a/b` and `a /b` divide.
      ...regexArguments.map((rest): Rule => [re`(?<=[a-zA-Z])[ \t]+(?=\/${rest})`, 'Text.Whitespace']),
      [re`${afterValue}[ \t]*(\/)`, groups('Operator')],
      [/(?<=[)\]"'])[ \t]+(%)/, groups('Operator')],
      blanks,
      hashbang,
      hashComment,
      [between(/^=begin\b/, /^=end\b.*/), 'Comment.Multiline'],
      [/^__END__$[^]*/, 'Comment.Preproc'],
      [re`(def)[ \t]+(?:(${name})(\.))?(${definedName})`, groups('Keyword', 'Name.Class', 'Operator', 'Name.Function')],
      [re`(class)[ \t]+(${path})`, groups('Keyword', 'Name.Class')],
      [/(class)[ \t]*(<<)/, groups('Keyword', 'Operator')],
      [re`(module)[ \t]+(${path})`, groups('Keyword', 'Name.Namespace')],
      [
        re`(alias|undef)[ \t]+(${definedName})(?:[ \t]+(${definedName}))?`,
        groups('Keyword', 'Name.Function', 'Name.Function'),
      ],
      [/(?:if|elsif|unless|when|while|until|and|or|not|then|return|in)(?=[ \t]*\/)/, word('Name'), push('operand')],
      // A range is one token, so that the name after it is not taken for a method.
      [/\.\.\.?|::/, 'Operator'],
      [re`(\.)(${method})(?=\()`, groups('Operator', 'Name.Function')],
      [re`(\.)(${method})`, groups('Operator', 'Name')],
      [re`(\.)(${operatorMethod})`, groups('Operator', 'Operator')],
      [re`${method}(?=:(?!:))`, 'String.Symbol'],
      [
        re`${constant}(?:[?!](?!=))?`,
        words({ Keyword: 'BEGIN END', 'Name.Builtin': 'Array Float Integer String' }, 'Name.Constant'),
      ],
      [re`${method}(?=\()`, word('Name.Function')],
      [method, word('Name')],
      [re`@@${name}`, 'Name.Variable.Class'],
      [re`@${name}`, 'Name.Variable.Instance'],
      [globalVariable, 'Name.Variable.Global'],
      [/0[dD]\d[\d_]*|\d[\d_]*(?:ri?|i)\b/, 'Number.Integer'],
      [/\d[\d_]*\.\d[\d_]*(?:ri?|i)\b/, 'Number.Float'],
      ...numbers({ trailingDot: false, leadingDot: false, zeroOctal: true }),
      ...literalOpeners(),
      [/<<|[-+*/%&|^~<>=!.[\]]/, 'Operator'],
      [/[(){},;:?\\]/, 'Punctuation'],
      ...illegal,
    ],
    operand: [blanks, [/\//, 'String.Regex', replace('flags', 'regex/')]],
  };
}

export const ruby = defineLexer({
  name: 'Ruby',
  aliases: ['ruby', 'rb', 'duby', 'jruby', 'rake', 'gemspec', 'podspec'],
  filenames: [
    '*.rb',
    '*.rbw',
    'Rakefile',
    '*.rake',
    '*.gemspec',
    '*.rbx',
    '*.duby',
    'Gemfile',
    'Vagrantfile',
    '*.ru',
    '*.podspec',
    'Podfile',
    'Brewfile',
  ],
  mimetypes: ['text/x-ruby', 'application/x-ruby'],
  analyse: analyseRuby,
  states: rubyStates,
});
