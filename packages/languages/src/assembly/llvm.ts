import { defineLexer, push, re, type States, words } from '@fencelight/core';
import { blockComment } from '../shared/comments.js';
import { illegal, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseLlvm } from './clues.js';

const WORDS = {
  'Keyword.Type':
    'void half bfloat float double fp128 x86_fp80 ppc_fp128 x86_amx x86_mmx ptr label token metadata opaque',
  'Keyword.Constant': 'true false null none undef poison zeroinitializer',
};

function llvmStates(): States {
  const bare = /[a-zA-Z$._-][\w$.-]*/;
  const name = re`${bare}|"[^"\n]*"`;
  return {
    root: [
      whitespace,
      [/;.*/, 'Comment.Single'],
      blockComment,
      [re`^(?:${name}|\d+):`, 'Name.Label'],
      [/[%@!^]\d+/, 'Name.Variable.Anonymous'],
      [re`[@$]${name}|#\d+`, 'Name.Variable.Global'],
      [re`%${name}|!${bare}`, 'Name.Variable'],
      [/#[a-z]\w*/, 'Keyword'],
      [/c(?=")/, 'String.Affix'],
      [/"/, 'String', push('string')],
      [/[us]?0x[KLMHR]?[\da-fA-F]+/, 'Number.Hex'],
      [/[+-]?\d+\.\d*(?:[eE][+-]?\d+)?/, 'Number.Float'],
      [/-?\d+/, 'Number.Integer'],
      [/i\d+\b/, 'Keyword.Type'],
      [/[a-zA-Z_]\w*(?=:)/, 'Name.Attribute'],
      // Every name of a program's own has a sigil, so a bare word is the language's.
      [/[a-z_]\w*/, words(WORDS, 'Keyword')],
      [/[A-Z]\w*/, 'Name.Constant'],
      [/[=,:*|!<>()[\]{}.+-]/, 'Punctuation'],
      ...illegal,
    ],
    string: stringBody(/"/, 'String', { inside: [[/\\(?:[\da-fA-F]{2}|\\)/, 'String.Escape']] }),
  };
}

export const llvm = defineLexer({
  name: 'LLVM',
  aliases: ['llvm', 'llvm-ir', 'll'],
  filenames: ['*.ll'],
  mimetypes: ['text/x-llvm'],
  analyse: analyseLlvm,
  states: llvmStates,
});
