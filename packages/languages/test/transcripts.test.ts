import { Registry, tokenize } from '@fencelight/core';
import { describe, expect, test, vi } from 'vitest';
import { Job } from '../../core/src/engine/job.js';
import { shellSession } from '../src/transcripts/shell-session.js';
import { expectTypes, tokensOf } from './support.js';

const PROMPT = 'Generic.Prompt';
const OUTPUT = 'Generic.Output';

/** A test for each row: what it shows, the code, pieces of it with their types, and any options. */
function cases(language, rows) {
  describe(language, () => {
    for (const [title, code, pieces, options] of rows) {
      test(title, () => expectTypes(language, code, Object.entries(pieces), options));
    }
  });
}

const valuesOf = (wanted, ...input) =>
  tokensOf(...input)
    .filter(({ type }) => type === wanted)
    .map(({ value }) => value);

cases('console', [
  ['an arrow is the prompt where there is no other', '❯ cd', { '❯': PROMPT, cd: 'Name.Builtin' }],
  [
    'secondary prompts continue an open command',
    '$ if a\n> then b\n> fi\n> c',
    { '>': PROMPT, ' then': 'Keyword', fi: 'Keyword', '> c': OUTPUT },
  ],
  ['a backslash continues a command', '$ a \\\n  "b"\n"c"', { '"b"': 'String', '"c"': OUTPUT }],
  ['a quote may close on a later line', "$ a 'b\nc'\nd", { "c'": 'String', d: OUTPUT }],
  ['an unclosed quote does not leak', "$ a 'b\nc\n$ cd 'e'", { c: OUTPUT, cd: 'Name.Builtin', "'e'": 'String' }],
  ['a quote or keyword in a comment or argument opens nothing', "$ echo if \\' # it's\n> a'", { "> a'": OUTPUT }],
  [
    'a heredoc holds what looks like prompts',
    '$ cat <<A |\nx\n$ b\n> c\nA\nnl\nd',
    { '$ b\n> c': 'String.Heredoc', nl: 'Name.Function', d: OUTPUT },
  ],
  [
    'a heredoc may have secondary prompts',
    '$ cat <<A\n> b\n> A\n> d',
    { '>': PROMPT, b: 'String.Heredoc', '> d': OUTPUT },
  ],
  ['a heredoc that never ends takes no command', '$ cat <<A\n$ cd', { cd: 'Name.Builtin' }],
  [
    'output is not taken for a prompt',
    '$ a\n# b\n% c\n> d\n  $ e\n100% f\n[ 5%] g\n/h # i\n5$ j',
    { '# b\n% c\n> d\n  $ e\n100% f\n[ 5%] g\n/h # i\n5$ j': OUTPUT },
  ],
  [
    'a bare sign is the prompt where there is no other',
    '# Be root\n# cd /',
    { '# Be root': OUTPUT, '#': PROMPT, cd: 'Name.Builtin' },
  ],
  ['a hash is a prompt after su', '$ sudo su\n# cd /', { '#': PROMPT }],
  [
    'prompt replaces the usual prompts',
    'a.* cd\n$ b',
    { 'a.*': PROMPT, cd: 'Name.Builtin', '$ b': OUTPUT },
    { prompt: 'a.* ' },
  ],
  [
    'language chooses the lexer and its continuation',
    '% Get-Item `\n -Force C:\\\nb',
    { '%': PROMPT, 'Get-Item': 'Name.Builtin', '-Force': 'Name.Attribute', b: OUTPUT },
    { prompt: '% ', language: 'powershell' },
  ],
  ['language may be any language', '$ f(\n None)\nb', { None: 'Keyword', b: OUTPUT }, { language: 'python' }],
]);

test('a prompt takes one blank', () => {
  const prompts = ['$ ', '(env) me@box:~/a$ ', '[me@box a]# ', 'me@mac a % ', 'bash-5.2# ', '/ # ', '~/a $ ', 'PS> '];
  expect(valuesOf(PROMPT, 'console', prompts.map((prompt) => `${prompt} a\n`).join(''))).toEqual(prompts);
  for (const prompt of ['%', '% ']) expect(valuesOf(PROMPT, 'console', '%  a', { prompt })).toEqual(['% ']);
});

test('commands that never finish take linear time', () => {
  for (const line of ['$ cat <<A\n', "$ a '\nb\n", '$ a (\nb\n']) {
    expect(valuesOf(PROMPT, 'console', line.repeat(20_000))).toHaveLength(20_000);
  }
});

