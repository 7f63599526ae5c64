import { cases } from './support.js';

for (const language of ['objective-c', 'objective-c++']) {
  cases(language, [
    [
      "a method's types may be those of C++",
      '- (std::array<geo::Point, 4>)cornersOf:(const geo::Box &)box {\n}',
      {
        std: 'Name.Scope',
        '::': 'Operator',
        Point: 'Name.Class',
        'cornersOf:': 'Name.Function',
        box: 'Name.Variable.Parameter',
      },
    ],
    [
      'also where the method is indented',
      '  - (geo::Box &)bounds;',
      { '-': 'Punctuation', geo: 'Name.Scope', bounds: 'Name.Function' },
    ],
    [
      "a framework's class keeps its type after a qualifier",
      'EXPORT(scale:(nonnull NSNumber *)factor)\nvoid show(const NSString *text);',
      { NSNumber: 'Name.Builtin.Pseudo', NSString: 'Name.Builtin.Pseudo', text: 'Name.Parameter' },
    ],
  ]);
}

cases('java', [
  [
    "the package of a parameter's type",
    'void wait(java.time.Duration span) {}',
    { '.': 'Punctuation', time: 'Name.Attribute', Duration: 'Name.Class', span: 'Name.Parameter' },
  ],
  [
    'the package of a base, and of a class that is created',
    'class Tide implements java.io.Serializable { Object a = new java.util.Date(); }',
    { io: 'Name.Attribute', Serializable: 'Name.Class.Base', util: 'Name.Attribute', Date: 'Name.Class.Call' },
  ],
]);

cases('kotlin', [
  ['the package of a type', 'fun wait(span: java.time.Duration)', { time: 'Name.Attribute', Duration: 'Name.Class' }],
]);

cases('swift', [
  [
    'the mark after `as` or `init` is no part of the keyword',
    'let a = b as? Tide\ninit!(depth: Int) {}',
    {
      as: 'Keyword',
      '?': 'Punctuation',
      Tide: 'Name.Class',
      init: 'Keyword.Declaration',
      '!': 'Punctuation',
      depth: 'Name.Parameter',
    },
  ],
  [
    'the versions of platforms',
    'if #available(iOS 17, macOS 14.2.1, *) {}',
    { 17: 'Number.Integer', macOS: 'Comment.Preproc', '14.2.1': 'Number.Float' },
  ],
]);
