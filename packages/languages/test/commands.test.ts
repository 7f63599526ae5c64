import { cases } from './support.js';

cases('awk', [
  [
    'a slash after a value divides',
    'x = a[1] / 2 + $1 / n++ / 4',
    { '/': 'Operator', ' 2': 'Number', n: 'Name', ' 4': 'Number' },
  ],
  [
    'a slash after a keyword or a line opens a pattern',
    'print /a"/\nx\n/[/]#/ { b }',
    { '/a"/': 'String.Regex', '/[/]#/': 'String.Regex', b: 'Name' },
  ],
  ['an empty regular expression', 'split(a, b, //)', { '//': 'String.Regex' }],
]);

cases('tcl', [
  ['a comment stands only where a command does', 'puts #a ;# b', { '#a': 'Text', '# b': 'Comment' }],
  ['a keyword is one only as a command', 'lappend set [set x]', { set: 'Text', '[set': 'Keyword' }],
  ['a string holds commands with strings', 'puts "a [f "b"] c" 1', { '"b"': 'String', 'c"': 'String', ' 1': 'Number' }],
  ['a quote in a pattern opens nothing', 'regexp {"(.)} $a\nset b', { $a: 'Name.Variable', set: 'Keyword' }],
  [
    'a lone quote in braces',
    'string map {" &quot;} $a\nset b {x{2}"}\nif',
    { $a: 'Name.Variable', set: 'Keyword', if: 'Keyword' },
  ],
]);

cases('jq', [
  [
    'strings nest',
    '"a \\(f("b" | (.c))) d" # e',
    { '"b"': 'String', '.c': 'Name.Property', 'd"': 'String', '# e': 'Comment' },
  ],
  ['a field may be named as a keyword is', '{if: .end}', { if: 'Name.Property', '.end': 'Name.Property' }],
]);

cases('fish', [
  [
    'a keyword is one only as a command',
    'echo end; and not grep x',
    { end: 'Text', 'and not': 'Keyword', grep: 'Name.Function' },
  ],
  ['a comment does not end a continued command', 'ls \\\n# a\n  end', { '# a': 'Comment', end: 'Text' }],
  ['a single quote can be escaped', "echo 'a\\'b' $c", { "'a\\'b'": 'String', $c: 'Name.Variable' }],
]);

cases('nushell', [
  ['a raw string ends at as many hashes', "r##'a'# b'## | get x", { "b'##": 'String', get: 'Name.Builtin' }],
  ['the items of a list are no commands', '[\n  ls\n] | sort', { ls: 'Text', sort: 'Name.Builtin' }],
  [
    'a loop has one variable',
    'for n in 1..3 {}',
    { ' n': 'Name.Variable', in: 'Keyword', ' 1': 'Number', '..': 'Operator' },
  ],
]);
