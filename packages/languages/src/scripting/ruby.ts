import {
  defineLexer,
  enterDeferred,
  groups,
  include,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { between, hashbang, hashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, illegal, wordEnd } from '../shared/patterns.js';
import { analyseRuby } from './clues.js';
import {
  afterValue,
  globalVariable,
  literalOpeners,
  literalStates,
  name,
  operatorMethod,
  regexArguments,
} from './ruby-literals.js';

const KEYWORDS = `__ENCODING__ __FILE__ __LINE__ alias begin break case class def defined? do else elsif end
  ensure for if in module next raise redo rescue retry return super then undef unless until when while yield`;
const PSEUDO_KEYWORDS = `alias_method attr attr_accessor attr_reader attr_writer catch extend include loop
  module_function prepend private private_class_method private_constant protected public refine throw using`;
const BUILTINS = `__dir__ __method__ abort at_exit autoload binding
  block_given? caller class_eval const_defined? const_get const_set define_method dup eval exec exit fork format
  freeze frozen? gets instance_eval instance_variable_get instance_variable_set is_a? lambda load module_eval open p pp
  print printf proc putc puts rand respond_to? select send sleep spawn sprintf srand
  system test to_a to_s trap warn`;

const method = re`${name}(?:[?!](?!=))?`;
const constant = re`(?=[A-Z])${name}`;
const definedName = re`${name}(?:[?!]|=(?=[( \t]))?|${operatorMethod}`;
/** Parameters hold no statement: before one, they were left open. */
const beforeStatement: Rule = [/(?=\n[ \t]*(?:class|def|end|module)\s)/, 'Text', pop];

/** What follows `def`, `class`, `module`, `->` and the start of a block. */
function declarations(): States {
  const parameter: Rule[] = [
    blanks,
    [re`${name}(?=:)`, 'String.Symbol'],
    [name, 'Name.Parameter'],
    [/=/, 'Operator', push('default')],
    [/:/, 'Punctuation', push('default')],
    [/[*&.]/, 'Operator'],
    [/,/, 'Punctuation'],
  ];
  const parenthesised: Rule = [/\(/, 'Punctuation', replace('parameters')];
  return {
    method: [
      blanks,
      [re`(${name})(\.)`, groups(words({ 'Name.Builtin.Pseudo': 'self' }, 'Name.Class'), 'Operator.Dot')],
      [definedName, 'Name.Function', replace('signature')],
      otherwise(pop),
    ],
    signature: [blanks, parenthesised, [/(?=[a-z_*&])/, 'Text', replace('bareParameters')], otherwise(pop)],
    parameters: [
      [/\)/, 'Punctuation', pop],
      beforeStatement,
      [/\n/, 'Text.Whitespace'],
      hashComment,
      [/\(/, 'Punctuation', push('parameters')],
      [/;/, 'Punctuation'],
      ...parameter,
      otherwise(pop),
    ],
    bareParameters: [[re`(?=(?:do|end)${wordEnd})`, 'Text', pop], ...parameter, otherwise(pop)],
    block: [blanks, [/\|/, 'Operator.Bracket', replace('blockParameters')], otherwise(pop)],
    blockParameters: [[/\|/, 'Operator.Bracket', pop], [/[();]/, 'Punctuation'], ...parameter, otherwise(pop)],
    default: [[/(?=[,;)|\n])/, 'Text', pop], include('nesting')],
    nested: [[/[)}]/, 'Punctuation', pop], [/\]/, 'Operator.Bracket', pop], beforeStatement, include('nesting')],
    nesting: [
      [/\(/, 'Punctuation', push('nested')],
      [/\{/, 'Punctuation', push('nested', 'block')],
      [/\[/, 'Operator.Bracket', push('nested')],
      include('root'),
    ],
    class: [
      blanks,
      [re`${constant}(?:::${constant})*`, 'Name.Class'],
      [/<</, 'Operator', pop],
      [/</, 'Operator', replace('superclass')],
      otherwise(pop),
    ],
    // Pygments' stylesheets show the parts of a path as constants.
    superclass: [
      blanks,
      [re`(?<=:)${constant}|${constant}(?=:)`, 'Name.Constant.Base'],
      [/::/, 'Operator.Dot'],
      [constant, 'Name.Class.Base', pop],
      otherwise(pop),
    ],
    module: [
      blanks,
      [re`${constant}(?:::${constant})+`, 'Name.Namespace', pop],
      [constant, 'Name.Class', pop],
      otherwise(pop),
    ],
  };
}

function rubyStates(): States {
  const word = (fallback: TokenType) =>
    words(
      {
        Keyword: KEYWORDS,
        'Keyword.Pseudo': PSEUDO_KEYWORDS,
        'Keyword.Pseudo.Constant': 'true false nil',
        'Operator.Word': 'and not or',
        'Name.Builtin': BUILTINS,
        'Name.Builtin.Pseudo': 'self',
        'Name.Builtin.Special': 'fail require require_relative',
      },
      fallback,
    );
  const constantWord = (fallback: TokenType) =>
    words({ Keyword: 'BEGIN END', 'Name.Builtin': 'Array Float Integer String' }, fallback);
  return {
    ...literalStates(),
    ...declarations(),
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
      [/def(?=[ \t])/, 'Keyword', push('method')],
      [/class(?=[ \t<])/, 'Keyword', push('class')],
      [/module(?=[ \t])/, 'Keyword', push('module')],
      [/do(?=[ \t|])/, 'Keyword', push('block')],
      [/\{/, 'Punctuation', push('block')],
      [/->/, 'Operator', push('signature')],
      [
        re`(alias|undef)[ \t]+(${definedName})(?:[ \t]+(${definedName}))?`,
        groups('Keyword', 'Name.Function', 'Name.Function'),
      ],
      [/(?:if|elsif|unless|when|while|until|and|or|not|then|return|in)(?=[ \t]*\/)/, word('Name'), push('operand')],
      // A range is one token, so that the name after it is not taken for a method.
      [/\.\.\.?/, 'Operator'],
      [/::/, 'Operator.Dot'],
      [/&?\./, 'Operator.Dot', push('message')],
      [re`${method}(?=:(?!:))`, 'String.Symbol'],
      [re`(?<=:)${constant}(?![\w?!])|${constant}(?=[.:[])`, constantWord('Name.Constant.Class')],
      [re`${constant}(?:[?!](?!=))?`, constantWord('Name.Constant')],
      [re`${name}(?= *(?:\|\||[-+*])?=[^=~>])`, word('Name.Variable')],
      [re`${method}(?=\()`, word('Name.Function')],
      // Without parentheses, what follows a name shows that it is called.
      [re`${method}(?= (?:and|else|end|if|in|or|rescue|then|unless|until|while)\b)`, word('Name')],
      [re`${method}(?= (?:["'@$\dA-Z]|:\w|do\b|\w+(?:[,.:([]|$)))`, word('Name.Function.Command')],
      [method, word('Name')],
      [re`@@${name}`, 'Name.Variable.Class'],
      [re`@${name}`, 'Name.Variable.Instance'],
      [globalVariable, 'Name.Variable.Global'],
      [/0[dD]\d[\d_]*|\d[\d_]*(?:ri?|i)\b/, 'Number.Integer'],
      [/\d[\d_]*\.\d[\d_]*(?:ri?|i)\b/, 'Number.Float'],
      ...numbers({ trailingDot: false, leadingDot: false, zeroOctal: true }),
      ...literalOpeners(),
      [/=>/, 'Operator.Arrow'],
      [/<=>|<<|[-+*/%&|^~<>=!]/, 'Operator'],
      [/[[\]]/, 'Operator.Bracket'],
      [/[()},;:?\\]/, 'Punctuation'],
      ...illegal,
    ],
    // After a dot, even a keyword names a method.
    message: [
      [method, words({ 'Name.Builtin.Special': 'new' }, 'Name.Function'), pop],
      [operatorMethod, 'Operator', pop],
      otherwise(pop),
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
