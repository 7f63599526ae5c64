import { closing, defineLexer, groups, otherwise, pop, push, re, remember, type States, words } from '@fencelight/core';
import { blanks } from '../shared/patterns.js';
import {
  attributeStart,
  encoding,
  familyStates,
  name,
  nameEnd,
  type TypeOptions,
  typeOptions,
  vocabulary,
} from './c-family.js';
import { analyseCpp } from './clues.js';
import { rawText } from './pieces.js';
import { headerName } from './preprocessor.js';

const KEYWORDS = `and and_eq bitand bitor catch class co_await co_return co_yield compl concept const_cast consteval
  constinit decltype delete dynamic_cast explicit export final friend mutable namespace new noexcept not not_eq operator
  or or_eq override private protected public reinterpret_cast requires static_cast template this throw try typeid
  typename using virtual xor xor_eq`;

function cppStates(options: TypeOptions): States {
  const table = vocabulary(options, KEYWORDS, 'wchar_t char8_t char16_t char32_t');
  const rawDelimiter = /[^\s()\\"]{0,16}/;
  // Two levels deep at most, so that a row of `<` is not read again from each of them.
  const plainArguments = /[\w:,*&. ]*/;
  const templateArguments = re`<${plainArguments}(?:<${plainArguments}>${plainArguments})?>`;
  return {
    ...familyStates(table, [
      attributeStart,
      [
        re`(${encoding}?R)(")(${rawDelimiter}\()`,
        groups('String.Affix', 'String', 'String.Delimiter'),
        remember('raw', (match) => `)${match.group(3).slice(0, -1)}`),
      ],
      [/enum(?= (?:class|struct)\b)/, 'Keyword'],
      [re`(?:class|typename|concept)${nameEnd}`, 'Keyword', push('tag')],
      [re`namespace${nameEnd}`, 'Keyword', push('namespace')],
      // `import`, `module`, `final` and `override` are ordinary names elsewhere.
      [re`(import)[ \t]*(${headerName})(?=;)`, groups('Keyword', 'Comment.PreprocFile')],
      [/^module(?=;)/, 'Keyword'],
      [/(?:import|module)(?= :?[\w.:]+;)/, 'Keyword', push('namespace')],
      [re`(?<=[.>])(?:final|override)${nameEnd}(?!\()`, 'Name'],
      [/(?:final|override)(?=\()/, 'Name.Function'],
      [re`${name}(?=${templateArguments}\()`, words(table, 'Name.Function')],
    ]),
    namespace: [
      blanks,
      [name, words(table, 'Name.Namespace')],
      [/:/, 'Operator'],
      [/\./, 'Punctuation'],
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
  states: cppStates,
});