cases('pwsh-session', [
  ['a string runs across secondary prompts', 'PS> "a\n>> b"\nc', { '>>': PROMPT, 'b"': 'String', c: OUTPUT }],
  ['a backslash continues nothing', 'PS> cd "C:\\"\n"b"', { '"b"': OUTPUT }],
  ['prompt replaces the usual prompts', 'λ Get-Item', { λ: PROMPT, 'Get-Item': 'Name.Builtin' }, { prompt: 'λ' }],
]);

cases('pycon', [
  ['a doctest may be indented', '    >>> None\n    b', { '>>>': PROMPT, None: 'Keyword', b: OUTPUT }],
  ['dots after output are output', '>>> a\nb\n... c', { '... c': OUTPUT }],
  ['an unclosed string does not leak', '>>> """a\n>>> None', { None: 'Keyword' }],
  [
    'a traceback ends at the next prompt',
    '>>> a\nTraceback (most recent call last):\nKeyError: 1\n>>> None',
    { Traceback: 'Generic.Traceback', KeyError: 'Generic.Error', None: 'Keyword' },
  ],
  ['print is a function by default', '>>> print(1)', { print: 'Name.Builtin' }],
  ['python3=False reads Python 2', '>>> print 10L', { print: 'Keyword', '10L': 'Number' }, { python3: false }],
]);

test('a syntax error starts with a traceback token', () => {
  expect(valuesOf('Generic.Traceback', 'pycon', '>>> (\n  File "<stdin>", line 1\n')).toEqual(['  File ']);
});

cases('pytb', [
  [
    'an open quote stays in its line',
    '  File "a", line 1\n    x = """\nKeyError: b',
    { '"""': 'String', KeyError: 'Generic.Error' },
  ],
]);

cases('jlcon', [
  ['indented lines continue an entry', 'julia> begin\n\n       end\n 1', { end: 'Keyword', ' 1': OUTPUT }],
  ['an unclosed string does not leak', 'julia> "a\njulia> using B', { using: 'Keyword' }],
  [
    'each mode has its prompt',
    '(a) pkg> st\nhelp?> b\nshell> cd',
    { '(a) pkg>': PROMPT, 'help?>': PROMPT, cd: 'Name.Builtin' },
  ],
  [
    'an error runs to the next prompt',
    'julia> a\nERROR: b\n [1] c\njulia> d',
    { 'ERROR: b\n [1] c': 'Generic.Error', 'julia>': PROMPT },
  ],
  ['a script doctest is code and then output', 'using A\n\n# output\n\n"b"', { using: 'Keyword', '"b"': OUTPUT }],
]);

test.each([
  ['9;4;3;2;1;101;32', 'Generic.Ansi.Green.BgBrightRed.Bold.Dim.Italic.Underline.Strike'],
  ['1;2;31;22', 'Generic.Ansi.Red'],
  ['31;41;39;49', 'Text'],
  ['1;', 'Text'],
  ['38;5;9;1', 'Generic.Ansi.BrightRed.Bold'],
  ['38;5;21', 'Generic.Ansi.Blue'],
  ['48;5;232', 'Generic.Ansi.BgBlack'],
  ['38;2;0;190;0;4', 'Generic.Ansi.Green.Underline'],
  ['38:2::250:250:250', 'Generic.Ansi.BrightWhite'],
  ['58;5;1', 'Text'],
  ['38;5', 'Text'],
  ['38;5;99999999999999999999999', 'Text'],
])('ansi reads %s as %s', (codes, type) => {
  expect(tokensOf('ansi', `\x1b[${codes}ma`).map((token) => token.type)).toEqual(['Generic.Ansi.Escape', type]);
});

cases('console', [
  ['an environment may stand before any sign', '> a\n(env)> cd\n(env) > a "b"', { '(env)>': PROMPT, '"b"': 'String' }],
  ['such a prompt may follow the usual ones', '$ a\n(env)> cd\n(b) c', { '(env)>': PROMPT, '(b) c': OUTPUT }],
  [
    'a session may be indented',
    '  me@box:~$ cd\n  b\n  $ if a\n  > fi',
    { cd: 'Name.Builtin', '  b': OUTPUT, fi: 'Keyword' },
  ],
  ['so may the end of its heredoc', '  $ cat <<A\n  b\n  A\n  c', { b: 'String.Heredoc', '  c': OUTPUT }],
  ['so may one with a bare sign', '  % cd\n  b', { cd: 'Name.Builtin', b: OUTPUT }],
  ['backticks may close on a later line', '$ a `b\ncd`\ne', { cd: 'Name.Builtin', e: OUTPUT }],
  ['a closed case leaves nothing open', '$ (case a in b) c;; esac)\n> d', { '> d': OUTPUT }],
  [
    'Windows prompts have their own languages',
    'PS> Get-Item `\n -Force\nC:\\> rem a',
    { '-Force': 'Name.Attribute', 'rem a': 'Comment' },
  ],
]);

