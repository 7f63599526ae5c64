import { defineLexer, groups, otherwise, pop, push, re, type States, words } from '@fencelight/core';
import { apostrophe } from '../shared/apostrophes.js';
import { identifier, illegal, whitespace } from '../shared/patterns.js';
import { analyseSmalltalk } from './clues.js';

function smalltalkStates(): States {
  const text = /'(?:[^']|'')*'?/;
  const binary = /[-+*/\\~<>=@%|&?!,]+/;
  const keyword = re`${identifier}:(?!=)`;
  const afterValue = push('afterValue');
  const name = words({ 'Name.Builtin.Pseudo': 'self super thisContext true false nil' }, 'Name.Variable');
  const comment = /"[^"]*"?/;
  return {
    root: [
      whitespace,
      [comment, 'Comment'],
      apostrophe,
      [text, 'String', afterValue],
      [/\$[^]/, 'String.Char', afterValue],
      [re`#+(?:${identifier}[\w:]*|${binary}|${text})`, 'String.Symbol', afterValue],
      [/#\(/, 'String.Symbol', push('afterValue', 'literalArray')],
      [/-?\d+r[\dA-Z]+(?:\.[\dA-Z]+)?/, 'Number', afterValue],
      [/-?\d+(?:\.\d+(?:[edq]-?\d+|s\d*)?|s\d*|e-\d+)/, 'Number.Float', afterValue],
      [/-?\d+(?:e\d+)?/, 'Number.Integer', afterValue],
      [keyword, 'Name.Function'],
      // The heading of a method without arguments, whose body starts afresh.
      [re`^(?=\p{Ll})${identifier}(?=[ \t]*\n[ \t]+["^|])`, 'Name.Function'],
      [/\p{Lu}[\p{L}\p{N}_]*/u, 'Name.Class', afterValue],
      [identifier, name, afterValue],
      [/:=|[\^←↑]/, 'Operator'],
      [re`(:)(${identifier})`, groups('Punctuation', 'Name.Variable.Parameter')],
      [/\|/, 'Punctuation', push('temporaries')],
      // A cascade sends another message to the same receiver.
      [/[)\]};]/, 'Punctuation', afterValue],
      [/#?[([{]|[.!:]/, 'Punctuation'],
      [binary, 'Operator'],
      ...illegal,
    ],
    // Here a name is a message. A line that is not indented starts afresh, since examples often leave out the full stop.
    afterValue: [
      [/[^\S\n]+|\n(?=[ \t])/, 'Text.Whitespace'],
      [comment, 'Comment'],
      [keyword, 'Name.Function', pop],
      [re`(?=${identifier} *:=|\p{Lu})`, 'Text', pop],
      [identifier, words({ 'Name.Builtin.Pseudo': 'self super' }, 'Name.Function')],
      [/(?=!|\|[\w ]*\|)/, 'Text', pop],
      [re`(>>) *(${identifier})(?= \[)`, groups('Operator', 'Name.Function'), pop],
      [binary, 'Operator', pop],
      otherwise(pop),
    ],
    temporaries: [
      [re`((?: *${identifier})(?: +${identifier})*) *(\|)`, groups('Name.Variable', 'Punctuation'), pop],
      otherwise(pop),
    ],
    literalArray: [
      [/\)/, 'String.Symbol', pop],
      [/#?\(/, 'String.Symbol', push('literalArray')],
      whitespace,
      [comment, 'Comment'],
      [text, 'String'],
      [/\$[^]/, 'String.Char'],
      [/-?\d[\w.]*/, 'Number'],
      [/[^\s()'"]+/, words({ 'Name.Builtin.Pseudo': 'true false nil' }, 'String.Symbol')],
    ],
  };
}

export const smalltalk = defineLexer({
  name: 'Smalltalk',
  aliases: ['smalltalk', 'squeak', 'st', 'pharo'],
  filenames: ['*.st'],
  mimetypes: ['text/x-smalltalk'],
  analyse: analyseSmalltalk,
  states: smalltalkStates,
});
