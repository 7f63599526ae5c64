import { describe, expect, test } from 'vitest';
import { expectTypes, tokensOf } from './support.js';

describe('jinja', () => {
  test('closing braces in a string or a dictionary do not end the tag', () => {
    expectTypes('jinja', '{{ f("}} \\" #}", {1: {2: 3}}) or 1_0 }} or', [
      ['"}} \\" #}"', 'String'],
      ['or', 'Keyword'],
      ['1_0', 'Number'],
      ['or', 'Text'],
    ]);
  });

  test('comments and raw blocks hide tags and quotes', () => {
    expectTypes('jinja', "{# it's {{ a }} #}{% raw %}{{ b }}{% endraw %}{{ c }}", [
      ["it's {{ a }}", 'Comment'],
      ['{{ b }}', 'Text'],
      ['c', 'Name.Variable'],
    ]);
  });

  test('an unclosed tag or string ends where markup goes on', () => {
    expectTypes('jinja', '<b>{{ a </b>{% if "c %}<i>', [
      ['a', 'Name.Variable'],
      ['b', 'Name.Tag'],
      ['"c', 'String'],
      ['i', 'Name.Tag'],
    ]);
  });

  test('an attribute goes on across a tag', () => {
    expectTypes('jinja', '<a b="c {{ "d" }} e" f>', [
      ['c', 'String'],
      ['e"', 'String'],
      ['f', 'Name.Attribute'],
    ]);
  });
});

describe('liquid', () => {
  test('a backslash is no escape', () => {
    expectTypes('liquid', "{{ 'a\\' | b }} c", [
      ["'a\\'", 'String'],
      ['b', 'Name.Function'],
      ['c', 'Text'],
    ]);
  });

  test('comments and raw blocks hide tags and quotes', () => {
    expectTypes('liquid', "{% comment %}it's {{ a }}{% endcomment %}{% # b' %}{% raw %}{{ 1 }}{% endraw %}", [
      ["it's {{ a }}", 'Comment'],
      ["# b'", 'Comment'],
      ['{{ 1 }}', 'Text'],
    ]);
  });

  test('each line of a liquid tag is a tag', () => {
    expectTypes('liquid', "{% liquid\n  # it's\n  echo '#'\n%}", [
      ["# it's", 'Comment'],
      ['echo', 'Keyword'],
      ["'#'", 'String'],
    ]);
  });

  test('dashes part documents where the parent is YAML', () => {
    expectTypes('liquid', '---\na: {{ b }}\n---\n', [['b', 'Name.Variable']], { parent: 'yaml' });
  });
});

describe('erb', () => {
  test('a closing tag ends a Ruby comment', () => {
    expectTypes('erb', "<% a # it's %><b>", [
      ["# it's", 'Comment'],
      ['%>', 'Comment.Preproc'],
      ['b', 'Name.Tag'],
    ]);
  });

  test('a doubled percent sign opens no tag', () => {
    expectTypes('erb', '<%% if %> <%= 1_0 / 2 %>', [
      ['if', 'Text'],
      ['1_0', 'Number'],
      ['2', 'Number'],
    ]);
  });
});

describe('gotmpl', () => {
  test('closing braces in a string or a comment do not end the action', () => {
    expectTypes('gotmpl', '{{/* it\'s }} */}}{{ f "}}" `\\` 0x1_F }} if', [
      ["it's }}", 'Comment'],
      ['"}}"', 'String'],
      ['`\\`', 'String'],
      ['0x1_F', 'Number'],
      ['if', 'Text'],
    ]);
  });
});

describe('handlebars', () => {
  test('closing braces in a string or a long comment do not end the tag', () => {
    expectTypes('handlebars', '{{!-- it\'s }} --}}{{f "}}" 1}} if', [
      ["it's }}", 'Comment'],
      ['"}}"', 'String'],
      ['1', 'Number'],
      ['if', 'Text'],
    ]);
  });

  test('a backslash escapes a tag', () => {
    expectTypes('handlebars', '\\{{a}} \\\\{{b}}', [
      ['{{a}}', 'Text'],
      ['b', 'Name.Variable'],
    ]);
  });
});

describe.each([
  ['jinja', '{{ 12 }}'],
  ['liquid', '{{ 12 }}'],
  ['erb', '<%= 12 %>'],
  ['go-template', '{{ 12 }}'],
  ['handlebars', '{{ 12 }}'],
])('the parent of %s', (language, tag) => {
  test('is HTML by default', () => {
    expectTypes(language, `<em>${tag}</em>`, [
      ['em', 'Name.Tag'],
      ['12', 'Number'],
      ['em', 'Name.Tag'],
    ]);
  });

  test('may be any language', () => {
    const pieces = [
      ['12', 'Number'],
      ['tail"', 'String'],
      ['# note', 'Comment'],
    ];
    expectTypes(language, `key: "${tag} tail" # note`, pieces, { parent: 'yaml' });
    expect(tokensOf(language, `<em>${tag}`, { parent: 'text' })[0]).toMatchObject({ type: 'Text', value: '<em>' });
  });
});

test.each([
  [
    'twig',
    '{% verbatim %}{% endraw %}{# a #}{% endverbatim %}{# b #}',
    [
      ['{# a #}', 'Text'],
      ['{# b #}', 'Comment'],
    ],
  ],
  [
    'django',
    '{% verbatim v %}{% endverbatim %}{# a #}{% endverbatim v %}{# b #}',
    [
      ['{# a #}', 'Text'],
      ['{# b #}', 'Comment'],
    ],
  ],
  [
    'twig',
    '{{ "a #{b ~ "c"} }} d" ~ 1 }}',
    [
      ['b', 'Name.Variable'],
      ['"c"', 'String'],
      ['}} d"', 'String'],
      ['1', 'Number'],
    ],
  ],
  [
    'jinja',
    '{{ "#{}".format(1) ~ "#{" }}a',
    [
      ['"#{}"', 'String'],
      ['"#{"', 'String'],
      ['}}', 'Comment.Preproc'],
    ],
  ],
  [
    'liquid',
    '{% comment %}{% comment %}{% endcomment %}x{% endcomment %}y',
    [
      ['x', 'Comment'],
      ['y', 'Text'],
    ],
  ],
  [
    'liquid',
    '{% comment %}{% enddoc %}{% raw %}{% endcomment %}{% endraw %}x{% endcomment %}y',
    [
      ['x', 'Comment'],
      ['y', 'Text'],
    ],
  ],
  [
    'liquid',
    '{% liquid\ncomment\ncomment\nendcomment\nx\nendcomment\necho 1 %}',
    [
      ['x', 'Comment'],
      ['1', 'Number'],
    ],
  ],
])('%s reads %j', (language, code, pieces) => expectTypes(language, code, pieces));

test.each([
  ['jinja', '{{ f(a, § b) }}'],
  ['liquid', '{{ f(a, § b) }}'],
  ['handlebars', '{{ f(a, § b) }}'],
  ['go-template', '{{ f(a, § b) }}'],
])('%s cannot hold the sign in %j', (language, code) => expectTypes(language, code, [['§', 'Error']]));
