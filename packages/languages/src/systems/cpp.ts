import {
  closing,
  defineLexer,
  groups,
  include,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  remember,
  replace,
  type States,
  type Words,
  words,
} from '@fencelight/core';
import { blanks } from '../shared/patterns.js';
import { keywords } from '../shared/types-first.js';
import {
  attributeStart,
  encoding,
  familyStates,
  type InParameters,
  name,
  typeOptions,
  vocabulary,
} from './c-family.js';
import { analyseCpp } from './clues.js';
import { rawText } from './pieces.js';
import { headerName } from './preprocessor.js';

export const CPP_WORDS = {
  Keyword: 'catch co_await co_return co_yield export operator requires throw try using',
  'Keyword.Operator': `and and_eq bitand bitor compl const_cast decltype delete dynamic_cast new not not_eq or or_eq
    reinterpret_cast static_cast typeid xor xor_eq`,
  'Keyword.Storage': 'class concept namespace private protected public template typename',
  'Keyword.Modifier': 'consteval constinit explicit final friend mutable noexcept override virtual',
  'Keyword.Self': 'this',
  'Keyword.Type': 'wchar_t char8_t char16_t char32_t',
};

/** `first` are the rules of a dialect, which go before those of C++. */
export function cppStates(table: Words['table'], first: Rule[] = [], own: InParameters = {}): States {
  const rawDelimiter = /[^\s()\\"]{0,16}/;
  const rules: Rule[] = [
    ...first,
    attributeStart,
    [
      re`(${encoding}?R)(")(${rawDelimiter}\()`,
      groups('String.Affix', 'String', 'String.Delimiter'),
      remember('raw', (match) => `)${match.group(3).slice(0, -1)}`),
    ],
    [/(enum) (class|struct)\b/, groups('Keyword.Storage', 'Keyword.Storage'), push('tag')],
    [keywords('class'), 'Keyword.Storage', push('record', 'tag')],
    [keywords('concept typename'), 'Keyword.Storage', push('tag')],
    [keywords('namespace'), 'Keyword.Storage', push('namespace')],
    [keywords('template'), 'Keyword.Storage', push('template')],
    [keywords('new'), 'Keyword.Operator', push('type')],
    [/operator(?= \w)|using(?= \w+ =)/, 'Keyword', push('type')],
    // `import`, `module`, `final` and `override` are ordinary names elsewhere.
    [re`(import)[ \t]*(${headerName})(?=;)`, groups('Keyword', 'Comment.PreprocFile')],
    [/^module(?=;)/, 'Keyword'],
    [/(?:import|module)(?= :?[\w.:]+;)/, 'Keyword', push('namespace')],
    [/(?:final|override)(?=\()/, 'Name.Function'],
    [/[A-Z]\w*(?=\{[^\n])/, 'Name.Class'],
  ];
  return {
    ...familyStates(table, {
      rules,
      generic: true,
      infixes: 'and bitand bitor not_eq or xor',
      ...own,
      beforeParameter: [attributeStart, ...(own.beforeParameter ?? [])],
    }),
    template: [blanks, [/</, 'Operator.Bracket', replace('templateParameters')], otherwise(pop)],
    templateParameters: [[/=/, 'Operator'], include('typeArguments')],
    bases: [blanks, [keywords('final'), 'Keyword.Modifier'], [/:(?!:)/, 'Operator', replace('types')], otherwise(pop)],
    namespace: [
      blanks,
      [name, words(table, 'Name.Namespace')],
      [/:/, 'Operator'],
      [/\./, 'Punctuation'],
      [/=/, 'Operator', replace('aliasedNamespace')],
      otherwise(pop),
    ],
    aliasedNamespace: [
      blanks,
      [re`${name}(?=::)`, 'Name.Scope'],
      [/::/, 'Operator.Dot'],
      [name, 'Name.Namespace', pop],
      otherwise(pop),
    ],
    raw: [[closing(re`(\)${rawDelimiter})(")`, 1), groups('String.Delimiter', 'String'), pop], rawText('String')],
  };
}

export const cpp = defineLexer({
  name: 'C++',
  aliases: ['cpp', 'c++', 'cc', 'cxx', 'hpp', 'h++', 'hh', 'hxx'],
  filenames: [
    '*.cpp',
    '*.hpp',
    '*.c++',
    '*.h++',
    '*.cc',
    '*.hh',
    '*.cxx',
    '*.hxx',
    '*.C',
    '*.H',
    '*.cp',
    '*.CPP',
    '*.tpp',
    '*.cppm',
    '*.ixx',
    '*.mxx',
  ],
  aliasFilenames: ['*.h'],
  mimetypes: ['text/x-c++hdr', 'text/x-c++src'],
  options: typeOptions,
  analyse: analyseCpp,
  states: (options) => cppStates(vocabulary(options, CPP_WORDS)),
});
