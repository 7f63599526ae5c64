import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

describe('python', () => {
  test('a doubled brace in a raw f-string opens no field', () => {
    expectTypes('python', 'p = rf"\\w{{\\d {n} x"  # c', [
      ['\\d', 'String'],
      ['n', 'Name'],
      ['x"', 'String'],
      ['# c', 'Comment'],
    ]);
  });

  test.each(['f"a {b', 'f"a {b"', 'f"a {g(b[1', 'f"a {b  '])(
    'a field left open ends before a statement: %s',
    (open) => {
      expectTypes('python', `x = ${open}\ndef h(): return "s"  # c`, [
        [':', 'Punctuation'],
        ['"s"', 'String'],
        ['# c', 'Comment'],
      ]);
    },
  );

  test('an argument on a line of its own leaves a field open', () => {
    expectTypes('python', 'f"""{g(\n    a = 1,\n)} z"""', [
      ['a', 'Name'],
      ['1', 'Number'],
      ['}', 'String.Interpol'],
    ]);
  });

  test('a field left open ends before an assignment', () => {
    expectTypes('python', 'f"a {b\nc = lambda: 2', [['2', 'Number']]);
  });

  test('a field may hold a comment and span lines', () => {
    expectTypes('python', 'f"a {b  # c }" d\n + e} z"', [
      ['# c }" d', 'Comment'],
      ['e', 'Name'],
      ['z"', 'String'],
    ]);
  });

  test('an unclosed string ends with its line', () => {
    expectTypes('python', 'a = "open\nimport b', [
      ['"open', 'String'],
      ['import', 'Keyword.Namespace'],
    ]);
  });
});

describe('ruby', () => {
  test('a slash after a value divides', () => {
    expectTypes('ruby', 'a = b[k] / c # d\ne = f(1)/2 + @g /3\nh = "#{i / 4}" / 5', [
      ['/', 'Operator'],
      ['# d', 'Comment'],
      ['2', 'Number'],
      ['3', 'Number'],
      ['4', 'Number'],
      ['5', 'Number'],
    ]);
  });

  test('a slash before a value opens a regex', () => {
    expectTypes('ruby', 'puts /a b/\nwhen / c/i then x = /#d/', [
      ['/a b/', 'String.Regex'],
      ['/ c/i', 'String.Regex'],
      ['/#d/', 'String.Regex'],
    ]);
  });

  test('interpolations nest, and an escaped one is text', () => {
    expectTypes('ruby', '"a #{f("b #{{ c: 1 }}")} \\#{d}" + 2', [
      ['f', 'Name'],
      ['b', 'String'],
      ['1', 'Number'],
      ['{d}"', 'String'],
      ['2', 'Number'],
    ]);
  });

  test('the line of a heredoc opener stays code', () => {
    expectTypes('ruby', "f(<<~A, <<-'B', 1) # c\n  it's #{2}\n  A\n  #{x} A\n  B\nend", [
      ['1', 'Number'],
      ['# c', 'Comment'],
      ["it's", 'String'],
      ['2', 'Number'],
      ['#{x} A', 'String.Heredoc'],
      ['end', 'Keyword'],
    ]);
  });

  test('a plain heredoc ends only at the margin', () => {
    expectTypes('ruby', 'x = <<A\n A\nb\nA\n1', [
      ['b', 'String.Heredoc'],
      ['1', 'Number'],
    ]);
  });

  test('a shift opens no heredoc', () => {
    expectTypes('ruby', 'class <<self\nlist <<item\n1<<BITS\nend', [
      ['self', 'Name.Builtin'],
      ['item', 'Name'],
      ['end', 'Keyword'],
    ]);
  });

  test('percent literals nest their brackets and take any delimiter', () => {
    expectTypes('ruby', "%w(a (b) #c) + %q!d'! + %r{e{1}/}x + 2", [
      ['#c)', 'String'],
      ["d'!", 'String'],
      ['/}x', 'String.Regex'],
      ['2', 'Number'],
    ]);
  });

  test('a percent sign after a value is an operator', () => {
    expectTypes('ruby', '"%d" %[1] + n%w(2)', [
      ['1', 'Number'],
      ['2', 'Number'],
    ]);
  });

  test('symbols, labels and characters are told from the conditional', () => {
    expectTypes('ruby', 'f(if: :a?, b: c ? ?" : A::B)', [
      ['if', 'String.Symbol'],
      [':a?', 'String.Symbol'],
      ['?"', 'String.Char'],
      ['B', 'Name.Constant'],
    ]);
  });

  test('a keyword after a dot is a method', () => {
    expectTypes('ruby', 'a.class..b.end', [
      ['class', 'Name'],
      ['end', 'Name'],
    ]);
  });

  test('comments and strings hide each other', () => {
    expectTypes('ruby', "# it's\n'# a\\\\' + 0xff_ff + 1_0.2_5e1\n=begin\n\"\n=end\nnil", [
      ["# it's", 'Comment'],
      ['# a', 'String'],
      ['0xff_ff', 'Number'],
      ['1_0.2_5e1', 'Number'],
      ['"', 'Comment'],
      ['nil', 'Keyword'],
    ]);
  });
});

