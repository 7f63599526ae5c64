import { defineLexer, inherit, oneOf, re } from '@fencelight/core';
import { keywords } from '../shared/types-first.js';
import { cpp } from '../systems/cpp.js';
import { analyseCuda } from './clues.js';

const SPECIFIERS = 'global device host shared constant managed grid_constant noinline forceinline launch_bounds';

export const cuda = defineLexer({
  name: 'CUDA',
  aliases: ['cuda', 'cu', 'cuda-cpp'],
  filenames: ['*.cu', '*.cuh'],
  mimetypes: ['text/x-cuda'],
  extends: cpp,
  analyse: analyseCuda,
  states: () => ({
    root: [
      [re`__${oneOf(SPECIFIERS)}__\b`, 'Keyword.Reserved'],
      [keywords('gridDim blockIdx blockDim threadIdx warpSize'), 'Name.Builtin'],
      [/(?:dim3|(?:u?(?:char|short|int|long|longlong)|float|double)[1-4])\b/, 'Keyword.Type'],
      // The launch of a kernel.
      [/[a-zA-Z_]\w*(?= ?<<<)/, 'Name.Function'],
      inherit,
    ],
  }),
});
