import { defineLexer, otherwise, pop, push, replace, type States, words } from '@fencelight/core';
import { blanks } from '../shared/patterns.js';
import { familyStates } from '../systems/c-family.js';
import { analyseGlsl } from './clues.js';
import { combine, suffixedNumber } from './pieces.js';

function types(): string {
  const shapes = '1D 2D 3D Cube 2DRect 1DArray 2DArray CubeArray Buffer 2DMS 2DMSArray';
  const opaque = `${combine('sampler image texture', shapes)} subpassInput subpassInputMS`;
  return `void bool int uint float double atomic_uint sampler samplerShadow samplerExternalOES accelerationStructureEXT
    rayQueryEXT ${combine('int uint float', '8_t 16_t 32_t 64_t')}
    ${combine('vec bvec ivec uvec dvec f16vec i16vec u16vec i64vec u64vec', '2 3 4')}
    ${combine('mat dmat', '2 3 4 2x2 2x3 2x4 3x2 3x3 3x4 4x2 4x3 4x4')} ${opaque} ${combine('i u', opaque)}
    ${combine('sampler', '1D 2D Cube 2DRect 1DArray 2DArray CubeArray', 'Shadow')}`;
}

function glslStates(): States {
  const table = {
    Keyword: 'break case continue default discard do else for if return switch while',
    'Keyword.Storage': 'struct',
    'Keyword.Modifier': `attribute buffer centroid coherent const flat highp in inout invariant layout lowp mediump
      noperspective out patch precise precision readonly restrict sample shared smooth subroutine uniform varying volatile
      writeonly nonuniformEXT rayPayloadEXT rayPayloadInEXT hitAttributeEXT callableDataEXT callableDataInEXT
      shaderRecordEXT taskPayloadSharedEXT perprimitiveEXT pervertexEXT`,
    'Keyword.Type': types(),
    'Keyword.Constant': 'true false',
  };
  return {
    ...familyStates(table, {
      rules: [
        [/gl_\w+/, 'Name.Builtin'],
        [/layout\b/, 'Keyword.Modifier', push('layout')],
        // Vulkan's types, and the older functions that look a texture up.
        [/texture(?:[123]D|Cube|2DRect|2DArray)(?= ?\()/, 'Name.Function'],
        suffixedNumber(/lf|LF|hf|HF/),
      ],
    }),
    layout: [blanks, [/\(/, 'Punctuation', replace('qualifiers')], otherwise(pop)],
    qualifiers: [
      blanks,
      [/[a-z]\w*/, words({ 'Keyword.Modifier': 'shared' }, 'Name.Attribute')],
      [/=/, 'Operator'],
      [/,/, 'Punctuation'],
      [/\d+\b/, 'Number.Integer'],
      [/[A-Z]\w*/, 'Name'],
      otherwise(pop),
    ],
  };
}

export const glsl = defineLexer({
  name: 'GLSL',
  aliases: ['glsl', 'vert', 'frag'],
  filenames: ['*.glsl', '*.vert', '*.frag', '*.geo', '*.geom', '*.tesc', '*.tese', '*.comp', '*.vsh', '*.fsh'],
  mimetypes: ['text/x-glslsrc', 'x-shader/x-vertex', 'x-shader/x-fragment'],
  analyse: analyseGlsl,
  states: glslStates,
});
