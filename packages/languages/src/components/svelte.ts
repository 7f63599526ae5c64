import {
  defineLexer,
  groups,
  include,
  inherit,
  type Lexer,
  pop,
  push,
  type Rule,
  re,
  type States,
} from '@fencelight/core';
import { blockComment, slashComment } from '../shared/comments.js';
import { javascript } from '../web/javascript.js';
import { typescript } from '../web/typescript.js';
import { componentStates } from './blocks.js';
import { analyseSvelte } from './clues.js';

/** The language of a script, with Svelte's runes among its built-in names. */
function withRunes(lexer: Lexer): Lexer {
  const rune = /(?<!\.)\$(?:bindable|derived|effect|host|inspect|props|state)(?![\w$])/;
  return defineLexer({
    name: lexer.name,
    aliases: lexer.aliases,
    extends: lexer,
    states: () => ({ root: [[rune, 'Name.Builtin'], inherit] }),
  });
}

function svelteStates(): States {
  const script = withRunes(javascript);
  const markup = componentStates(script, withRunes(typescript));
  const expression: Rule = [/\{/, 'Punctuation', push('expression')];
  const block = groups('Punctuation', 'Keyword');
  const tags: Rule[] = [
    [/(\{#)(await)\b/, block, push('await')],
    [/(\{#)(each)\b/, block, push('each')],
    // The blanks go with the keyword, or a slash after them would seem to follow a value.
    [/(\{\s*[#:@])(else if\b|[a-z]+) */, block, push('expression')],
    [/(\{\/)([a-z]+)(?=\s*\})/, block, push('expression')],
    expression,
  ];
  const value = (quote: string): Rule[] => [[re`${quote}`, 'String', pop], expression, [re`[^${quote}{]+`, 'String']];
  return {
    ...markup,
    root: [...tags, ...markup.root],
    tag: [[/(?<=[</])svelte(?=:)/, 'Keyword.Pseudo'], [/(?<=e):[a-z]+/, 'Name.Tag'], ...markup.tag],
    attributes: [
      ...tags,
      slashComment,
      blockComment,
      [/"/, 'String', push('double')],
      [/(?<!\w)'/, 'String', push('single')],
      [
        /(animate|bind|class|in|let|on|out|style|transition|use)(:)([^\s<>/"'={]*)/,
        groups('Keyword.Pseudo', 'Punctuation', 'Name.Attribute'),
      ],
      ...markup.attributes,
    ],
    double: value('"'),
    single: value("'"),
    expression: [include('braces', script)],
    // The key in `item (item.id)` is no list of arguments.
    each: [[/(?<=[ ,])\w+(?= \()/, 'Name.Other'], include('expression')],
    await: [[/(?<=\s)(?:then|catch)\b/, 'Keyword'], include('expression')],
  };
}

export const svelte = defineLexer({
  name: 'Svelte',
  aliases: ['svelte'],
  filenames: ['*.svelte'],
  analyse: analyseSvelte,
  states: svelteStates,
});