describe('perl', () => {
  test('a slash after a value divides', () => {
    expectTypes('perl', '$h{a} / 2; $b /3/ $c; $i++ / 4; f()\n  // 5; # d', [
      ['2', 'Number'],
      ['3', 'Number'],
      ['4', 'Number'],
      ['5', 'Number'],
      ['# d', 'Comment'],
    ]);
  });

  test('an operator may stand on a line of its own', () => {
    expectTypes('perl', 'f()\n  /\n  $a + 1', [['1', 'Number']]);
  });

  test('a slash before a value opens a pattern', () => {
    expectTypes('perl', 'split / a/; ok /#b/; $c =~ /"/i; 1', [
      ['/ a/', 'String.Regex'],
      ['/#b/', 'String.Regex'],
      ['/"/i', 'String.Regex'],
      ['1', 'Number'],
    ]);
  });

  test('quote-like operators take any delimiter', () => {
    expectTypes('perl', 'q#a#; qq{b{c}d}; s,e,f,g; s(h) # i\n [j]x; y!k!l!; 1', [
      ['q#a#', 'String'],
      ['d}', 'String'],
      ['f,g', 'String'],
      ['# i', 'Comment'],
      ['[j]x', 'String'],
      ['l!', 'String'],
      ['1', 'Number'],
    ]);
  });

  test('a key or a method is no quote-like operator', () => {
    expectTypes('perl', '$h{s} + 1; (y => 2); $o->q(3); -s $f, 4', [
      ['1', 'Number'],
      ['2', 'Number'],
      ['3', 'Number'],
      ['4', 'Number'],
    ]);
  });

  test('the line of a heredoc opener stays code', () => {
    expectTypes('perl', "f(<<A, <<~'B', 1); # c\nit's $d\nA\n  $e\n  B\nmy", [
      ['1', 'Number'],
      ['# c', 'Comment'],
      ["it's", 'String'],
      ['$d', 'String.Interpol'],
      ['$e', 'String.Heredoc'],
      ['my', 'Keyword'],
    ]);
  });

  test("a heredoc's marker may start with blanks", () => {
    expectTypes('perl', 'print <<"  END";\nEND\n  END\nmy', [
      ['END"', 'String.Delimiter'],
      ['END', 'String.Heredoc'],
      ['my', 'Keyword'],
    ]);
  });

  test('punctuation variables open nothing', () => {
    expectTypes('perl', '$#a + $#{b} + $" + $\' + 1_000; # c', [
      ['$#a', 'Name.Variable'],
      ['1_000', 'Number'],
      ['# c', 'Comment'],
    ]);
  });

  test('an escaped sigil is text', () => {
    expectTypes('perl', '"\\$a # b" . 1', [
      ['a # b"', 'String.Double'],
      ['1', 'Number'],
    ]);
  });

  test('POD is a comment, after the code too', () => {
    expectTypes('perl', "=pod\nit's\n=cut\nmy\n__END__\n\n=head1 A", [
      ["it's", 'Comment'],
      ['my', 'Keyword'],
      ['=head1 A', 'Comment.Multiline'],
    ]);
  });
});

describe('lua', () => {
  test('long brackets close at their own level', () => {
    expectTypes('lua', 'a = [=[ ]] \\]=] + 1 --[==[ "\n]] ]==] + 2', [
      [']] \\]=]', 'String'],
      ['1', 'Number'],
      [']] ]==]', 'Comment'],
      ['2', 'Number'],
    ]);
  });

  test('comments and strings hide each other', () => {
    expectTypes('lua', 'a = "--b" .. 1 -- it\'s\nreturn', [
      ['"--b"', 'String'],
      ['1', 'Number'],
      ["-- it's", 'Comment'],
      ['return', 'Keyword'],
    ]);
  });

  test('an unclosed string ends with its line', () => {
    expectTypes('lua', 'a = "b\nreturn', [['return', 'Keyword']]);
  });

  test('the standard library is built in', () => {
    expectTypes('lua', 'print(os.time(), os.mine)', [
      ['print', 'Name.Builtin'],
      ['os.time', 'Name.Builtin'],
      ['mine', 'Name.Property'],
    ]);
  });

  test('func_name_highlighting turns that off', () => {
    expectTypes(
      'lua',
      'print(os.time())',
      [
        ['print', 'Name.Function'],
        ['time', 'Name.Function'],
      ],
      { func_name_highlighting: false },
    );
  });

  test('disabled_modules turns it off by module', () => {
    expectTypes(
      'lua',
      'print(os.time(), io.read())',
      [
        ['print', 'Name.Function'],
        ['time', 'Name.Function'],
        ['io.read', 'Name.Builtin'],
      ],
      { disabled_modules: ['basic', 'os'] },
    );
  });
});

