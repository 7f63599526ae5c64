import { defineLexer, groups, oneOf, otherwise, pop, re, replace, type States } from '@fencelight/core';
import { blanks } from '../shared/patterns.js';
import { familyStates } from '../systems/c-family.js';
import { analyseHlsl } from './clues.js';
import { combine, suffixedNumber } from './pieces.js';

const SCALARS = `bool int uint dword half float double fixed min10float min16float min12int min16int min16uint int16_t
  uint16_t int32_t uint32_t int64_t uint64_t float16_t float32_t float64_t`;
const RESOURCES =
  'Buffer ByteAddressBuffer StructuredBuffer Texture1D Texture1DArray Texture2D Texture2DArray Texture3D';
const SEMANTICS = 'BINORMAL BLENDINDICES BLENDWEIGHT COLOR DEPTH FOG NORMAL POSITION PSIZE TANGENT TEXCOORD VFACE VPOS';

function hlslStates(): States {
  const table = {
    Keyword: `break case compile continue default discard do else for if packoffset pass register return sizeof switch
      technique technique10 technique11 this using while`,
    'Keyword.Storage': 'cbuffer class enum interface namespace struct tbuffer template typedef typename',
    'Keyword.Modifier': `centroid column_major const export extern globallycoherent groupshared in inline inout line lineadj
      linear nointerpolation noperspective out point precise row_major shared snorm static triangle triangleadj uniform
      unorm unsigned volatile`,
    'Keyword.Type': `void string vector matrix sampler sampler1D sampler2D sampler3D samplerCUBE texture ${SCALARS}
      ${combine(SCALARS, '1 2 3 4')} ${combine(SCALARS, '1x 2x 3x 4x', '1 2 3 4')}
      ${RESOURCES} ${combine('RW RasterizerOrdered', RESOURCES)} AppendStructuredBuffer ConsumeStructuredBuffer
      ConstantBuffer Texture2DMS Texture2DMSArray TextureCube TextureCubeArray SamplerState SamplerComparisonState
      InputPatch OutputPatch PointStream LineStream TriangleStream RaytracingAccelerationStructure RayDesc RayQuery`,
    'Keyword.Constant': 'true false NULL',
  };
  const family = familyStates(table, {
    generic: true,
    rules: [
      [re`(?:SV_\w+|${oneOf(SEMANTICS)}\d*)\b`, 'Name.Decorator'],
      [/(?<![\w)\]])(\[\[?)([a-zA-Z][\w:]*)(?=[(\]])/, groups('Punctuation', 'Name.Decorator')],
      suffixedNumber(/[hH]/),
    ],
  });
  return { ...family, bases: [blanks, [/:(?!:)/, 'Operator', replace('types')], otherwise(pop)] };
}

export const hlsl = defineLexer({
  name: 'HLSL',
  aliases: ['hlsl'],
  filenames: ['*.hlsl', '*.hlsli', '*.fx', '*.fxh', '*.cginc'],
  mimetypes: ['text/x-hlsl'],
  analyse: analyseHlsl,
  states: hlslStates,
});
