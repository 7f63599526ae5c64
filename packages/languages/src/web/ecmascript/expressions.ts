// `root` is where an operand or a statement may start. After a value, `afterValue` takes what would mean something
// else there, such as `/`, `<` and `{`. Each kind of bracket is a state that includes `root`.
import { groups, include, otherwise, pop, push, type Rule, re, replace, type States, words } from '@fencelight/core';
import { hashbang } from '../../shared/comments.js';
import { blanks, illegal } from '../../shared/patterns.js';
import { literals } from './literals.js';
import {
  calledName,
  constantName,
  constructedName,
  functionStart,
  givenFunction,
  leadingName,
  memberName,
  name,
  nameEnd,
  typeArgumentsStart,
  valueName,
} from './names.js';

const thenPop = (rule: Rule): Rule => (Array.isArray(rule) ? [rule[0], rule[1], pop] : rule);

export function expressionStates(isTyped: boolean): States {
  const value = push('afterValue');
  const plain = valueName('Name.Other');
  const object = valueName('Name.Other.Object');
  const regexRest = /(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+\//;
  const infixWord = /as|in|instanceof|of|satisfies/;
  const cutShort: Rule = [/(?=[)\]},;])/, 'Text', pop];
  const typeOfField = /(?:any|boolean|number|string|unknown)\b|[A-Z]\w*(?:[<[;\n]| [|=])|\(\w*[:)]/;

  return {
    root: [
      // A line that starts with a division.
      [/\n\s*(\/)(?= )/, groups('Operator')],
      include('trivia'),
      // A label, or a key in a fragment of an object.
      [/default(?=: (?:["'\d[(]|true|false))/, 'Name.Property'],
      [
        re`${name}(?=\??:)`,
        words({ Keyword: 'default', 'Name.Other': '$' }, 'Name.Property', { moves: { 'default $': push('case') } }),
        push('afterLoneKey'),
      ],
      include('names'),

      ...literals((...rest) => push('afterValue', ...rest)),
      [/`/, 'String.Backtick', push('afterValue', 'template')],
      [re`/(?=${regexRest})`, 'String.Regex', push('afterValue', 'regex')],
      include('angle'),
      include('arrowParameters'),
      [/\(/, 'Punctuation', push('parentheses')],
      [/\[/, 'Punctuation', push('brackets')],
      [/\{/, 'Punctuation', push('object')],
      [/[)\]]/, 'Punctuation', value],
      [/[},;]/, 'Punctuation'],

      [/=>/, 'Punctuation.Arrow', push('body')],
      [/\.\.\./, 'Punctuation.Spread'],
      [/\./, 'Punctuation', push('property')],
      [/\?\?=?|\?(?=\.\D)/, 'Operator'],
      [/\?:/, 'Operator', push('type')],
      [/\?/, 'Operator', push('conditional')],
      [/:/, 'Operator.Separator'],
      [/[-+*%&|^~!=>]+|[/<]/, 'Operator'],
      include('marks'),
    ],
    // What may turn up anywhere, in partial code. It is a state of its own, which keeps the others small.
    marks: [[/[,;]/, 'Punctuation'], [/\.\.\./, 'Punctuation.Spread'], otherwise(push('mark'))],
    mark: [
      [re`@${name}(?:\.${name})*|@(?=\()`, 'Name.Decorator', replace('afterDecorator')],
      [re`#${name}|\\u(?:[\da-fA-F]{4}|\{[\da-fA-F]+\})`, 'Name.Other', pop],
      [/[()[\]{}.]/, 'Punctuation', pop],
      [/[-+*/%&|^~!=<>?:]/, 'Operator', pop],
      ...[hashbang, ...illegal].map(thenPop),
    ],
    names: [
      [re`${name}(?= ?=>)`, 'Name.Other.Parameter'],
      [re`${name}(?=${givenFunction})`, 'Name.Function'],
      // A method, in a fragment of a class or an object.
      [re`^${name}(?= ?\([\w$, ]*\) \{)`, calledName, push('signature')],
      [re`${name}(?=[(\x60])`, calledName, value],
      [re`${name}(?= \(|\?\.\()`, calledName, value],
      [re`${name}(?=${typeArgumentsStart})`, isTyped ? calledName : plain, value],
      [/(module)(\.)(exports)\b/, groups('Name.Builtin.Pseudo', 'Punctuation', 'Name.Builtin.Pseudo'), value],
      [constantName, valueName('Name.Other.Constant'), value],
      [re`${name}(?=\.)`, object, value],
      [re`${name}(?=\?\.)`, object, value],
      [re`${name}(?= ${infixWord} )`, plain, value],
      [re`${name}(?= [\w$#"'])`, leadingName],
      [name, plain, value],
      [re`#${name}(?=\()`, 'Name.Function', value],
    ],
    afterDecorator: [[/\(/, 'Punctuation', replace('group')], otherwise(pop)],

    afterValue: [
      blanks,
      include('comments'),
      [/\.(?![.\d])/, 'Punctuation', replace('property')],
      [/\(/, 'Punctuation', replace('parentheses')],
      [/\{/, 'Punctuation', replace('braces')],
      [/\+\+|--|!(?!=)/, 'Operator'],
      [/(?=<\/[\w$.:-]*>|<!--)/, 'Text', pop],
      [re`(?<=\S)(?=${typeArgumentsStart})`, 'Text', isTyped ? push('generic') : replace('comparison')],
      [/\/|<+/, 'Operator', pop],
      [/(?:as|satisfies)(?= )/, words({ 'Keyword.Reserved': 'as' }, 'Keyword'), isTyped ? push('type') : pop],
      [re`(?:in|instanceof|of)${nameEnd}`, words({ Keyword: 'of' }, 'Operator.Word'), pop],
      otherwise(pop),
    ],
    generic: [[/</, 'Operator.Bracket', replace('typeArguments')]],
    comparison: [[/</, 'Operator', pop]],
    // Any word may name a property.
    property: [
      [re`${memberName}(?=[(\x60])`, 'Name.Function', replace('afterValue')],
      [re`${memberName}(?= \(|\?\.\(|${givenFunction})`, 'Name.Function', replace('afterValue')],
      [
        re`${memberName}(?=${typeArgumentsStart})`,
        isTyped ? 'Name.Function' : 'Name.Other.Property',
        replace('afterValue'),
      ],
      [constantName, 'Name.Property.Constant', replace('afterValue')],
      [re`${memberName}(?=\.)`, 'Name.Other.Property.Object', replace('afterValue')],
      [memberName, 'Name.Other.Property', replace('afterValue')],
      otherwise(pop),
    ],
    constructed: [
      blanks,
      [re`${name}(?=\.)`, object, replace('constructedMember')],
      [name, constructedName, replace('afterValue')],
      otherwise(pop),
    ],
    constructedMember: [
      [/\./, 'Punctuation'],
      [re`${name}(?=\.)`, 'Name.Other.Property'],
      [name, words({ 'Name.Other.Property': 'target' }, 'Name.Class.Call'), replace('afterValue')],
      otherwise(pop),
    ],

    // Inside `{ … }`, up to the brace that closes it. Other lexers include this for their own expressions.
    braces: [[/\}/, 'Punctuation', pop], include('root')],
    brackets: [
      [/\)(?=: )/, 'Punctuation', replace('annotation')],
      [/[)\]]/, 'Punctuation', replace('afterValue')],
      [/(?=[};])/, 'Text', pop],
      include('root'),
    ],
    // What looks like a call may be a signature, as references write them.
    parentheses: [[re`${name}(?=\??:)`, 'Name.Other.Parameter', push('annotation')], include('brackets')],
    // Brackets that are no value, such as those of a condition.
    group: [[/[)\]]/, 'Punctuation', pop], [/(?=\})/, 'Text', pop], include('root')],
    // An expression in a list.
    item: [[/,/, 'Punctuation', pop], cutShort, include('root')],
    conditional: [[/:/, 'Operator', pop], include('beforeColon')],
    case: [[/:/, 'Operator.Separator', replace('body')], include('beforeColon')],
    beforeColon: [cutShort, [/\n\n/, 'Text.Whitespace', pop], [re`${name}(?=:)`, plain], include('root')],

    object: [
      [/\}/, 'Punctuation', replace('afterObject')],
      [/:/, 'Operator.Separator', push('item')],
      [re`${name}(?=: ?${functionStart})`, 'Name.Function'],
      [re`${name}(?=:)`, 'Name.Property'],
      [re`${name}(?=\?:)`, 'Name.Property', push('annotation')],
      // It was a block after all.
      [/(?=(?:const|let|var|return) [^(:]|(?:for|if) \(|&&|\|\||\?\?|[=!]=)/, 'Text', replace('braces')],
      [re`${name}(?= ?[(<])`, 'Name.Function', push('signature')],
      [/(?:async|get|set)(?=[ *[])/, 'Keyword.Modifier'],
      [/\[/, 'Punctuation', push('signature', 'group')],
      [/\.\.\.(?=[\w$(])/, 'Punctuation.Spread', push('item')],
      include('root'),
    ],
    // An object is never divided, and so a slash after one that was a block starts a regular expression.
    afterObject: [[/(?= +(?:as|satisfies) )/, 'Text', replace('afterValue')], otherwise(pop)],
    afterLoneKey: [
      [re`:(?= ${typeOfField})`, isTyped ? 'Operator' : 'Operator.Separator', isTyped ? replace('type') : pop],
      [/:/, 'Operator.Separator', pop],
      include('annotation'),
    ],
  };
}
