// Elixir's templates: EEx for any text, and HEEx, which knows HTML and has components.
import { defineLexer, groups, include, inherit, pop, push, type Rule, using } from '@fencelight/core';
import { between } from '../shared/comments.js';
import { defineTemplate, embedded } from '../templates/template.js';
import { html } from '../web/html.js';
import { analyseEex, analyseHeex } from './clues.js';
import { elixir } from './elixir.js';

const tags = (): Rule[] => [
  [between(/<%!--/, /--%>/), 'Comment.Multiline'],
  [between(/<%#/, /%>/), 'Comment.Multiline'],
  embedded(/<%=?/, using(elixir), /%>/),
];

export const eex = defineTemplate({
  name: 'EEx',
  aliases: ['eex', 'html+eex', 'html.eex', 'leex'],
  filenames: ['*.eex', '*.leex'],
  mimetypes: ['text/x-eex'],
  analyse: analyseEex,
  states: () => ({ root: [[/<%%/, 'Other'], ...tags(), [/[^<]+|</, 'Other']] }),
});

export const heex = defineLexer({
  name: 'HEEx',
  aliases: ['heex', 'html.heex'],
  filenames: ['*.heex'],
  mimetypes: ['text/x-heex'],
  extends: html,
  ignoreCase: false,
  analyse: analyseHeex,
  states: () => {
    const expression: Rule = [/\{/, 'String.Interpol', push('expression')];
    return {
      root: [
        ...tags(),
        expression,
        // A local component, a slot, or a component of a module.
        [/(<\/?)([.:]\w+|[A-Z][\w.]*\.\w+)/, groups('Punctuation.Tag', 'Name.Tag.Component'), push('tag')],
        inherit,
      ],
      attributes: [expression, [/(?<=\s):(?:for|if|key|let)(?==)/, 'Keyword'], inherit],
      expression: [[/(?=<\/\w)/, 'Text', pop], include('interpolation', elixir)],
    };
  },
});
