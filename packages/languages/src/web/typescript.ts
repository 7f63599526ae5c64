import {
  defineLexer,
  groups,
  include,
  inherit,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  using,
  words,
} from '@fencelight/core';
import { blockComment, slashComment } from '../shared/comments.js';
import { whitespace } from '../shared/patterns.js';
import { analyseTypescript } from './clues.js';
import { afterValue, knownName, name, nameEnd, tagName } from './ecmascript.js';
import { javascript } from './javascript.js';

const trivia: Rule[] = [whitespace, slashComment, blockComment];

/** A colon starts a type, except in an object literal, a conditional or a `case`. So brackets are followed. */
function expressionStates(): States {
  // What follows the `<` of type arguments, but not that of `i<length`.
  const typeStart = re`[A-Z{[("'\x60\n]|(?:const|in|out|keyof|readonly|typeof) |[a-z_$][\w$.]*(?:[<>,]|\[\]| [|&] )`;
  const beforeObject = /(?<=[=,|&?:.([])/;
  const closer: Rule = [/[)\]}]/, 'Punctuation', pop];
  const cutShort: Rule = [/(?=[)\]},;])/, 'Text', pop];
  const keyword = knownName('Keyword.Reserved');
  return {
    root: [
      [re`${beforeObject}\s*(?=\{)|(?<=\{)(?=\{)`, 'Text.Whitespace', push('value')],
      [re`${beforeObject}\s*(?=/[/*])`, 'Text.Whitespace', push('value')],
      [/\{/, 'Punctuation', push('brackets')],
      [/[([]/, 'Punctuation', push('brackets')],

      [re`${afterValue}!(?= *[/<])`, 'Operator', push('operator')],
      [re`${afterValue}<(?=${typeStart})`, 'Operator', push('typeArguments')],
      [re`${afterValue}(?=<)`, 'Text', push('operator')],
      include('angle'),

      [/\?\?|\?(?=\.\D)/, 'Operator'],
      [/\??:/, 'Operator', push('type')],
      [/\?/, 'Operator', push('conditional')],
      // Labels.
      [
        /(?<!\.)(default)(:)(?=\s*\n| *\{| +(?:break|return|throw)\b)/,
        groups('Keyword', 'Operator'),
        push('statement'),
      ],
      [re`(\$)(:)|(${name})(:)(?=\s+(?:for|while|do)\b)`, groups('Name.Other', 'Operator', 'Name.Other', 'Operator')],

      [re`(?<=\.)[a-z_$][\w$]*(?=<${typeStart})`, 'Name.Function'],
      [/(?<!\.)(?:await|const|default|let|return|throw|var|yield)(?= *\{)/, keyword, push('value')],
      [/(?<!\.)case(?=[ ("'])/, 'Keyword', push('case')],
      [
        re`(?<!\.)(import|export) *(type)? *(?:(?<= )(${name})(,) *)?(\{)`,
        groups('Keyword', 'Keyword.Reserved', 'Name.Other', 'Punctuation', 'Punctuation'),
        push('specifiers'),
      ],
      [/(\*) *(as)\b/, groups('Operator', 'Keyword.Reserved')],
      [/(?<= )(?:as|satisfies)(?= +[\w$"'`{[(])/, keyword, push('type')],
      [re`(?<!\.)(type) +(${name})(?=<| *=)`, groups('Keyword.Reserved', 'Name.Class'), push('alias')],
      [re`(?<!\.)(interface) +(${name})`, groups('Keyword.Declaration', 'Name.Class'), push('interface')],
      [re`(?<!\.)(enum) +(${name})`, groups('Keyword.Declaration', 'Name.Class')],
      [re`[a-z_$][\w$]*(?=<${typeStart})`, knownName('Name.Function', { 'Keyword.Reserved': 'async' })],
      inherit,
    ],
    // A `<` where a value may start: an assertion or type parameters, unless it is plainly JSX.
    angle: [
      [
        re`<(?=>|${tagName}(?:\s*/>|\s+\{|\s+[\w:-]+=["'{]|\n|>(?:\n|[^\n<]*</|<[\w.]+[ /])))`,
        'Punctuation',
        push('children', 'tag'),
      ],
      [/<(?=[\w${[(\n])/, 'Operator', push('typeArguments')],
    ],
    tag: [[/(?<=\w)</, 'Operator', push('typeArguments')], inherit],

    braces: [[/\}/, 'Punctuation', pop], include('root')],
    brackets: [
      closer,

      include('root'),
    ],
    statement: [whitespace, otherwise(pop)],
    value: [...trivia, [/\{/, 'Punctuation', replace('object')], otherwise(pop)],
    object: [closer, [/(?:default|true|false|null)(?=:)/, 'Name.Other'], [/(?<!\)):/, 'Operator'], include('root')],
    conditional: [[/:/, 'Operator', pop], cutShort, include('root')],
    case: [[/:/, 'Operator', replace('statement')], cutShort, include('root')],
    specifiers: [[/\}/, 'Punctuation', pop], include('root', javascript)],
  };
}

/** A type ends at the first token that cannot continue it. Inside its brackets no such care is needed. */
function typeStates(): States {
  const typeName = knownName('Keyword.Type', { 'Keyword.Type': 'Array Function Map Object Promise Set' });
  const typeOperator = re`(?:abstract|as|asserts|const|extends|in|infer|is|keyof|new|out|readonly|typeof|unique)(?= +[\w$"'\x60{[(<])`;
  const operatorType = words({ 'Operator.Word': 'in keyof new typeof', 'Keyword.Reserved': 'as' }, 'Keyword');
  const typeArguments: Rule = [/</, 'Operator', push('typeArguments')];
  const query = re`(typeof) +(${name}(?:\.${name})*)`;
  const queryParts = groups('Operator.Word', using(javascript));
  const guarded: Rule = [re`(${name}) +(is)(?= )`, groups(knownName('Name.Other'), 'Keyword')];
  return {
    alias: [...trivia, typeArguments, [/=/, 'Operator', replace('type')], otherwise(pop)],
    interface: [[/\{/, 'Punctuation', replace('members')], [/(?=[;}]|\n\n)/, 'Text', pop], include('inType')],
    type: [
      ...trivia,
      [/[|&-]/, 'Operator'],
      [query, queryParts, replace('afterType')],
      guarded,
      [re`const${nameEnd}`, 'Keyword.Declaration', pop],
      [typeOperator, operatorType],
      [re`import(?=\()`, 'Keyword'],
      // A value after all, in a fragment of an object literal.
      [re`(?=(?:${name}\.)*${name}\(|async |function\b)`, 'Text', pop],
      [name, typeName, replace('afterType')],
      [/[([{]/, 'Punctuation', replace('afterType', 'members')],
      typeArguments,
      [/`/, 'String.Backtick', replace('afterType', 'templateType')],
      [/(?=["'\d])/, 'Text', replace('afterType', 'literalType')],
      otherwise(pop),
    ],
    literalType: [[/(?!["'\d])/, 'Text', pop], include('literals')],
    templateType: [[/\$\{/, 'String.Interpol', push('templateSpan')], include('template')],
    templateSpan: [[/\}/, 'String.Interpol', pop], include('inType')],
    afterType: [
      [/(?<=\)) *(=>)/, groups('Punctuation'), replace('type')],
      [/(?= +[/<] )/, 'Text', pop],
      ...trivia,
      [/\|(?!\|)|&(?!&)/, 'Operator', replace('type')],
      [/(?<=\S)\./, 'Punctuation', replace('type')],
      [/(?<=\S)\[/, 'Punctuation', push('members')],
      [/(?<=\S)</, 'Operator', push('typeArguments')],
      [/extends(?=\s)/, 'Keyword', replace('conditionalType')],
      otherwise(pop),
    ],
    conditionalType: [
      [/:/, 'Operator', replace('type')],
      [/extends(?=\s)/, 'Keyword', push('conditionalType')],
      [/(?=[)\]},;])/, 'Text', pop],
      include('inType'),
    ],
    typeArguments: [[/>/, 'Operator', pop], [/(?=[)\]};]|&&|\|\|)/, 'Text', pop], include('inType')],
    members: [[/[)\]}]/, 'Punctuation', pop], include('inType')],
    inType: [
      ...trivia,
      // A destructured parameter.
      [/(?<=\()\{(?=[\w\s$,.:]*\}\??:)/, 'Punctuation', push('specifiers')],
      [/[([{]/, 'Punctuation', push('members')],
      [/`/, 'String.Backtick', push('templateType')],
      [/<(?![= ])/, 'Operator', push('typeArguments')],
      [/=>|[.,;]/, 'Punctuation'],
      [/[-+|&?:=<>]/, 'Operator'],
      [re`this(?=:)`, 'Keyword'],
      [re`${name}(?=\??: \([^()]*\) =>)`, 'Name.Function'],
      [re`${name}(?=\??:)`, 'Name.Other'],
      [/(?:import|new|function|async|if)(?= ?[(<])/, knownName('Keyword')],
      [re`${name}(?=\??\()|(?<!\.)[a-z][\w$]*(?=\??<(?:\n|[^\n(;]*>\())`, 'Name.Function'],
      [query, queryParts],
      guarded,
      [re`${typeOperator}|(?:get|set|static)(?= \w)`, operatorType],
      [name, typeName],
      include('literals'),
      include('root', javascript),
    ],
  };
}

export const typescript = defineLexer({
  name: 'TypeScript',
  aliases: ['typescript', 'ts', 'mts', 'cts'],
  filenames: ['*.ts', '*.mts', '*.cts'],
  mimetypes: ['application/x-typescript', 'text/x-typescript'],
  extends: javascript,
  analyse: analyseTypescript,
  states: () => ({ ...expressionStates(), ...typeStates() }),
});
