import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

/** Each row is a title, some code, and pieces of it with their types. */
function cases(language, rows) {
  describe(language, () => {
    test.each(rows)('%s', (_, code, pieces) => expectTypes(language, code, Object.entries(pieces)));
  });
}

cases('dockerfile', [
  ['quotes in a comment', '# a "b" it\'s\nFROM c', { '# a "b" it\'s': 'Comment', FROM: 'Keyword' }],
  ['a hash in a string', 'ENV A="b # c"', { '"b # c"': 'String' }],
  [
    'an unclosed string ends with its instruction',
    'ENV A="b\nRUN echo "c\nUSER d',
    { RUN: 'Keyword', USER: 'Keyword' },
  ],
  [
    'a comment between continued lines',
    "RUN a \\\n # it's\n && cd b\nUSER c",
    { "# it's": 'Comment', cd: 'Name.Builtin', USER: 'Keyword' },
  ],
  [
    'the line goes on after a heredoc opener',
    'RUN cat <<A && cd "b"\nUSER c\nA\nCMD d',
    { cd: 'Name.Builtin', 'USER c': 'String.Heredoc', CMD: 'Keyword' },
  ],
  ['an indented terminator', 'COPY <<-A /b\n\tAB\n\tA\nUSER c', { AB: 'String.Heredoc', USER: 'Keyword' }],
  [
    'a heredoc alone is a script',
    'RUN <<A\ncd b # c\nA\nUSER d',
    { cd: 'Name.Builtin', '# c': 'Comment', USER: 'Keyword' },
  ],
  ['a script for another program', 'RUN <<A\n#!/bin/python\ncd = 1\nA', { 'cd = 1': 'String.Heredoc' }],
  ['shifts and quotes open no heredoc', 'RUN echo $((1 << n)) "a <<b" <<<c\nUSER d', { USER: 'Keyword' }],
  [
    'a copied heredoc is in the language of its file',
    'COPY <<A /b.nix\nlet\nA\nUSER c',
    { let: 'Keyword', USER: 'Keyword' },
  ],
  ['a test is no list', 'RUN [ "$a" = b ] && cd c', { cd: 'Name.Builtin' }],
  ['an escaped dollar', 'ENV A="\\$b $c"', { b: 'String.Double', $c: 'String.Interpol' }],
  ['the escape directive', '# escape=`\nCOPY a C:\\\nRUN b `\n user', { RUN: 'Keyword', user: 'Text' }],
]);

cases('makefile', [
  ['quotes in a comment', '# it\'s "a\nb: c', { '"a': 'Comment', b: 'Name.Function' }],
  ['a lone apostrophe', "A = it's # b", { "it's": 'Text', '# b': 'Comment' }],
  [
    'hashes in a recipe',
    'a:\n\techo "b # c" d#e # f',
    { '"b # c"': 'String', 'd#e': 'Name.Argument', '# f': 'Comment' },
  ],
  ['no escapes in single quotes', "a:\n\techo 'b\\' c", { "'b\\'": 'String', ' c': 'Name.Argument' }],
  [
    'nested references',
    'A = $(if $(B),(c),$(D)) e',
    { if: 'Name.Builtin', B: 'Name.Variable', D: 'Name.Variable', e: 'Text' },
  ],
  [
    'quotes around a reference in a call',
    "A = $(shell echo '$(B) c')",
    { '$(B)': 'String.Interpol', "c'": 'String.Single' },
  ],
  ['a directive in a definition', 'define a\nexport b\nendef', { export: 'Keyword', endef: 'Comment.Preproc' }],
  ['a colon in a reference', '$(A:.c=.o) b: c', { A: 'Name.Variable', b: 'Name.Function' }],
  ['an unclosed reference ends with its line', 'A = $(b\nc: d', { c: 'Name.Function' }],
  ['a recipe indented with spaces', 'a:\n    echo b: c', { echo: 'Name.Builtin' }],
]);

cases('cmake', [
  ['quotes in a comment', '# it\'s "a\nset(b)', { '"a': 'Comment', set: 'Name.Builtin' }],
  [
    'escaped quotes, hashes and dollars',
    `set("a\\" # \\\${b}" ON)`,
    { '#': 'String', '{b}': 'String.Double', ON: 'Keyword' },
  ],
  [
    'brackets end at their own count',
    'set([=[a]] " \\]]=] ON) #[[b\nc]] f()',
    { '" \\': 'String', ON: 'Keyword', c: 'Comment', f: 'Name' },
  ],
  ['nested references', `set(\${a\${b}c} d)`, { b: 'Name.Variable', c: 'Name.Variable', d: 'String' }],
  ['an unclosed command', 'set(a ...\nproject(b)', { project: 'Name.Builtin' }],
]);

cases('nix', [
  ['quotes in a comment', "# it's \"a\nb /* '' */ c", { b: 'Name', c: 'Name' }],
  [
    'strings in an interpolation',
    `"a \${f { b = "c \${d}"; }} e # x" g`,
    { f: 'Name', c: 'String', d: 'Name', 'e # x': 'String', g: 'Name' },
  ],
  [
    'escaped interpolations',
    `"\\\${a} $\${b}" '' ''\${c} ''' \\'' d`,
    { a: 'String', b: 'String', c: 'String', d: 'Name' },
  ],
  [
    'paths, division and updates',
    'a/b (c / d) e//f',
    { 'a/b': 'Literal', '/': 'Operator', '//': 'Operator', f: 'Name' },
  ],
]);
