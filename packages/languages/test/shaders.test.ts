import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

describe('shaders', () => {
  test.each([
    [
      'glsl',
      'a texture is a type or a lookup',
      'uniform texture2D t; c = texture2D(s, p);',
      { texture2D: 'Keyword.Type', texture2: 'Name.Function' },
    ],
    ['glsl', "C's other keywords are names", 'float union_ = long + 1.0lf;', { long: 'Name', '1.0lf': 'Number.Float' }],
    [
      'hlsl',
      'an attribute is no index',
      '[loop] for (;;) a[i] = 1;',
      { loop: 'Name.Decorator', for: 'Keyword', ' 1': 'Number' },
    ],
    ['cuda', 'a launch is a call', 'add<<<1, n>>>(a); // b', { add: 'Name.Function', '// b': 'Comment' }],
    [
      'wgsl',
      'a comparison opens no template',
      'if a < b { c = array<Wave, 2>(); }',
      { '{': 'Punctuation', Wave: 'Name.Class', '>': 'Operator.Bracket' },
    ],
    [
      'wgsl',
      'attributes among parameters',
      'fn f(@location(0) a: A, b: u32) {}',
      { A: 'Name.Class', b: 'Name.Parameter' },
    ],
  ])('%s: %s', (language, _, code, pieces) => expectTypes(language, code, Object.entries(pieces)));
});
