import { defineLexer, groups, include, oneOf, pop, push, re, type States, words } from '@fencelight/core';
import { blanks, illegal, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseNasm } from './clues.js';
import { X86_SIZES, x86Prefix, x86Registers } from './x86.js';

const DIRECTIVES = `absolute align alignb at bits common cpu default endstruc export extern float global group iend
  import istruc library org required sectalign section segment static struc use16 use32 use64`;
const DATA = 'db dw dd dq dt do dy dz resb resw resd resq rest reso resy resz incbin times';
const PSEUDO_INSTRUCTIONS = { 'Keyword.Declaration': DATA, 'Keyword.Pseudo': 'equ dup' };

function nasmStates(): States {
  const name = /[\p{L}_.?@][\p{L}\d_$#@~.?]*/u;
  const end = /(?![\w$#@~.?])/;
  /** `%%name` is local to a macro, `%$name` to a context. */
  const label = re`(?:%%|%?\$+)?${name}`;
  const exponent = /[eE][+-]?\d+/;
  const ignoreCase = { ignoreCase: true };
  const operand = {
    'Name.Builtin': x86Registers(),
    'Keyword.Type': `${X86_SIZES} ptr near far short`,
    ...PSEUDO_INSTRUCTIONS,
    'Operator.Word': 'seg wrt strict rel abs nosplit',
  };
  return {
    root: [
      whitespace,
      [/;.*/, 'Comment.Single'],
      [re`${label}:`, 'Name.Label'],
      [/[%#][ \t]*[a-zA-Z]+/, 'Comment.Preproc', push('preprocessor')],
      [/\.\.\.(?!\w)|\[/, 'Punctuation'],
      [re`${x86Prefix}${end}`, 'Name.Function'],
      [re`${oneOf(DIRECTIVES)}${end}`, 'Keyword', push('operands')],
      // A label needs no colon, so only what follows tells it from a mnemonic.
      [re`${label}(?=[ \t]+equ\b)`, 'Name.Constant'],
      [re`${label}(?=[ \t]+${oneOf(DATA)}\s)`, words(PSEUDO_INSTRUCTIONS, 'Name.Label', ignoreCase)],
      [re`\.${name}`, 'Name.Label'],
      [name, words(PSEUDO_INSTRUCTIONS, 'Name.Function', ignoreCase), push('operands')],
      include('expression'),
    ],
    operands: [[/\n/, 'Text.Whitespace', pop], include('expression')],
    expression: [
      blanks,
      [/;.*/, 'Comment.Single'],
      [/\\\n/, 'Text'],
      [/"[^"\n]*"?|'[^'\n]*'?/, 'String'],
      [/`/, 'String', push('escaped')],
      [
        re`0[xX][\da-fA-F_]+(?:\.[\da-fA-F_]*)?[pP][+-]?\d+|\d[\d_]*(?:\.[\d_]*${exponent}?|${exponent}\b)`,
        'Number.Float',
      ],
      [/(?:0[xh][\da-f_]+|\d[\da-f_]*[hx]|\$\d[\da-f_]*)\b/, 'Number.Hex'],
      [/(?:0[by][01_]+|[01][01_]*[by])\b/, 'Number.Bin'],
      [/(?:0[oq][0-7_]+|[0-7][0-7_]*[oq])\b/, 'Number.Oct'],
      [/\d\w*/, 'Number.Integer'],
      [/%(?:[+-]?\d+|\{[^{}\n]*\})/, 'Name.Variable'],
      [/\.\.\.(?!\w)/, 'Punctuation'],
      [label, words(operand, 'Name.Variable', ignoreCase)],
      [/\$\$?/, 'Keyword.Constant'],
      [/[-+*/%&|^~!<>=]/, 'Operator'],
      [/[,:()[\]{}#]/, 'Punctuation'],
      ...illegal,
    ],
    escaped: stringBody(/`/, 'String', { inside: [backslashEscape] }),
    preprocessor: [
      [/\n/, 'Text.Whitespace', pop],
      [/[ \t]*(;.*)/, groups('Comment.Single')],
      [/"[^"\n]*"|'[^'\n]*'|`[^`\n]*`|\\\n|[ \t]+|\w+|./, 'Comment.Preproc'],
    ],
  };
}

export const nasm = defineLexer({
  name: 'NASM',
  aliases: ['nasm', 'yasm', 'x86asm', 'x86'],
  filenames: ['*.asm', '*.ASM', '*.nasm'],
  mimetypes: ['text/x-nasm'],
  ignoreCase: true,
  analyse: analyseNasm,
  states: nasmStates,
});
