import { defineLexer, groups, include, otherwise, pop, push, re, replace, type States, words } from '@fencelight/core';
import { nestedComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, whitespace } from '../shared/patterns.js';
import { annotated, leaveAtMargin, nestedState } from '../shared/signatures.js';
import { quoted } from '../shared/strings.js';
import { analyseWgsl } from './clues.js';
import { combine } from './pieces.js';

function vocabulary() {
  const shapes = `${combine('vec', '2 3 4')} ${combine('mat2x mat3x mat4x', '2 3 4')}`;
  const textures = `1d 2d 2d_array 3d cube cube_array multisampled_2d external depth_2d depth_2d_array depth_cube
    depth_cube_array depth_multisampled_2d storage_1d storage_2d storage_2d_array storage_3d`;
  return {
    Keyword: `break case const_assert continue continuing default diagnostic discard else enable for if loop requires return
      switch while`,
    'Keyword.Storage': 'alias fn struct',
    'Keyword.Declaration': 'const let override var',
    'Keyword.Constant': 'true false',
    'Name.Builtin.Type': `bool f16 f32 i32 u32 array atomic ptr sampler sampler_comparison ${shapes}
      ${combine(shapes, 'f h')} ${combine('vec2 vec3 vec4', 'i u')} ${combine('texture_', textures)}`,
  };
}

/** Address spaces, access modes and texel formats, which are ordinary names outside `<>`. */
const enumerants = (): string => `function private workgroup uniform storage read write read_write bgra8unorm
  ${combine('r rg rgba', '8 16 32', 'unorm snorm uint sint float')}`;

function wgslStates(): States {
  const table = vocabulary();
  const moves = {
    fn: push('function'),
    'alias struct': push('type'),
    [`var ${table['Name.Builtin.Type']}`]: push('template'),
  };
  return {
    root: [
      whitespace,
      slashComment,
      [/\/\*/, 'Comment.Multiline', push('comment')],
      // Not WGSL's own, but engines put a preprocessor before it.
      [/(#include) +("[^"\n]*"|<[^<>\n]*>)/, groups('Comment.Preproc', 'Comment.PreprocFile')],
      [/#\{?[a-zA-Z_]\w*\}?/, 'Comment.Preproc'],
      [quoted('"'), 'String.Double'],
      [/@(?:builtin|interpolate)\b/, 'Name.Decorator', push('builtin')],
      [re`@${identifier}`, 'Name.Decorator'],
      ...numbers({ separator: '', integerSuffix: /[iu]/, floatSuffix: /[fh]/ }),
      [/bitcast(?=<)/, 'Name.Function', push('template')],
      [re`(?<=\.)${identifier}`, 'Name.Property'],
      [re`${identifier}(?=\()`, words(table, 'Name.Function')],
      [identifier, words(table, 'Name', { moves })],
      [/::/, 'Punctuation'],
      [/:|->/, 'Punctuation', push('type')],
      [/[-+*/%&|^~!<>=]/, 'Operator'],
      [/[()[\]{},;.]/, 'Punctuation'],
      ...illegal,
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    builtin: [
      blanks,
      [/[(,]/, 'Punctuation'],
      [identifier, 'Name.Builtin'],
      [/\)/, 'Punctuation', pop],
      otherwise(pop),
    ],
    function: [blanks, [identifier, 'Name.Function'], [/\(/, 'Punctuation', replace('parameters')], otherwise(pop)],
    parameters: [[annotated(), 'Name.Parameter'], include('nested')],
    ...nestedState(),
    type: [
      blanks,
      [/(@location)(\()(\d+)(\))/, groups('Name.Decorator', 'Punctuation', 'Number.Integer', 'Punctuation')],
      [re`${identifier}(?=::)`, 'Name.Namespace'],
      [/::/, 'Punctuation'],
      [identifier, words(table, 'Name.Class'), replace('template')],
      otherwise(pop),
    ],
    template: [[/</, 'Operator.Bracket', replace('arguments')], otherwise(pop)],
    arguments: [
      leaveAtMargin,
      whitespace,
      [/</, 'Operator.Bracket', push('arguments')],
      [/>/, 'Operator.Bracket', pop],
      [/[A-Z][A-Z\d_]+\b/, 'Name'],
      [identifier, words({ ...table, 'Name.Builtin.Modifier': enumerants() }, 'Name.Class')],
      [/\d+[iu]?\b/, 'Number.Integer'],
      [/,/, 'Punctuation'],
      otherwise(pop),
    ],
  };
}

export const wgsl = defineLexer({
  name: 'WebGPU Shading Language',
  aliases: ['wgsl'],
  filenames: ['*.wgsl'],
  mimetypes: ['text/wgsl'],
  analyse: analyseWgsl,
  states: wgslStates,
});
