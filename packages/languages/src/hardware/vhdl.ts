import {
  defineLexer,
  groups,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  words,
} from '@fencelight/core';
import { blockComment } from '../shared/comments.js';
import { blanks, illegal, whitespace } from '../shared/patterns.js';
import { analyseVhdl } from './clues.js';

const WORDS = {
  Keyword: `abs access after alias all and architecture array assert assume attribute begin block body buffer bus case
    component configuration constant context cover default disconnect downto else elsif end entity exit fairness file for
    force function generate generic group guarded if impure in inertial inout is label library linkage literal loop map
    mod nand new next nor not null of on open or others out package parameter port postponed private procedure process
    property protected pure range record register reject release rem report restrict return rol ror select sequence
    severity shared signal sla sll sra srl strong subtype then to transport type unaffected units until use variable view
    vmode vpkg vprop vunit wait when while with xnor xor`,
  'Keyword.Type': `bit bit_vector boolean boolean_vector character delay_length file_open_kind file_open_status integer
    integer_vector natural positive real real_vector severity_level string time time_vector std_logic std_logic_vector
    std_ulogic std_ulogic_vector signed unsigned sfixed ufixed`,
  'Keyword.Constant': 'true false',
};

function vhdlStates(): States {
  const name = /\p{L}[\p{L}\d_]*/u;
  const digits = /\d[\d_]*/;
  const exponent = /[eE][+-]?\d+/;
  const bits = (base: string) => re`\d*[uUsS]?[${base}]"[^"\n]*"`;
  const moves = {
    'library use context': push('library'),
    'entity architecture component configuration package end': push('unit'),
    'function procedure': push('subprogram'),
    'subtype type': push('type'),
    'begin else loop then': push('statement'),
  };
  // With no assignment after it, what is in brackets is a list of arguments and no index.
  const callArguments = /[ \t]*\((?:[^\n";:<]|"[^"\n]*")*(?:\)[ \t]*;|[,&(][ \t]*$)/;
  const ignoreCase = true;
  const comment: Rule = [/--.*/, 'Comment.Single'];
  return {
    root: [
      [/(?<=\d) +([fpnum]s|sec|min|hr)\b/i, groups('Keyword.Type.Unit')],
      whitespace,
      comment,
      blockComment,
      [/`\w+/, 'Comment.Preproc'],
      [/"[^"\n]*"?/, 'String'],
      // After a name, a tick leads to an attribute, or to a value of that type: `bit'('1')`.
      [/(?<=[\w)])'(?=\()/, 'Punctuation'],
      [/'.'/, 'String.Char'],
      [re`'${name}`, 'Name.Attribute'],
      [bits('xX'), 'Number.Hex'],
      [bits('bB'), 'Number.Bin'],
      [bits('oO'), 'Number.Oct'],
      [re`${digits}\.${digits}${exponent}?`, 'Number.Float'],
      [re`${bits('dD')}|${digits}(?:#[\da-fA-F_.]+#)?${exponent}?`, 'Number.Integer'],
      [/\\[^\\\n]+\\/, 'Name'],
      // An index looks just like a call, so only the standard's functions are known as such.
      [
        /(?:(?:rising|falling)_edge|to_\w+|resize|ceil|floor|log2|(?:shift|rotate)_(?:left|right))(?= ?\()/i,
        'Name.Function',
      ],
      [re`${name}(?=[ \t]*:[ \t]*(?:process|block|for|if|entity|PROCESS|BLOCK|FOR|IF|ENTITY)\b)`, 'Name.Class'],
      [name, words(WORDS, 'Name', { ignoreCase, moves })],
      [/:(?!=)/, 'Operator', push('type')],
      [/[-+*/&|<>=?:@^]/, 'Operator'],
      [/;/, 'Punctuation', push('statement')],
      [/[()[\]{},.]/, 'Punctuation'],
      ...illegal,
    ],
    statement: [
      whitespace,
      comment,
      [re`${name}(?=${callArguments})`, words(WORDS, 'Name.Function', { ignoreCase }), pop],
      otherwise(pop),
    ],
    // After the colon of a label stands a statement, which is left to `root`.
    type: [
      blanks,
      [/(?:buffer|in|inout|linkage|out)\b/i, 'Keyword'],
      [/(?:component|configuration|entity)\b/i, 'Keyword', replace('unit')],
      [re`(?=${name}[ \t]*(?:\.|<=))`, 'Text', pop],
      [name, words(WORDS, 'Name.Class', { ignoreCase }), pop],
      otherwise(pop),
    ],
    library: [
      blanks,
      [name, words(WORDS, 'Name.Namespace', { ignoreCase })],
      [/\./, 'Name.Namespace'],
      [/,/, 'Punctuation'],
      otherwise(pop),
    ],
    // The name of a design unit, among the keywords around it: `architecture a of b is`, `end package body c`.
    unit: [
      blanks,
      [/(?:is|port|generic)\b/i, 'Keyword', pop],
      [/(?:function|procedure)\b/i, 'Keyword', replace('subprogram')],
      [re`${name}(?=\.)`, 'Name.Namespace'],
      [name, words(WORDS, 'Name.Class', { ignoreCase })],
      [/\./, 'Punctuation'],
      otherwise(pop),
    ],
    subprogram: [blanks, [name, words(WORDS, 'Name.Function', { ignoreCase }), pop], otherwise(pop)],
  };
}

export const vhdl = defineLexer({
  name: 'VHDL',
  aliases: ['vhdl', 'vhd'],
  filenames: ['*.vhdl', '*.vhd'],
  mimetypes: ['text/x-vhdl'],
  analyse: analyseVhdl,
  states: vhdlStates,
});
