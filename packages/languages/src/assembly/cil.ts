import { defineLexer, groups, oneOf, re, type States, words } from '@fencelight/core';
import { blockComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { stray, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseCil } from './clues.js';

/** Each without the parts after a dot, as in `ldc.i4.0`. */
const INSTRUCTIONS = `add and arglist beq bge bgt ble blt bne box br break brfalse brinst brnull brtrue brzero call calli
  callvirt castclass ceq cgt ckfinite clt constrained conv cpblk cpobj div dup endfault endfilter endfinally initblk
  initobj isinst jmp ldarg ldarga ldc ldelem ldelema ldfld ldflda ldftn ldind ldlen ldloc ldloca ldnull ldobj ldsfld
  ldsflda ldstr ldtoken ldvirtftn leave localloc mkrefany mul neg newarr newobj nop not or pop readonly refanytype
  refanyval rem ret rethrow shl shr sizeof starg stelem stfld stind stloc stobj stsfld sub switch tail throw unaligned
  unbox volatile xor`;
const WORDS = {
  Keyword: 'catch extends fault filter finally implements modopt modreq',
  'Keyword.Modifier': `abstract ansi assembly auto beforefieldinit cil explicit extern family famandassem famorassem
    final hidebysig init initonly instance interface literal managed native nested newslot pinned private public
    rtspecialname runtime sealed sequential serializable specialname static strict unmanaged virtual`,
  'Keyword.Type': `bool char class float32 float64 int int8 int16 int32 int64 object string typedref uint uint8 uint16
    uint32 uint64 unsigned valuetype void`,
  'Keyword.Constant': 'false nullref true',
};

/** The Common Intermediate Language of .NET. */
function cilStates(): States {
  const name = /[\p{L}_$@][\p{L}\d_$@`]*|'[^'\n]*'/u;
  return {
    root: [
      whitespace,
      slashComment,
      blockComment,
      [quoted('"'), 'String.Double'],
      [/IL_[\da-fA-F]+|[a-zA-Z_]\w*(?=:\s)/, 'Name.Label'],
      [/\.c?ctor\b/, 'Name.Function.Magic'],
      [/(?<!\S)\.[a-z]+/, 'Keyword.Declaration'],
      [re`(?<!\S)${oneOf(INSTRUCTIONS)}(?:\.[a-z\d]*)*(?!\S)`, 'Keyword'],
      [/(\[)([A-Za-z][\w.]*)(\])(?=[A-Za-z])/, groups('Punctuation', 'Name.Namespace', 'Punctuation')],
      // The bytes of an attribute's arguments.
      [/(= *)(\() *([\dA-F]{2}(?:\s+[\dA-F]{2})*)/, groups('Operator', 'Punctuation', 'Number.Hex')],
      ...numbers({ separator: '', leadingDot: false }),
      [re`${name}(?=\()`, words(WORDS, 'Name.Function')],
      [re`${name}(?=::)`, 'Name.Class'],
      [name, words(WORDS, 'Name')],
      [/::|[-+*&!=]/, 'Operator'],
      [/[()[\]{}<>,.:/]/, 'Punctuation'],
      stray,
    ],
  };
}

export const cil = defineLexer({
  name: 'CIL',
  aliases: ['cil', 'msil', 'il', 'ilasm'],
  filenames: ['*.il'],
  mimetypes: ['text/x-msil'],
  analyse: analyseCil,
  states: cilStates,
});
