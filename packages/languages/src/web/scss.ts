import { defineLexer, groups, include, inherit, pop, push, type Rule, re, type States } from '@fencelight/core';
import { slashComment } from '../shared/comments.js';
import { analyseScss } from './clues.js';
import { css } from './css.js';
import { name, preprocessorStates, property } from './stylesheets.js';

function scssStates(): States {
  const variable = re`\$${name}`;
  const interpolation: Rule = [/#\{/, 'String.Interpol', push('interpolation')];
  return {
    ...preprocessorStates(interpolation, [
      [/!(?:default|global)\b/, 'Keyword.Pseudo'],
      [/(?:and|not|or)(?=\s)/, 'Operator.Word'],
      [re`${name}(?=\.[a-zA-Z$])`, 'Name.Namespace'],
    ]),
    root: [
      [re`(?:[\w-]+\.)?${variable}(?= *:)`, 'Name.Variable', push('value')],
      [
        re`(@(?:mixin|include|function))\s+(?:(${name})(\.))?(${name})`,
        groups('Keyword', 'Name.Namespace', 'Punctuation', 'Name.Function'),
        push('control'),
      ],
      // The indented syntax defines a mixin with `=` and includes it with `+`.
      [re`([=+])(${name})(?=\(|$)`, groups('Keyword', 'Name.Function'), push('control')],
      [/@(?:extend|at-root)\b/, 'Keyword', push('selector')],
      [/@(?:if|else(?: +if)?|each|for|while|return|use|forward)(?![\w-])/, 'Keyword', push('control')],
      [/(?=[\w-]*(?:#\{[^{}\n]*\}[\w-]*)+: )/, 'Text', push('value', 'property')],
      inherit,
    ],
    property: [[/[\w-]+/, property], include('anywhere'), [/:/, 'Punctuation', pop], include('terms')],
    anywhere: [slashComment, interpolation, [variable, 'Name.Variable'], inherit],
    selector: [[re`%${name}|(?<=[&}])[\w-]+`, 'Name.Class.Selector'], [/!optional/, 'Keyword.Pseudo'], inherit],
    control: [[/(?:as|from|hide|in|show|through|to|using|with)(?![\w-])/, 'Operator.Word'], include('value')],
    interpolation: [[/\}/, 'String.Interpol', pop], include('terms')],
  };
}

export const scss = defineLexer({
  name: 'SCSS',
  aliases: ['scss'],
  filenames: ['*.scss'],
  mimetypes: ['text/x-scss'],
  extends: css,
  analyse: analyseScss,
  states: scssStates,
});
