import { defineLexer, groups, include, inherit, pop, push, re, type States } from '@fencelight/core';
import { slashComment } from '../shared/comments.js';
import { quoted } from '../shared/strings.js';
import { analyseLess } from './clues.js';
import { css } from './css.js';
import { name, preprocessorStates, property } from './stylesheets.js';

function lessStates(): States {
  const interpolation = /[@$]\{[\w@-]+\}/;
  const variable = /@@?[\w-]+|\$@?[\w-]+/;
  return {
    ...preprocessorStates(
      [interpolation, 'String.Interpol'],
      [
        [variable, 'Name.Variable'],
        [quoted('`'), 'String.Backtick'],
      ],
    ),
    root: [
      // A variable, or a call of the rules that it holds. Any other `@name` is an at-rule.
      [re`${variable}(?=:| +: |\(\))`, 'Name.Variable', push('value')],
      [re`(${name})(\+_?)(?= *:)`, groups(property, 'Operator'), push('value')],
      [re`(?=[\w-]*(?:${interpolation}[\w-]*)+: )`, 'Text', push('value', 'property')],
      [re`(?=${name}\()`, 'Text', push('value')],
      inherit,
    ],
    property: [[/[\w-]+/, property], [/:/, 'Punctuation', pop], include('terms')],
    anywhere: [slashComment, [interpolation, 'String.Interpol'], inherit],
    selector: [
      [re`(?<=[.#])(${name}) *(\()`, groups('Name.Function', 'Punctuation'), push('arguments')],
      [/(?<=[\s)])when(?=[\s(])/, 'Operator.Word', push('guard')],
      [/(?<=[&}])[\w-]+/, 'Name.Class.Selector'],
      [/! *important/, 'Comment.Preproc'],
      [variable, 'Name.Variable'],
      inherit,
    ],
    guard: [[/(?:and|not|or)(?=[\s(])/, 'Operator.Word'], include('value')],
  };
}

export const less = defineLexer({
  name: 'LessCss',
  aliases: ['less'],
  filenames: ['*.less'],
  mimetypes: ['text/x-less-css'],
  extends: css,
  analyse: analyseLess,
  states: lessStates,
});
