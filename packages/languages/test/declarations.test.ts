import { expect, test } from 'vitest';
import { cases, tokensOf } from './support.js';

cases('c', [
  [
    'the fields of a struct',
    'typedef struct {\n  int size, flags : 2;\n  char *data[8];\n  void (*free)(void *it);\n} buffer;\nint count;',
    {
      size: 'Name.Property.Field',
      flags: 'Name.Property.Field',
      data: 'Name.Property.Field',
      free: 'Name.Property.Field',
      it: 'Name.Parameter',
      buffer: 'Name.Class',
    },
  ],
]);

cases('cpp', [
  [
    'the fields of a class, among its methods',
    'class Queue : public Base {\n public:\n  bool has(int key) const { int at = key; }\n  size_t used_ = 0;\n  Node* head_;\n};',
    { has: 'Name.Function', key: 'Name.Parameter', used_: 'Name.Property.Field', head_: 'Name.Property.Field' },
  ],
]);

cases('hlsl', [
  [
    'a field and its semantic',
    'struct In { float2 uv : TEXCOORD0; };',
    { uv: 'Name.Property', TEXCOORD0: 'Name.Decorator' },
  ],
]);

cases('java', [['an inner class is created', 'outer.new Inner(1)', { new: 'Keyword', Inner: 'Name.Class.Call' }]]);

cases('csharp', [
  [
    'an attribute in a doc comment',
    '/// <param name="path">a < b</param>',
    { '<param name=': 'Comment.Single.Tag', '"path"': 'Comment.Single.Parameter', '</param>': 'Comment.Single.Tag' },
  ],
]);

cases('ruby', [
  [
    'calls without parentheses',
    "get '/' do\n  validates :name\n  assert_equal a, b\n  before do",
    {
      get: 'Name.Function.Command',
      validates: 'Name.Function.Command',
      assert_equal: 'Name.Function.Command',
      before: 'Name.Function.Command',
    },
  ],
]);

cases('sql', [
  [
    'what is created, and what is called',
    'create or replace function app.total(a int);\ncreate table if not exists orders (id int);\nselect now(), total(1)',
    {
      app: 'Name.Object',
      total: 'Name.Function',
      orders: 'Name.Class.Declared',
      now: 'Name.Function.Library',
    },
  ],
  ['an index without a name', 'create index on orders (id)', { on: 'Keyword' }],
]);

cases('racket', [
  [
    'the head of a list is called, unless it is quoted or a parameter',
    "(render (lambda (page) '(home about)))",
    { render: 'Name.Function', page: 'Name.Parameter', home: 'String.Symbol', about: 'String.Symbol' },
  ],
]);

cases('html', [
  [
    "a template's tag may hold quotes inside a value",
    '<a href="{{ url("home") }}" id="<%= key("a") %>" rel="{{">go</a>',
    { '"{{ url("home") }}"': 'String', id: 'Name.Attribute', '"<%= key("a") %>"': 'String', go: 'Text' },
  ],
]);

test.each([
  ['cpp', 'struct A { int f() { int local = 1; } };\nint global = 2;', ['local', 'global']],
  ['cpp', 'enum class Side { left, right };', ['left', 'right']],
  ['ruby', 'total if ready\nsum and more', ['total', 'sum']],
])('in %s, other names stay plain: %s', (language, code, names) => {
  const plain = tokensOf(language, code).filter(({ type }) => type === 'Name');
  expect(plain.map(({ value }) => value)).toEqual(expect.arrayContaining(names));
});