cases('jlcon', [
  [
    'a session may be indented',
    '    julia> begin\n           end\n       1\n    ERROR: a',
    { 'julia>': PROMPT, end: 'Keyword', ' 1': OUTPUT, 'ERROR: a': 'Generic.Error' },
  ],
]);

cases('psql', [
  ['a quote in output opens nothing', "a=> select 1;\n O'b\na=> select 2;", { "O'b": OUTPUT, select: 'Keyword' }],
  ['a string runs across prompts', "a=# select 'b\na'# c';\nd", { "a'#": PROMPT, "c'": 'String', d: OUTPUT }],
  ['a statement runs to its semicolon', '=> select\nfrom b;\nfrom', { from: 'Keyword', '\nfrom': OUTPUT }],
  [
    'a prompt may name its host, or lack its blank',
    'a@b:1 c=> select;\nd=#select;',
    { 'a@b:1 c=>': PROMPT, 'd=#': PROMPT },
  ],
  ['a body holds semicolons', 'a=# do $$\nbegin null;\nend $$;\nDO', { end: 'Keyword', DO: OUTPUT }],
  ['a backslash command needs no semicolon', 'a=# \\sf b\nselect 1;', { 'select 1;': OUTPUT }],
  ['a text without prompts is a script', 'select $$a$$;', { select: 'Keyword', $$a$$: 'String' }],
]);

cases('sqlite3', [
  ['a dot command needs no semicolon', 'sqlite> .schema\nCREATE TABLE a(b);', { 'CREATE TABLE a(b);': OUTPUT }],
  [
    'a session may be indented',
    '  sqlite> select\n     ...> null;\n  a',
    { '...>': PROMPT, null: 'Keyword', ' a': OUTPUT },
  ],
  ['a text without prompts is a script', 'select 1;', { select: 'Keyword' }],
]);

describe('work grows as the text does', () => {
  /** What the engine counts as read ahead, which includes all that the callbacks preview. */
  function work(language, code) {
    const waste = vi.spyOn(Job.prototype, 'waste');
    try {
      const tokens = tokensOf(language, code);
      // Past its allowance the engine would cut the work short, and hide the growth.
      expect(waste.mock.contexts.some((job) => job.shortSighted)).toBe(false);
      return waste.mock.calls.reduce((sum, [characters]) => sum + characters, tokens.length);
    } finally {
      waste.mockRestore();
    }
  }

  test.each([
    ['console', '$ a \\\n', 'b \\\n'],
    ['console', '$ a \\\n', '> b \\\n'],
    ['console', '$ if a\n', '> b\n'],
    ['console', '$ a "\n', 'b\n'],
    ['console', '', '$ a (\nb\n'],
    ['console', '', '$ cat <<A\n'],
    ['console', '', '$ cat <<A\n$ b\n$ c\nA\n'],
    ['console', '', 'no prompt\n'],
    ['pwsh-session', 'PS> a |\n', 'b |\n'],
    ['pycon', '>>> (\n', '... a,\n'],
    ['pycon', '>>> a\n', 'Traceback (\n'],
    ['jlcon', 'julia> a\n', '\n'],
    ['psql', 'a=# select\n', 'b,\n'],
    ['sqlite3', '', 'sqlite> select\nb\n'],
  ])('%s: %j, then %j repeated', (language, first, line) => {
    const [small, large] = [200, 1600].map((count) => work(language, first + line.repeat(count)));
    expect(large / small).toBeLessThan(10);
  });
});

test('without the lexer of a Windows shell, its commands are plain', () => {
  const { text, tokens } = tokenize('PS> a\nb', shellSession, Registry.of([shellSession]));
  expect([...tokens.tokens(text)].map(({ type }) => type)).toEqual([PROMPT, 'Text', OUTPUT]);
});
