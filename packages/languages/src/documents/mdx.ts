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
  type States,
  using,
} from '@fencelight/core';
import { whitespace } from '../shared/patterns.js';
import { jsx } from '../web/jsx.js';
import { analyseMdx } from './clues.js';
import { markdown } from './markdown.js';

function mdxStates(): States {
  const expression: Rule = [/\{/, 'Punctuation', push('expression')];
  const imported = /(?:type +)?(?:["'{*<.]|[\w$]+ *(?:, *[{*]|from *(?:["'<.]|$)|$))/;
  const exported = /[{*]|(?:default|const|let|var|function|class|async|type|interface|enum)\b/;
  // A statement cannot interrupt a paragraph, though it may follow a line of tags or an expression.
  const proseGoesOn: Rule = [/(?<![>}])\n(?=import|export)/, 'Text.Whitespace'];
  return {
    paragraph: [proseGoesOn, inherit],
    quote: [proseGoesOn, inherit],
    // JavaScript runs to a blank line, unless what follows that is indented or closes a bracket.
    rawBlocks: [
      [
        re`^(?:import(?: +|(?=[{*]))${imported}|export(?: +|(?=[{*]))${exported}).*(?:\n.+|\n\n+[ \t)\]}].*)*`,
        using(jsx),
      ],
    ],
    hidden: [inherit, [/\{#[\w-]+\}/, 'Name.Label'], expression],
    expression: [include('braces', jsx)],
    // Only the tags are JSX: what lies between them is Markdown again.
    tags: [
      [/(<\/?)([A-Z][\w$.]*)/, groups('Punctuation.Tag', 'Name.Tag.Component'), push('tag')],
      [/(<\/?)([a-z_$][\w$.:-]*|(?=>))/, groups('Punctuation.Tag', 'Name.Tag'), push('tag')],
    ],
    tag: [
      [/\/?>/, 'Punctuation.Tag', pop],
      whitespace,
      [/[\w$:-]+/, 'Name.Attribute'],
      [/=/, 'Operator'],
      [/"[^"]*"?|(?<==)'[^']*'?/, 'String'],
      expression,
      // Documentation leaves attributes out with dots.
      [/\.\.\./, 'Text'],
      otherwise(pop),
    ],
  };
}

export const mdx = defineLexer({
  name: 'MDX',
  aliases: ['mdx'],
  filenames: ['*.mdx'],
  mimetypes: ['text/mdx'],
  extends: markdown,
  analyse: analyseMdx,
  states: mdxStates,
});
