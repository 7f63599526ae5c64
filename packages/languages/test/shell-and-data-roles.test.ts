import { test } from 'vitest';
import { expectTypes } from './support.js';

test.each([
  [
    'bash',
    'git log -n 3 --format=short a-b',
    { git: 'Name.Function', log: 'Name.Argument', '-n': 'Name.Option', ' 3': 'Number' },
  ],
  ['bash', 'git log --format=short a-b', { '--format': 'Name.Option', short: 'Name.Option', 'a-b': 'Name.Argument' }],
  ['bash', 'tar -c \\\n  --gzip | 7z a', { '--gzip': 'Name.Option', '7z': 'Name.Function' }],
  [
    'bash',
    'export -n A B=c',
    { export: 'Name.Builtin.Modifier', '-n': 'Name.Option', A: 'Name.Variable', c: 'Name.Argument' },
  ],
  ['bash', '[ -f a ] && ls -f', { '-f': 'Operator.Word', a: 'Text', ls: 'Name.Function', ' -f': 'Name.Option' }],
  ['bash', '[ -f a\nls', { ls: 'Name.Function' }],
  ['console', '$ ls -l b\n-rw c', { '-l': 'Name.Option', b: 'Name.Argument', '-rw c': 'Generic.Output' }],
  [
    'console',
    "$ cat <<EOF>>log\nit's\nEOF\nout\n",
    { log: 'Name.Argument', "it's": 'String.Heredoc', out: 'Generic.Output' },
  ],
  [
    'powershell',
    'Get-Item -Path x --all; $b.Size',
    { '-Path': 'Name.Attribute.Option', x: 'Name.Argument', '--all': 'Name.Option', Size: 'Name.Property' },
  ],
  ['batch', 'xcopy /s b\necho /q c', { '/s': 'Name.Option', b: 'Name.Argument', '/q c': 'Text' }],
  [
    'dockerfile',
    'RUN --network=none apk add -q',
    { '--network': 'Name.Attribute.Option', add: 'Name.Argument', '-q': 'Name.Option' },
  ],
  [
    'makefile',
    'a:\n\t@X=y cc -o done && rm `ls`',
    {
      X: 'Name.Variable',
      cc: 'Name.Function',
      '-o': 'Name.Option',
      done: 'Name.Argument',
      rm: 'Name.Function',
      ls: 'Name.Function',
    },
  ],
  [
    'makefile',
    'a:\n\tif true; then chmod 755 b; fi',
    { if: 'Keyword', ' then': 'Keyword', chmod: 'Name.Function', ' 755': 'Name.Argument', fi: 'Keyword' },
  ],
  ['makefile', "A = $(shell py -c 'f(g())') # c", { "'f(g())'": 'String', '# c': 'Comment' }],
  [
    'makefile',
    'define A\n$(1)_B = c\nendef\n!IF 1\n',
    { _B: 'Name.Variable', endef: 'Comment.Preproc', '!IF 1': 'Comment.Preproc' },
  ],
  [
    'json',
    '{"a\\n": "b\\u00e9"}',
    { '"a\\n"': 'Name.Tag.Key', '"b': 'String.Double', '\\u00e9': 'String.Double.Escape' },
  ],
  ['yaml', 'a: [b]', { a: 'Name.Tag', b: 'Name.Variable.Value' }],
  ['toml', '[a]\nb = { c = 1 }', { '[': 'Keyword.Bracket', b: 'Name.Key', c: 'Name.Key' }],
  [
    'sql',
    'select count(t.x), [y] default',
    { count: 'Keyword.Call', t: 'Name.Object', x: 'Name.Property', y: 'Name.Bracket', default: 'Keyword.Modifier' },
  ],
  ['graphql', '{ f(a: 1) { b } }', { a: 'Name.Label.Parameter', b: 'Name.Property' }],
  ['protobuf', 'a.Boat b = 1 [default = RED];', { 'a.Boat': 'Name.Class', b: 'Name.Attribute' }],
  ['nix', '{ a = b.c; }', { a: 'String.Symbol.Key', c: 'Name.Property' }],
  [
    'markdown',
    'a <!-- b\n\n# c\n<!-- d\n\ne --> f <!-- g\nh -->',
    { b: 'Text', '# c': 'Generic.Heading', e: 'Comment', f: 'Text', h: 'Comment' },
  ],
  ['html', '<!--><b>', { '<!-->': 'Comment', b: 'Name.Tag' }],
  ['markdown', '[![a](b)](c)\n\n[d]: <e f>', { '[![': 'Punctuation', '<e f>': 'Name.Attribute' }],
  ['html', '<script><!--\nf("a")\n//--></script>', { '<!--': 'Comment', '"a"': 'String', '//-->': 'Comment' }],
  ['html', '<?php $a->b ?><i>', { 'b ?>': 'Comment.Preproc', i: 'Name.Tag' }],
  ['html', '<a b="c">', { '<': 'Punctuation.Tag', '=': 'Operator.Tag', '>': 'Punctuation.Tag' }],
  ['html', '<a b="c>\n<i d="e" f="g">\n<p h="j">', { '"g"': 'String', p: 'Name.Tag', h: 'Name.Attribute' }],
  ...['css', 'scss', 'sass', 'less'].map((language) => [
    language,
    '.a#b:hover {\n  margin: 1px auto;\n}',
    {
      '.': 'Punctuation.Selector',
      a: 'Name.Class.Selector',
      b: 'Name.Namespace.Selector',
      hover: 'Name.Decorator.Selector',
      margin: 'Keyword.Pseudo.Property',
      px: 'Keyword.Type.Unit',
      auto: 'Keyword.Constant.Value',
    },
  ]),
])('%s: %j', (language, code, pieces) => {
  expectTypes(language, code, Object.entries(pieces));
});
