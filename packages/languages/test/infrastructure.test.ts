import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

describe('servers, schemas and builds', () => {
  test.each([
    [
      'apacheconf',
      'a comparison in a section',
      '<IfVersion >= 2.4>\nListen 80',
      { '>=': 'String', '>': 'Name.Tag', Listen: 'Name.Builtin' },
    ],
    ['apacheconf', 'a hash inside a word', 'Redirect /a b#c\n# d', { 'b#c': 'Text', '# d': 'Comment' }],
    [
      'prisma',
      'a field by itself, named like a keyword',
      'model String @id',
      { model: 'Name.Property', String: 'Keyword.Type' },
    ],
    ['prisma', 'an unclosed bracket ends with its block', 'model A {\n b Int @c(\n}\nmodel D {}', { D: 'Name.Class' }],
    ['jsonnet', 'a text block holds quotes and bars', "|||\n  it's ||| a\n||| + 1", { a: 'String', ' 1': 'Number' }],
    ['jsonnet', 'a verbatim string has no escapes', '@"a\\" + 1', { ' 1': 'Number' }],
    ['systemd', 'a value has no comment', 'A=b ; c\n; d', { '; c': 'String', '; d': 'Comment' }],
    ['ssh-config', 'keywords ignore case', 'host a\n  port 22', { host: 'Keyword', ' 22': 'Number' }],
    [
      'caddyfile',
      'a heredoc ends at its marker',
      'respond <<A\n# b\nAB\nA 200',
      { '# b': 'String.Heredoc', AB: 'String.Heredoc', ' 200': 'Number' },
    ],
    ['bicep', 'strings nest', "var a = '${f('}')}b' // c", { f: 'Name.Function', b: 'String', '// c': 'Comment' }],
    ['cue', 'brackets in an interpolation', 'a: "\\(f(b))c" // d', { c: 'String', '// d': 'Comment' }],
    [
      'puppet',
      'the line goes on after a heredoc opener',
      "f(@(A), 1)\n it's\n |- A\n$b",
      { ' 1': 'Number', "it's": 'String.Heredoc', $b: 'Name.Variable' },
    ],
    [
      'go-mod',
      'a path may start like a keyword or a version',
      'require go.example/v2 v2.0.1',
      { 'go.example/v2': 'Name.Namespace', 'v2.0.1': 'Number' },
    ],
    ['requirements', 'a fragment is no comment', '-e a.zip#egg=b # c', { '#egg=b': 'String', '# c': 'Comment' }],
    [
      'meson',
      'a loop has no keyword argument',
      'foreach a : b\nf(c : 1)',
      { foreach: 'Keyword', ':': 'Punctuation', c: 'Name.Attribute' },
    ],
    ['just', 'an unclosed quote ends with its command', "a:\n  echo 'b\nd:", { d: 'Name.Function' }],
  ])('%s: %s', (language, _, code, pieces) => expectTypes(language, code, Object.entries(pieces)));
});
