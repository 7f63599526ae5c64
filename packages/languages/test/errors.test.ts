import { describe, expect, test } from 'vitest';
import { tokensOf } from './support.js';

const errorsIn = (language, code) =>
  tokensOf(language, code).flatMap(({ type, value }) => (type === 'Error' ? value : []));

/** The marks of ASCII that each language has no use for between two arguments. */
const FOREIGN_MARKS = {
  javascript: '\\#@',
  typescript: '\\#@',
  tsx: '\\#@',
  python: '\\`$?',
  json: '\\`#@;=',
  go: '\\#@$?',
  rust: '\\`',
  java: '\\`#@',
  c: '\\`#@',
  cpp: '\\`#@',
  csharp: '\\`#@$',
  kotlin: '\\`#@',
  dart: '\\`@',
  zig: '`#$',
};

describe.each(Object.entries(FOREIGN_MARKS))('%s', (language, marks) => {
  const list = (middle) => `[1, ${middle} 2]\n`;

  test.each([...`§€–×·\u200b😀${marks}`])('%s between two values is an error', (mark) => {
    expect(errorsIn(language, list(mark))).toEqual([mark]);
  });

  test('curly quotes are errors', () => {
    expect(errorsIn(language, list('“a”, ‘b’,'))).toEqual([...'“”‘’']);
  });

  test('a string may hold anything', () => {
    expect(errorsIn(language, list('"§ “a” ` # @",'))).toEqual([]);
  });

  test.each([
    '...',
    '…',
    '⋮',
    '···',
    '•••',
    '<name>',
    '<me@example.com>',
    '<a|b>',
    '<the app’s key>',
    '«name»',
    '$TOKEN',
    '???',
  ])('%s stands for code, and is no error', (gap) => expect(errorsIn(language, list(`${gap},`))).toEqual([]));

  test.each(['"ab', '"ab\\', "'", '/* a', '@', '#', '\\'])('%s at a cut-off end is no error', (end) => {
    expect(errorsIn(language, `[1,\n${end}`)).toEqual([]);
  });
});

test.each([
  ['rust', '#[derive(Clone, § Copy)]'],
  ['c', '#define PAIR(a) f(a, § 1)'],
  ['python', 'f"{g(a, § b)}"'],
  ['python', '%time f()\ng(a, § b)'],
  ['javascript', 'if (f(a, § b)) c;'],
  ['javascript', '<a b={f(c, § d)} />'],
  ['jsx', '<a § b="c" />'],
  ['typescript', 'type A = Map<B, § C>;'],
  ['csharp', '[Route("a", § B)]'],
])('%s finds the error within %j', (language, code) => {
  expect(errorsIn(language, code)).toEqual(['§']);
});

test.each([
  ['python', 'a = 1 + \\\n  2\nb'],
  ['python', '!echo $HOME `pwd`\n%cd C:\\tmp\nlen?\n$ python a.py'],
  ['javascript', 'let \\u{61}; @(a.b) class C { #d }'],
  ['jsx', '<p>§ 1 — “a” \\ # @</p>'],
  ['json', '{"a": <number (0-9), or null>}\n---\n\x1e{}'],
  ['erlang', 'f() ->\n  g(1).\n  ^^^^'],
  ['json', '{"a": tru}\n      ^~~'],
  ['json', '[NaN, Infinity, -Infinity]'],
  ['c', 'int \\u00e9 = 1 + \\\n 2;\n#error “§”\n#define S(a) f(a, # a)\nf(a,\n# if B\n b);'],
  ['java', 'int \\u0061 = 1;'],
  ['csharp', 'var 名前 = @名 + \\u0061;'],
  ['kotlin', '@[A B] val a$b = 1'],
  ['swift', 'let 🐶 = a ∘ b'],
  ['dot', 'a° -> b'],
  ['protobuf', '# the text format\na: 1'],
])('%s can hold %j', (language, code) => {
  expect(errorsIn(language, code)).toEqual([]);
});
