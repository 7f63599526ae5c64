import { defineLexer, groups, otherwise, pop, push, type Rule, re, type States } from '@fencelight/core';
import { blanks, stray, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseFluent } from './clues.js';

function fluentStates(): States {
  const name = /[a-zA-Z][\w-]*/;
  const placeable: Rule = [/\{/, 'String.Interpol', push('placeable')];
  const entry = re`-?${name} *=`;
  return {
    root: [
      [/^#{1,3}(?: .*)?$/, 'Comment.Single'],
      [re`^(-?${name}) *(=)`, groups('Name.Tag', 'Operator')],
      [re`^ +(\.${name}) *(=)`, groups('Name.Attribute', 'Operator')],
      [/\n/, 'Text.Whitespace'],
      blanks,
      placeable,
      [/[^{\n]+/, 'String'],
    ],
    placeable: [
      [/\}/, 'String.Interpol', pop],
      // One that is left open ends at the next message.
      [re`^(?=${entry})`, 'Text', pop],
      whitespace,
      placeable,
      [/(\*?)(\[)([^[\]\n]*)(\])/, groups('Operator', 'Punctuation', 'Name.Label', 'Punctuation'), push('variant')],
      [quoted('"'), 'String.Double'],
      [/-?\d+(?:\.\d+)?/, 'Number'],
      [re`[$]${name}`, 'Name.Variable'],
      [/[A-Z][A-Z\d_-]*(?=\()/, 'Name.Function'],
      [re`${name}(?= *:)`, 'Name.Parameter'],
      [/->/, 'Operator'],
      [re`-?${name}`, 'Name.Tag'],
      [/[().,:]/, 'Punctuation'],
      stray,
    ],
    variant: [blanks, placeable, [/[^{}\n]+/, 'String'], [/\n(?= +[^\s*[}])/, 'Text.Whitespace'], otherwise(pop)],
  };
}

export const fluent = defineLexer({
  name: 'Fluent',
  aliases: ['fluent'],
  aliasFilenames: ['*.ftl'],
  mimetypes: ['text/x-fluent'],
  analyse: analyseFluent,
  states: fluentStates,
});
