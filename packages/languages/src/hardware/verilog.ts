import {
  defineLexer,
  groups,
  include,
  otherwise,
  pop,
  push,
  re,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { blockComment, slashComment } from '../shared/comments.js';
import { blanks, illegal, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseVerilog } from './clues.js';

const KEYWORDS = `always and assign automatic begin buf bufif0 bufif1 case casex casez cell cmos config deassign default
  defparam design disable edge else end endcase endconfig endfunction endgenerate endmodule endprimitive endspecify
  endtable endtask for force forever fork function generate genvar highz0 highz1 if ifnone incdir include initial inout
  input instance join large liblist library localparam macromodule medium module nand negedge nmos nor noshowcancelled
  not notif0 notif1 or output parameter pmos posedge primitive pull0 pull1 pulldown pullup pulsestyle_ondetect
  pulsestyle_onevent rcmos release repeat rnmos rpmos rtran rtranif0 rtranif1 scalared showcancelled small specify
  specparam strong0 strong1 table task tran tranif0 tranif1 use vectored wait weak0 weak1 while xnor xor`;
const TYPES = `event integer real realtime reg signed supply0 supply1 time tri tri0 tri1 triand trior trireg unsigned uwire
  wand wire wor`;
const DIRECTIVES = `begin_keywords celldefine default_nettype define else elsif end_keywords endcelldefine endif ifdef ifndef
  include line nounconnected_drive pragma resetall timescale unconnected_drive undef undefineall`;

const name = /[a-zA-Z_][\w$]*/;

/** The states of Verilog, with the further words of a language built on it, and those of them that declare a type. */
export function verilogStates(own: Partial<Record<TokenType, string>> = {}, declaring = ''): States {
  const table = {
    ...own,
    Keyword: `${KEYWORDS} ${own.Keyword ?? ''}`,
    'Keyword.Type': `${TYPES} ${own['Keyword.Type'] ?? ''}`,
  };
  const moves = { [`module macromodule primitive ${declaring}`]: push('declared'), 'function task': push('routine') };
  const digits = /\d[\d_]*/;
  // A macro may stand for the digits.
  const based = (base: string, digit: string) => re`${digits}?'[sS]?[${base}](?:[ \t]*[${digit}xXzZ?_]+|(?=\x60))`;
  return {
    root: [
      whitespace,
      slashComment,
      blockComment,
      [/"""/, 'String', push('longString')],
      [/"/, 'String', push('string')],
      [/(`include)[ \t]*(<[^<>\n]*>)/, groups('Comment.Preproc', 'String')],
      [/`\w+/, words({ 'Comment.Preproc': DIRECTIVES.replace(/\w+/g, '`$&') }, 'Name.Constant')],
      // In a macro: a string that takes arguments, the joining of two words, and a line that goes on.
      [/`"(?:`\\`"|[^"\n])*"?/, 'String'],
      [/``|\\(?=\s)/, 'Comment.Preproc'],
      [/\\\S+/, 'Name'],
      [/\$[a-zA-Z_][\w$]*/, 'Name.Builtin'],
      [based('hH', '0-9a-fA-F'), 'Number.Hex'],
      [based('bB', '01'), 'Number.Bin'],
      [based('oO', '0-7'), 'Number.Oct'],
      [re`${based('dD', '0-9')}|'[01xXzZ]\b`, 'Number.Integer'],
      [re`${digits}(?:\.${digits}(?:[eE][+-]?${digits})?|[eE][+-]?${digits})`, 'Number.Float'],
      [digits, 'Number.Integer'],
      [/(?<=\d)(?:[munpf]?s|step)\b/, 'Keyword.Type.Unit'],
      // A port is connected by `.name(value)`, where a method is called by `object.name(value)`.
      [/(?<![\w)\]])\.(?=[a-zA-Z_])/, 'Punctuation', push('port')],
      // An array has the methods `and`, `or`, `unique` and `xor`.
      [re`(?<=\.)${name}(?= ?\()`, words({ Keyword: 'new' }, 'Name.Function')],
      [re`${name}(?=::)`, words(table, 'Name.Namespace')],
      [re`${name}(?=\()`, words(table, 'Name.Function')],
      [name, words(table, 'Name', { moves })],
      [/[-+*/%&|^~!<>=?:]/, 'Operator'],
      [/[()[\]{},;.#@$']/, 'Punctuation'],
      ...illegal,
    ],
    declared: [
      blanks,
      [/(?:automatic|static|class)\b/, words(table, 'Name')],
      [name, words(table, 'Name.Class'), pop],
      otherwise(pop),
    ],
    // The name comes after the type of the result.
    routine: [
      [re`${name}(?=[ \t]*[(;])`, words(table, 'Name.Function'), pop],
      [/(?=[;\n])/, 'Text', pop],
      [re`${name}(?=::)`, words(table, 'Name.Namespace')],
      [name, words(table, 'Name')],
      blanks,
      include('root'),
    ],
    port: [[name, 'Name.Attribute', pop], otherwise(pop)],
    string: stringBody(/"/, 'String', { inside: [backslashEscape] }),
    longString: stringBody(/"""/, 'String', { inside: [backslashEscape], multiline: true }),
  };
}

export const verilog = defineLexer({
  name: 'Verilog',
  aliases: ['verilog', 'v'],
  filenames: ['*.v', '*.vh'],
  mimetypes: ['text/x-verilog'],
  analyse: analyseVerilog,
  states: () => verilogStates(),
});
