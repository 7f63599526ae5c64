import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

/** A test for each row: what it shows, the code, and pieces of it with their types. */
function cases(language, rows) {
  describe(language, () => {
    test.each(rows)('%s', (_, code, pieces) => expectTypes(language, code, Object.entries(pieces)));
  });
}

cases('bash', [
  [
    'the line of a heredoc opener is code',
    "cat <<A | nl\nit's # so\nA\nls # c",
    { nl: 'Name.Function', "it's # so": 'String.Heredoc', '# c': 'Comment' },
  ],
  [
    'two heredocs follow in order',
    "cat <<A <<'B'\nB\nA\n$x\nB\nfi",
    { '\nB': 'String.Heredoc', $x: 'String.Heredoc', fi: 'Keyword' },
  ],
  [
    'only <<- takes an indented terminator',
    'cat <<A\n A\nif\nA\ncat <<-B\n\tB\nfi',
    { if: 'String.Heredoc', fi: 'Keyword' },
  ],
  [
    'a heredoc may stand in a quoted substitution',
    'x="$(cat <<\'A\'\n")\nA\n)"; fi',
    { '")': 'String.Heredoc', fi: 'Keyword' },
  ],
  [
    'a shift, a here-string and a placeholder open no heredoc',
    'echo $((1 << n)) <<< a <<name>>\nfi',
    { fi: 'Keyword' },
  ],
  [
    'a hash inside a word starts no comment',
    'echo $((16#ff)) a#b $# "#d" # e',
    { '16#ff': 'Number', 'a#b': 'Name.Argument', '$#': 'Name.Variable', '#d': 'String', '# e': 'Comment' },
  ],
  ['a quote in a comment opens nothing', "# it's\nfi", { fi: 'Keyword' }],
  [
    'a backslash escapes nothing between single quotes',
    "echo 'a\\'; fi; echo $'\\' b'",
    { fi: 'Keyword', b: 'String' },
  ],
  [
    'substitutions nest in strings',
    'echo "a $(id "b $(pwd)") z" y',
    { id: 'Name.Function', pwd: 'Name.Builtin', 'z"': 'String', y: 'Name.Argument' },
  ],
  ['an escaped marker expands nothing', 'echo "\\$(id) \\" z"', { '(id)': 'String', 'z"': 'String' }],
  [
    'keywords and builtins need command position',
    'git done test; done.sh; A=b test',
    { done: 'Name.Argument', test: 'Name.Argument', 'done.sh': 'Name.Function', ' test': 'Name.Builtin' },
  ],
  [
    'a case pattern closes no substitution',
    'echo "$(case a in if) pwd;; esac) z"',
    { if: 'Name.Argument', pwd: 'Name.Builtin', esac: 'Keyword', 'z"': 'String' },
  ],
  ['a prompt is followed by a command', '$ cd src', { $: 'Generic.Prompt', cd: 'Name.Builtin' }],
  ['sloppy lines leave no state behind', `${'a (b\n[[ c\n'.repeat(1100)}fi`, { fi: 'Keyword' }],
]);

cases('powershell', [
  ['a redirection after ps is no prompt', 'ps a > b', { ps: 'Name.Builtin' }],
  ['a dot after a bracket needs no member', 'a (b). c', { c: 'Name.Argument' }],
  ['a backslash escapes nothing', '$a = "C:\\"; if ($a) {}', { '"C:\\"': 'String', if: 'Keyword' }],
  ['an escaped quote opens no string', 'echo `"a\nif ($b) {}', { if: 'Keyword' }],
  ['a doubled quote stays inside', `"a""b" + 'c''d' # e`, { '"a""b"': 'String', "'c''d'": 'String', '# e': 'Comment' }],
  [
    'subexpressions nest in strings',
    '"a $(f ("b $($c)")) z" # d',
    { $c: 'Name.Variable', 'z"': 'String', '# d': 'Comment' },
  ],
  ['an escaped marker expands nothing', '"`$(a) # z"', { '(a) # z"': 'String.Double' }],
  [
    'a here-string ends only at the start of a line',
    '@"\n a "@ b\n"@\n@\'\n c \'@ $d\n\'@\nif',
    { b: 'String', $d: 'String.Heredoc', if: 'Keyword' },
  ],
  ['block comments hold quotes and do not nest', "<# it's <# #> if", { "it's": 'Comment', if: 'Keyword' }],
  [
    'arguments, keys and members are not keywords',
    'git switch a#b\n@{ End = $x.Process }',
    { switch: 'Name.Argument', 'a#b': 'Name.Argument', End: 'Name', Process: 'Name' },
  ],
  [
    'numbers take suffixes',
    '0x1Fu + 1.5e3 + 20MB',
    { '0x1Fu': 'Number.Hex', '1.5e3': 'Number.Float', '20MB': 'Number' },
  ],
  ['an index is not a type', '[int[]]$a[$i]', { '[int[]]': 'Name.Constant', '[': 'Punctuation' }],
  [
    'a prompt is followed by a command',
    'PS C:\\a b> Get-Item',
    { 'PS C:\\a b>': 'Generic.Prompt', 'Get-Item': 'Name.Builtin' },
  ],
]);

cases('batch', [
  ['a redirection after a path is no prompt', 'C:\\a.exe 2>log', { 'a.exe': 'Name.Function' }],
  ['a backslash escapes nothing', 'cd "C:\\" & goto end', { '"C:\\"': 'String', goto: 'Keyword', end: 'Name.Label' }],
  ['an unclosed string ends with its line', 'echo "a\ngoto b', { goto: 'Keyword' }],
  ['an escaped quote opens no string', 'echo ^"a & goto b', { goto: 'Keyword' }],
  [
    'rem needs command position',
    'echo rem "::" & rem it"s\nremove',
    { rem: 'Text', '"::"': 'String', 'rem it"s': 'Comment', remove: 'Name' },
  ],
  ['a command follows a condition', 'if not %a% == b goto c', { '%a%': 'Name.Variable', b: 'Text', goto: 'Keyword' }],
  [
    'a doubled percent sign opens no variable',
    'echo 5%% of %n%',
    { '%%': 'String.Escape', of: 'Text', '%n%': 'Name.Variable' },
  ],
]);

cases('bash', [
  [
    'a redirection may follow the marker of a heredoc at once',
    'cat <<A>>log\n# a\nA\ncat <<B> out\n# b\nB\nfi',
    { log: 'Name.Argument', '# a': 'String.Heredoc', '# b': 'String.Heredoc', fi: 'Keyword' },
  ],
  [
    'a placeholder in double brackets is no heredoc',
    'curl <<host>>/a\n# c',
    { '<<host>>': 'Name.Argument', '# c': 'Comment' },
  ],
]);

cases('bash', [
  [
    'a prompt may name the user, the host or an environment',
    "[nix-shell]$ make\nit's built\nme@box:~/src$ tar x\n(venv) $ pip list",
    {
      '[nix-shell]$': 'Generic.Prompt',
      make: 'Name.Function',
      'me@box:~/src$': 'Generic.Prompt',
      tar: 'Name.Function',
      '(venv) $': 'Generic.Prompt',
      pip: 'Name.Function',
    },
  ],
]);
