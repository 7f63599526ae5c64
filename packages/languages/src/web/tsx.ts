import { defineLexer, push, re } from '@fencelight/core';
import { analyseTsx } from './clues.js';
import { name } from './ecmascript.js';
import { typescript } from './typescript.js';

export const tsx = defineLexer({
  name: 'TSX',
  aliases: ['tsx'],
  filenames: ['*.tsx'],
  mimetypes: ['text/typescript-tsx'],
  extends: typescript,
  analyse: analyseTsx,
  states: () => ({
    // There are no assertions in angle brackets here: all but the type parameters of a function is JSX.
    angle: [
      [re`<(?=\n|const |${name}(?: *,| = | extends [^=]|>\((?:\)|[\w$]+\??:)))`, 'Operator', push('typeArguments')],
    ],
  }),
});
