import { defineLexer, groups, push, re, type States, words } from '@fencelight/core';
import { nestedComment } from '../shared/comments.js';
import { illegal, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseWat } from './clues.js';

const WORDS = {
  Keyword: `module import export func param result local global table memory type data elem start mut offset item declare
    tag rec sub final field shared extern null block loop if then else end try try_table do catch
    catch_ref catch_all catch_all_ref delegate funcref
    component core instance instantiate alias outer canon lift lower with record variant enum flags resource own borrow
    register invoke get binary quote assert_return assert_trap assert_exhaustion assert_exception assert_invalid
    assert_malformed assert_unlinkable`,
  'Keyword.Type': `i8 i16 i32 i64 f32 f64 v128 i8x16 i16x8 i32x4 i64x2 f32x4 f64x2 ref struct array any eq i31 exn none nofunc noextern
    noexn anyfunc anyref eqref i31ref structref arrayref exnref externref nullref nullfuncref nullexternref nullexnref
    bool char string list option tuple s8 s16 s32 s64 u8 u16 u32 u64`,
  'Name.Builtin': `unreachable nop drop select return br br_if br_table br_on_null br_on_non_null br_on_cast
    br_on_cast_fail call call_ref call_indirect return_call return_call_ref return_call_indirect throw throw_ref rethrow
    get_local set_local tee_local get_global set_global`,
};

function watStates(): States {
  const inName = /[\w!#$%&'*+./:<=>?@\\^`|~-]/;
  const digits = /\d[\d_]*/;
  const hex = /[\da-fA-F][\da-fA-F_]*/;
  const fraction = re`${digits}(?:\.${digits}?(?:[eE][+-]?${digits})?|[eE][+-]?${digits})`;
  const hexFraction = re`0x${hex}(?:\.${hex}?(?:[pP][+-]?${digits})?|[pP][+-]?${digits})`;
  return {
    root: [
      whitespace,
      [/;;.*/, 'Comment.Single'],
      [/\(;/, 'Comment.Multiline', push('comment')],
      [/[()]/, 'Punctuation'],
      [/"/, 'String.Double', push('string')],
      [re`\$(?:${inName}+|"[^"\n]*")`, 'Name.Variable'],
      [re`@${inName}+`, 'Name.Decorator'],
      [re`[+-]?(?:${hexFraction}|${fraction}|(?:inf|nan(?::\w+)?)\b)`, 'Number.Float'],
      [re`[+-]?0x${hex}`, 'Number.Hex'],
      [re`[+-]?${digits}`, 'Number.Integer'],
      [/(offset|align)(=)/, groups('Keyword', 'Operator')],
      // Every proposal adds instructions, and all are named for what they work on: `i32.add`, `memory.grow`.
      [/[a-z]\w*\.[a-z][\w./]*/, 'Name.Builtin'],
      [re`[a-zA-Z_]${inName}*`, words(WORDS, 'Name')],
      [/[,;[\]{}]/, 'Punctuation'],
      [/[-+*/:=?|]/, 'Text'],
      ...illegal,
    ],
    comment: nestedComment('comment', /\(;/, /;\)/),
    string: stringBody(/"/, 'String.Double', { inside: [[/\\(?:[\da-fA-F]{2}|u\{\w+\}|.)/, 'String.Escape']] }),
  };
}

export const wat = defineLexer({
  name: 'WebAssembly',
  aliases: ['wat', 'wast', 'wasm', 'webassembly'],
  filenames: ['*.wat', '*.wast'],
  mimetypes: ['text/x-webassembly'],
  analyse: analyseWat,
  states: watStates,
});
