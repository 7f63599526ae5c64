import {
  defineLexer,
  groups,
  include,
  oneOf,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { hashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, whitespace } from '../shared/patterns.js';
import { allCapitals, capitalised, leaveAtMargin } from '../shared/signatures.js';
import { backslashEscape, printfField, stringBody } from '../shared/strings.js';
import { analyseGdscript } from './clues.js';

const WORDS = {
  Keyword: 'as await break breakpoint continue elif else for if is match pass return when while yield',
  'Keyword.Storage': 'class class_name const enum func signal var',
  // Godot 3 had keywords where Godot 4 has annotations.
  'Keyword.Modifier': 'export extends onready setget static tool',
  'Keyword.Self': 'self super',
  'Operator.Word': 'and in not or',
  'Name.Builtin.Pseudo': 'false true INF NAN PI TAU',
  'Name.Builtin.Type': `AABB Array Basis Callable Color Dictionary NodePath Object PackedByteArray PackedColorArray
    PackedFloat32Array PackedFloat64Array PackedInt32Array PackedInt64Array PackedStringArray PackedVector2Array
    PackedVector3Array PackedVector4Array Plane Projection Quaternion RID Rect2 Rect2i Signal String StringName Transform2D
    Transform3D Variant Vector2 Vector2i Vector3 Vector3i Vector4 Vector4i bool float int null void
    PoolByteArray PoolColorArray PoolIntArray PoolRealArray PoolStringArray PoolVector2Array PoolVector3Array Quat Transform`,
};
const FUNCTIONS = `abs absf absi acos asin assert atan atan2 ceil clamp clampf clampi cos deg_to_rad exp floor fmod hash
  is_equal_approx is_instance_valid len lerp lerpf load log max maxf maxi min minf mini move_toward pow preload print
  print_debug printerr prints push_error push_warning rad_to_deg randf randf_range randi randi_range randomize range remap
  round sign sin snapped sqrt str tan typeof weakref wrapf wrapi`;
const QUOTES: [quote: string, type: TokenType][] = [
  ['"""', 'String.Double'],
  ["'''", 'String.Single'],
  ['"', 'String.Double'],
  ["'", 'String.Single'],
];

function gdscriptStates(): States {
  const moves = { 'func signal': push('function') };
  const word = (fallback: TokenType) => words(WORDS, fallback, { moves });
  const openers: Rule[] = [];
  const strings: States = {};
  for (const [quote, type] of QUOTES) {
    // Any string may span lines, but a lone `'` is too often an apostrophe.
    const multiline = quote !== "'";
    // `&` makes a StringName, and `^` and `$` a path.
    openers.push([re`r${quote}`, type, push(`r${quote}`)], [re`[&^$]?${quote}`, type, push(quote)]);
    strings[`r${quote}`] = stringBody(oneOf(quote), type, { inside: [[/\\./, type]], multiline });
    strings[quote] = stringBody(oneOf(quote), type, { inside: [backslashEscape, printfField], multiline });
  }
  return {
    ...strings,
    root: [
      whitespace,
      hashComment,
      ...openers,
      ...numbers(),
      [re`@${identifier}|@(?=")`, 'Name.Decorator'],
      [re`(?:\$[%/]?|(?<![\w)\]"'])%(?=[A-Z]))${identifier}(?:/%?${identifier})*`, 'Name.Variable'],
      [re`(=) *(%${identifier}(?:/%?${identifier})*)`, groups('Operator', 'Name.Variable')],
      [/(?<![.\w])(?:get(?=\(\):)|set(?=\(\w+(?:: ?[\w.]+)?\):)|[gs]et(?=:| = \w+(?:,|$)))/, 'Keyword.Pseudo'],
      // Godot 3's modes of a remote call.
      [/(?:(?:master|puppet|remote|slave)(?:sync)?|sync)(?= +(?:func|var)\b)/, 'Keyword.Modifier'],
      [allCapitals, word('Name.Constant')],
      [capitalised, word('Name.Class')],
      [re`(?<=\.)${identifier}(?= ?\()`, 'Name.Function'],
      [re`(?<=\.)${identifier}`, 'Name.Property'],
      [re`${identifier}(?=\()`, words({ ...WORDS, 'Name.Builtin': FUNCTIONS }, 'Name.Function', { moves })],
      [identifier, word('Name')],
      [/->/, 'Operator.Arrow'],
      [/\./, 'Operator.Dot'],
      [/:=|[-+*/%&|^~<>=!$]/, 'Operator'],
      [/[()[\]{},;:]/, 'Punctuation'],
      [/\\$/, 'Text'],
      ...illegal,
    ],
    function: [blanks, [identifier, 'Name.Function'], [/\(/, 'Punctuation', replace('parameters')], otherwise(pop)],
    parameters: [
      [/\)/, 'Punctuation', pop],
      leaveAtMargin,
      [identifier, 'Name.Parameter'],
      [/(:?=)|(:)/, groups('Operator', 'Punctuation'), push('afterParameter')],
      include('root'),
    ],
    afterParameter: [[/(?=[,)\n])/, 'Text', pop], include('nested')],
    nested: [leaveAtMargin, [/[([{]/, 'Punctuation', push('nested')], [/[)\]}]/, 'Punctuation', pop], include('root')],
  };
}

export const gdscript = defineLexer({
  name: 'GDScript',
  aliases: ['gdscript', 'gd'],
  filenames: ['*.gd'],
  mimetypes: ['text/x-gdscript', 'application/x-gdscript'],
  analyse: analyseGdscript,
  states: gdscriptStates,
});