describe('vim', () => {
  test('a quote is a comment unless it closes', () => {
    expectTypes('vim', '" a "b"\nlet c = "d # e" " it\'s\necho 1', [
      ['" a "b"', 'Comment'],
      ['"d # e"', 'String'],
      ['" it\'s', 'Comment'],
      ['1', 'Number'],
    ]);
  });

  test('a backslash is no escape between apostrophes', () => {
    expectTypes('vim', "let a = 'b\\' . 1", [
      ["'b\\'", 'String'],
      ['1', 'Number'],
    ]);
  });

  test('a mapping holds no strings or comments', () => {
    expectTypes('vim', 'nmap <C-y> "+y\nset list', [
      ['<C-y>', 'Name.Constant'],
      ['"+y', 'Text'],
      ['set', 'Keyword'],
    ]);
  });

  test('a slash divides in an expression and delimits after a command', () => {
    expectTypes('vim', 'let a = b / 2\ng/"/s/c/d/', [
      ['2', 'Number'],
      ['/"/', 'String.Regex'],
      ['/c/d/', 'String.Regex'],
    ]);
  });

  test('a heredoc runs to its marker', () => {
    expectTypes('vim', 'let a =<< trim END\n  " b\n  END\npython3 << EOF\nimport c\nEOF\nendif', [
      ['" b', 'String.Heredoc'],
      ['import', 'Keyword.Namespace'],
      ['EOF', 'String.Delimiter'],
      ['endif', 'Keyword'],
    ]);
  });

  test('Vim9 has hash comments, bare calls and interpolation', () => {
    expectTypes('vim', '# a\nb#c(1) # d\necho $"{2} {{e}}"', [
      ['# a', 'Comment'],
      ['b#c', 'Name.Function'],
      ['# d', 'Comment'],
      ['2', 'Number'],
      ['e}}"', 'String'],
    ]);
  });
});

describe('ruby, where an operator and a literal start alike', () => {
  test.each([
    ['print <<html\n# a\nhtml', '# a', 'String.Heredoc'],
    ['print<<HTML\n# a\nHTML', '# a', 'String.Heredoc'],
    ["run(<<'a b')\n# a\na b", '# a', 'String.Heredoc'],
    ['list <<item', 'item', 'Name'],
    ['word.split //', '//', 'String.Regex'],
    ['word.split / /', '/ /', 'String.Regex'],
    ['word.split /=/', '/=/', 'String.Regex'],
    ['word.split / +/', '/ +/', 'String.Regex'],
    ['check / b c/, text', '/ b c/', 'String.Regex'],
    ['check /\n  \\d+ b\n/x, text', '\\d+ b', 'String.Regex'],
    ['check /a\n  b/mx', 'b/mx', 'String.Regex'],
    ['a = b /\n  2\nc = d / 3', '2', 'Number'],
    ['a = b / 2 / c', '2', 'Number'],
    ['a /= 2', '2', 'Number'],
  ])('%j', (code, piece, type) => {
    expectTypes('ruby', `${code}\nreturn`, [
      [piece, type],
      ['return', 'Keyword'],
    ]);
  });
});

test.each([
  [
    'vim',
    'let a = "b\n  "\\ c\n  \\ d" . \'e\n  \\f\'\ncall G()',
    [
      ['d"', 'String'],
      ["f'", 'String'],
      ['call', 'Keyword'],
    ],
  ],
  [
    'vim',
    'if "a" is "b" "c "d"\nendif " e "f"',
    [
      ['"a"', 'String'],
      ['"b"', 'String'],
      ['"c "d"', 'Comment'],
      ['" e "f"', 'Comment'],
    ],
  ],
  [
    'vim',
    'echo a "b" "c"\nfor d in "e"',
    [
      ['"b" "c"', 'String'],
      ['"e"', 'String'],
    ],
  ],
])('%s reads %j', (language, code, pieces) => expectTypes(language, code, pieces));

test('vim cannot hold a section sign', () => expectTypes('vim', 'call F(a, § b)', [['§', 'Error']]));
