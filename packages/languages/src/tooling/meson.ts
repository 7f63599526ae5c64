import { defineLexer, otherwise, pop, push, type Rule, re, type States, words } from '@fencelight/core';
import { hashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseMeson } from './clues.js';

const WORDS = {
  Keyword: 'break continue elif else endforeach endif foreach if',
  'Keyword.Constant': 'true false',
  'Operator.Word': 'and in not or',
  'Name.Variable.Magic': 'meson build_machine host_machine target_machine',
};

function mesonStates(): States {
  const field: Rule = [/@\w+@/, 'String.Interpol'];
  return {
    root: [
      whitespace,
      hashComment,
      [/\\\n/, 'Text'],
      [/f(?=')/, 'String.Affix'],
      [/'''/, 'String', push('longString')],
      [/'/, 'String', push('string')],
      ...numbers({ separator: '', leadingDot: false, trailingDot: false }),
      [re`(?<=\.)${identifier}`, 'Name.Function'],
      // A build file can define no function, so each that it calls is Meson's.
      [re`${identifier}(?=\()`, words(WORDS, 'Name.Builtin')],
      [re`${identifier}(?= ?:)`, words(WORDS, 'Name.Attribute')],
      [identifier, words(WORDS, 'Name', { moves: { foreach: push('loop') } })],
      [/[-+*/%!<>=?]/, 'Operator'],
      [/[()[\]{},:.]/, 'Punctuation'],
      ...illegal,
    ],
    loop: [blanks, [identifier, 'Name'], [/,/, 'Punctuation'], otherwise(pop)],
    string: stringBody(/'/, 'String', { inside: [backslashEscape, field] }),
    longString: stringBody(/'''/, 'String', { inside: [field], multiline: true }),
  };
}

export const meson = defineLexer({
  name: 'Meson',
  aliases: ['meson', 'meson.build'],
  filenames: ['meson.build', 'meson.options', 'meson_options.txt'],
  mimetypes: ['text/x-meson'],
  analyse: analyseMeson,
  states: mesonStates,
});
