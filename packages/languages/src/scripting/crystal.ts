import {
  defineLexer,
  groups,
  include,
  inherit,
  otherwise,
  pop,
  push,
  re,
  replace,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { numbers } from '../shared/numbers.js';
import { blanks } from '../shared/patterns.js';
import { analyseCrystal } from './clues.js';
import { ruby } from './ruby.js';
import { afterValue, name } from './ruby-literals.js';

const PSEUDO_METHODS = 'as as? is_a? nil? responds_to?';
const ACCESSORS = ['getter', 'property'].map((kind) => `${kind} ${kind}? ${kind}!`).join(' ');
const WORDS = {
  Keyword: `abstract alias annotation asm begin break case class def do else elsif end ensure enum extend for fun if in
    include lib macro module next of out private protected require rescue return select struct super then union
    uninitialized unless until verbatim when while with yield __DIR__ __END_LINE__ __FILE__ __LINE__`,
  'Keyword.Self': 'self',
  'Keyword.Constant': 'false nil true',
  'Keyword.Pseudo': `${PSEUDO_METHODS} alignof forall instance_alignof instance_sizeof offsetof pointerof previous_def sizeof typeof`,
  'Name.Builtin':
    'abort at_exit caller exit gets loop p p! pp pp! print printf puts raise rand sleep spawn sprintf system',
  'Name.Builtin.Pseudo': `${ACCESSORS} setter class_getter class_property class_setter def_clone def_equals
    def_equals_and_hash def_hash delegate forward_missing_to record`,
};

function crystalStates(): States {
  const moves = {
    'def fun macro': push('method'),
    'annotation class enum struct union': push('class'),
    'lib module': push('namespace'),
    do: push('block'),
    'if elsif unless when while until return': push('beforeOperand'),
  };
  const word = (fallback: TokenType) => words(WORDS, fallback, { moves });
  const method = re`${name}(?:[?!](?!=))?`;
  return {
    root: [
      [re`${afterValue}[ \t]*(\/\/)`, groups('Operator')],
      [/\\?\{%/, 'String.Interpol', push('macroControl')],
      [/\\?\{\{/, 'String.Interpol', push('macroExpression')],
      [/(@\[)([A-Z][\w:]*)/, groups('Operator.Bracket', 'Name.Decorator')],
      [/'(?:[^'\\\n]|\\(?:u\{[\da-fA-F]+\}|.[\da-fA-F]{0,4}))'/, 'String.Char'],
      ...numbers({
        integerSuffix: /[iu](?:8|16|32|64|128)/,
        floatSuffix: /f(?:32|64)/,
        trailingDot: false,
        leadingDot: false,
      }),
      [re`${method}(?=:(?!:))`, 'String.Symbol'],
      [/[A-Z][A-Z\d_]+\b/, 'Name.Constant'],
      [/[A-Z]\w*/, 'Name.Class'],
      // `type` declares one only inside a `lib`.
      [/type(?= [A-Z])/, 'Keyword'],
      [re`${method}(?=\()`, word('Name.Function')],
      [method, word('Name')],
      [/@@?(?=\{\{)/, 'Name.Variable.Instance'],
      [/\?/, 'Punctuation'],
      [/[[\]]/, 'Operator.Bracket'],
      inherit,
    ],
    beforeOperand: [[/(?= +\/)/, 'Text', replace('operand')], otherwise(pop)],
    namespace: [blanks, [/[A-Z][\w:]*/, 'Name.Namespace', pop], otherwise(pop)],
    parameters: [
      [re`@@?${name}`, 'Name.Variable.Instance'],
      [/[A-Z]\w*/, 'Name.Class'],
      [/::/, 'Operator.Dot'],
      inherit,
    ],
    message: [[re`(?:as\??|is_a\?|nil\?|responds_to\?)(?!\w)`, 'Keyword.Pseudo', pop], inherit],
    macroControl: [[/%\}/, 'String.Interpol', pop], [/ +(?=%\})/, 'Text.Whitespace'], include('braced')],
    macroExpression: [[/\}\}/, 'String.Interpol', pop], [/\}/, 'Punctuation', pop], include('braced')],
  };
}

export const crystal = defineLexer({
  name: 'Crystal',
  aliases: ['cr', 'crystal'],
  filenames: ['*.cr'],
  mimetypes: ['text/x-crystal'],
  extends: ruby,
  analyse: analyseCrystal,
  states: crystalStates,
});
