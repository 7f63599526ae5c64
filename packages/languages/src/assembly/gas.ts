import { defineLexer, groups, include, pop, push, re, type States, words } from '@fencelight/core';
import { blockComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, illegal, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseGas } from './clues.js';
import { numbered, X86_SIZES, x86Prefix, x86Registers } from './x86.js';

/** One assembler serves many processors, and a fence does not say which, so this takes the conventions of all. */
function gasStates(): States {
  const name = /[\p{L}_.][\p{L}\d_.$]*/u;
  const arm = `${numbered('x w v q d s h b z', 32)} ${numbered('p', 16)} lr pc fp xzr wzr`;
  const riscV = `${numbered('a t f fa ft fs', 12)} zero ra gp tp`;
  const operand = {
    'Name.Variable': `${x86Registers()} ${arm} ${riscV}`,
    'Keyword.Type': `${X86_SIZES} ptr offset`,
    'Operator.Word': 'lsl lsr asr ror uxtw sxtw',
  };
  return {
    root: [
      whitespace,
      [
        /#[ \t]*(?:include|define|undef|ifn?def|endif)\b|#(?:if|elif|else|error|pragma)\b/,
        'Comment.Preproc',
        push('operands'),
      ],
      [/[#@;].*/, 'Comment.Single'],
      [re`(?:\$?${name}|\d+):`, 'Name.Label'],
      [/\.\.\./, 'Text'],
      [re`${name}(?=[ \t]*=)`, 'Name.Constant', push('operands')],
      [re`\.${name}`, 'Name.Attribute', push('operands')],
      [re`(${x86Prefix})\b(;?)`, groups('Name.Function', 'Punctuation')],
      [name, 'Name.Function', push('operands')],
      include('expression'),
    ],
    operands: [
      [/\n/, 'Text.Whitespace', pop],
      // On a line that goes on, as in a macro of C, a semicolon starts no comment but the next statement.
      [/;(?=(?:[^;\n]*;){0,8}[^;\n]*\\$)/, 'Punctuation', pop],
      include('expression'),
    ],
    expression: [
      blanks,
      slashComment,
      blockComment,
      [/\\\n/, 'Text'],
      [/;(?=[ \t]*\\?$)/, 'Punctuation'],
      // Before a value, `#` marks one of ARM's immediates and `@` the kind of a symbol.
      [/;.*|[#@](?:[\s#@].*)?$/, 'Comment.Single'],
      [/"/, 'String', push('string')],
      [/'(?:\\.|[^\\\n])'?/, 'String.Char'],
      [/\d+[bf]\b/, 'Name.Label'],
      [/\d[\da-fA-F]*h\b/, 'Number.Hex'],
      [/[#$]-?0[xX][\da-fA-F]+/, 'Number.Hex'],
      [/[#$]-?\d+(?:\.\d+)?/, 'Number.Integer'],
      ...numbers({ separator: '', zeroOctal: true }),
      [/%\w+(?=\([a-zA-Z_.])|@\w+|:\w+:/, 'Name.Attribute'],
      [/%\w+|\$[a-z]+\d*\b|\\(?:\w+|@|\(\))/, 'Name.Variable'],
      [/[pPvVzZ]\d+\.\d*[a-zA-Z]\b/, 'Name.Variable'],
      [name, words(operand, 'Name.Constant', { ignoreCase: true })],
      [/[-+*/%&|^~!<>=?]/, 'Operator'],
      [/[,:()[\]{}#$@]/, 'Punctuation'],
      ...illegal,
    ],
    string: stringBody(/"/, 'String', { inside: [backslashEscape] }),
  };
}

export const gas = defineLexer({
  name: 'GAS',
  aliases: ['gas', 'asm', 'assembly', 'armasm', 'riscv', 'mips', 'mipsasm'],
  filenames: ['*.s'],
  aliasFilenames: ['*.S'],
  mimetypes: ['text/x-gas'],
  analyse: analyseGas,
  states: gasStates,
});
