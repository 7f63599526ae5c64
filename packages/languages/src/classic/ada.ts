import {
  defineLexer,
  groups,
  include,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
} from '@fencelight/core';
import { blanks, identifier, illegal, letterOrDigit, whitespace, wordEnd } from '../shared/patterns.js';
import { caseless } from './caseless.js';
import { analyseAda } from './clues.js';

const WORDS = {
  'Keyword.Reserved': `abort abstract accept access aliased all array at begin case constant declare delay delta digits do
    else elsif end exception exit for goto if interface is limited loop new of others out overriding parallel pragma raise
    range record renames requeue return reverse select separate some synchronized tagged terminate then until use when
    while with`,
  'Keyword.Declaration': 'body entry function generic package private procedure protected subtype task type',
  'Keyword.Constant': 'true false null',
  'Keyword.Type': `boolean character duration float integer long_float long_integer long_long_float long_long_integer
    natural positive short_float short_integer string wide_character wide_string wide_wide_character wide_wide_string`,
  'Operator.Word': 'abs and in mod not or rem xor',
};

function adaStates(): States {
  const word = caseless(WORDS, {
    'entry function procedure accept': push('subprogram'),
    'package protected task': push('unit'),
    'subtype type': push('newType'),
    end: push('ended'),
    pragma: push('pragma'),
    new: push('type'),
    'begin else loop then': push('statement'),
  });
  const plain = caseless(WORDS);
  const comment: Rule = [/--.*/, 'Comment.Single'];
  const path = re`${identifier}(?:\.${identifier})*`;
  const string = /"(?:[^"\n]|"")*"?/;
  const exponent = /e[+-]?\d[\d_]*/;
  return {
    root: [
      // Indentation is left for the rule that finds clauses.
      [/[^\S\n]*\n/, 'Text.Whitespace'],
      [/^((?:limited +)?(?:private +)?with)(?= +[\w.]+ *[;,])/, groups('Keyword.Namespace'), push('units')],
      // Indented and before a comma, it more often starts a list of aspects, as in `with Inline, Pre => …`.
      [/^[ \t]+(with)(?= +[\w., ]+;)/, groups('Keyword.Namespace'), push('units')],
      [/use(?= +[a-z][\w.]* *[;,])/, 'Keyword.Namespace', push('units')],
      [/use(?= +(?:all|type) )/, 'Keyword.Namespace'],
      [/^[ \t]*#(?:if|elsif|else|end if)\b.*/, 'Comment.Preproc'],
      blanks,
      comment,
      [string, 'String'],
      // After a name, a tick starts an attribute or a qualified expression, as in `Character'('a')`.
      [re`(?<=[${letterOrDigit})])(')(${identifier})`, groups('Punctuation', 'Name.Attribute')],
      [re`(?<=[${letterOrDigit}])'`, 'Punctuation'],
      [/'.'/, 'String.Char'],
      [re`2#[01_.]+#${exponent}?`, 'Number.Bin'],
      [re`8#[0-7_.]+#${exponent}?`, 'Number.Oct'],
      [re`\d+#[\da-f_.]+#${exponent}?`, 'Number.Hex'],
      [re`\d[\d_]*\.\d[\d_]*${exponent}?`, 'Number.Float'],
      [re`\d[\d_]*${exponent}?`, 'Number.Integer'],
      [re`<<${identifier}>>`, 'Name.Label'],
      [re`(?:and then|or else)${wordEnd}`, 'Operator.Word'],
      [re`${identifier}(?= *: *constant\b)`, 'Name.Constant'],
      [re`${identifier}(?= *:\s*(?:begin|declare|for|loop|while)${wordEnd})`, 'Name.Label'],
      [re`${identifier}(?= ?\()`, word('Name.Function')],
      [identifier, word('Name')],
      [/;/, 'Punctuation', push('statement')],
      [/:=|=>|<>|\.\.|[()[\],.|]/, 'Punctuation'],
      [/:/, 'Punctuation', push('type')],
      [/[-+*/&<>=@]/, 'Operator'],
      // A symbol of the preprocessor.
      [/\$\w+/, 'Comment.Preproc'],
      ...illegal,
    ],
    // A statement that is only a name calls it.
    statement: [
      [/[^\S\n]*\n/, 'Text.Whitespace'],
      [/[ \t]*(--.*)/, groups('Comment.Single')],
      [re`[ \t]*(?=${path};)`, 'Text.Whitespace', replace('call')],
      otherwise(pop),
    ],
    call: [
      [re`${identifier}(?=\.)`, 'Name'],
      [/\./, 'Punctuation'],
      [identifier, plain('Name.Function'), pop],
      otherwise(pop),
    ],
    units: [blanks, [path, 'Name.Namespace'], [/(,)\s*/, groups('Punctuation')], otherwise(pop)],
    unit: [
      blanks,
      [re`(?:body|type)${wordEnd}`, 'Keyword.Declaration'],
      [path, plain('Name.Class'), pop],
      otherwise(pop),
    ],
    newType: [blanks, [path, plain('Keyword.Type.Named'), pop], otherwise(pop)],
    pragma: [blanks, [identifier, 'Comment.Preproc', pop], otherwise(pop)],
    ended: [
      blanks,
      [re`(?:case|do|if|loop|record|return|select)${wordEnd}`, 'Keyword.Reserved', pop],
      [re`${path}|${string}`, 'Name.Function', pop],
      otherwise(pop),
    ],
    type: [
      blanks,
      [re`(?:access|aliased|all|constant|in|not|null|out)${wordEnd}`, plain('Name')],
      [re`${identifier}(?=\.)`, 'Name'],
      [/\./, 'Punctuation'],
      [identifier, plain('Name.Class'), pop],
      otherwise(pop),
    ],
    subprogram: [
      blanks,
      [re`${path}|${string}`, plain('Name.Function'), replace('profile')],
      otherwise(replace('profile')),
    ],
    profile: [
      [/\s+(?=\(|return\b)/, 'Text.Whitespace'],
      [/\(/, 'Punctuation', push('parameters')],
      [re`return${wordEnd}`, 'Keyword.Reserved', replace('type')],
      otherwise(pop),
    ],
    parameters: [
      whitespace,
      comment,
      [identifier, plain('Name.Variable.Parameter')],
      [/[,;]/, 'Punctuation'],
      [/:/, 'Punctuation', push('default', 'type')],
      [/\)/, 'Punctuation', pop],
      otherwise(pop),
    ],
    default: [[/(?=[;)\n])/, 'Text', pop], [/\(/, 'Punctuation', push('group')], include('root')],
    group: [[/\)/, 'Punctuation', pop], include('default')],
  };
}

export const ada = defineLexer({
  name: 'Ada',
  aliases: ['ada', 'ada95', 'ada2005', 'ada2012', 'ada2022'],
  filenames: ['*.adb', '*.ads', '*.ada'],
  mimetypes: ['text/x-ada'],
  ignoreCase: true,
  analyse: analyseAda,
  states: adaStates,
});
