import { type Analyser, weigh, weighDialect } from '../shared/clues.js';
import { analyseC, analyseCpp } from '../systems/clues.js';

export const analyseGlsl: Analyser = (text) =>
  weighDialect(text, analyseC, [
    [
      10,
      /^#version \d{3}|\bgl_(Position|Frag\w+)\b|^(uniform|varying|attribute|in|out) (vec|mat|sampler)\d|^layout ?\(\w+ ?=|^precision \w+p /gm,
    ],
    [4, /^vec[234] \w+ ?[=(]/gm],
  ]);

export const analyseHlsl: Analyser = (text) =>
  weighDialect(text, analyseCpp, [[10, /: (SV_[A-Z]\w+|TEXCOORD\d|register\([btsu]\d)|^cbuffer \w|^\[numthreads\(/gm]]);

export const analyseCuda: Analyser = (text) =>
  weighDialect(text, analyseCpp, [[10, /\b__(global|device|shared)__ |\b(threadIdx|blockIdx)\.[xyz]|\w<<<\w.*>>>\(/g]]);

export const analyseWgsl: Analyser = (text) =>
  weigh(text, [
    [
      10,
      /@(group|binding|location|builtin|workgroup_size)\(\w|^@(vertex|fragment|compute)\s|\bvar<(uniform|storage|private|workgroup)/gm,
    ],
    [5, /\bvec[234](<[fiu]32>|f\b)/g],
    // A script that holds a shader.
    [-60, /^import .* from ["']/gm],
  ]);
