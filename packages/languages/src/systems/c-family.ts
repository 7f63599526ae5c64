import {
  groups,
  include,
  type OptionDeclarations,
  otherwise,
  type Pattern,
  pop,
  push,
  type Rule,
  re,
  type States,
  type Words,
  words,
} from '@fencelight/core';
import { numbers } from '../shared/numbers.js';
import { blanks, illegal, letter, letterOrDigit, whitespace } from '../shared/patterns.js';
import { backslashEscape, quoted, stringBody } from '../shared/strings.js';
import { lineString, names } from './pieces.js';
import { comments, directives, misplacedHash, preprocessorStates } from './preprocessor.js';

const KEYWORDS = `alignas alignof asm auto break case const constexpr continue default do else enum extern for goto if
  register return sizeof static static_assert struct switch thread_local typedef union volatile while _Alignas _Alignof
  _Generic _Noreturn _Pragma _Static_assert _Thread_local`;
const TYPES = `bool char double float int long short signed unsigned void _Atomic _BitInt _Bool _Complex _Decimal32
  _Decimal64 _Decimal128 _Imaginary __int64 __int128`;
const EXTENSIONS = `__asm __asm__ __attribute__ __cdecl __declspec __extension__ __forceinline __inline __inline__
  __restrict __restrict__ __stdcall __thread __typeof __typeof__ __volatile__`;
const LIBRARY_TYPES = `FILE clock_t div_t fpos_t jmp_buf ldiv_t max_align_t mbstate_t nullptr_t off_t ptrdiff_t
  sig_atomic_t size_t ssize_t time_t va_list wchar_t wctrans_t wctype_t wint_t char8_t char16_t char32_t`;
const PLATFORM_TYPES = `DIR blkcnt_t blksize_t clockid_t cpu_set_t dev_t gid_t id_t ino_t key_t mode_t nfds_t nlink_t
  pid_t rlim_t sa_family_t sighandler_t siginfo_t sigset_t socklen_t suseconds_t timer_t uid_t useconds_t`;
const ATOMIC_TYPES = `bool char schar uchar short ushort int uint long ulong llong ullong flag size_t ptrdiff_t wchar_t
  char8_t char16_t char32_t`;

export const typeOptions = {
  stdlibhighlighting: {
    type: 'boolean',
    default: true,
    description: 'Mark the types of the standard library, such as `size_t`.',
  },
  c99highlighting: {
    type: 'boolean',
    default: true,
    description: 'Mark the integer types that C99 added, such as `int8_t`.',
  },
  c11highlighting: {
    type: 'boolean',
    default: true,
    description: 'Mark the atomic types that C11 added, such as `atomic_bool`.',
  },
  platformhighlighting: {
    type: 'boolean',
    default: true,
    description: 'Mark the types of POSIX and Linux, such as `clockid_t`.',
  },
} as const satisfies OptionDeclarations;

export type TypeOptions = Readonly<Record<keyof typeof typeOptions, boolean>>;

function libraryTypes(options: TypeOptions): string {
  const sizes = '8 16 32 64'.replace(/\d+/g, '$& _least$& _fast$&');
  const integers = `${sizes} ptr max`.replace(/\S+/g, 'int$&_t uint$&_t');
  return [
    options.stdlibhighlighting && LIBRARY_TYPES,
    options.c99highlighting && integers,
    options.c11highlighting && `${ATOMIC_TYPES} ${integers}`.replace(/\S+/g, 'atomic_$&'),
    options.platformhighlighting && PLATFORM_TYPES,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Compilers allow `$` in names. */
export const name: Pattern = re`[${letter}$][${letterOrDigit}$]*`;
export const nameEnd: Pattern = re`(?![${letterOrDigit}$])`;
export const encoding = /u8|[uUL]/;

/** The words of all three languages, with those of one of them. */
export function vocabulary(options: TypeOptions, keywords: string, types = '', builtins = ''): Words['table'] {
  return {
    Keyword: `${KEYWORDS} ${keywords}`,
    'Keyword.Type': `${TYPES} ${types} ${libraryTypes(options)}`,
    'Keyword.Reserved': 'inline restrict',
    'Keyword.Pseudo': EXTENSIONS,
    'Name.Builtin': `true false NULL nullptr ${builtins}`,
  };
}

/** `[[nodiscard]]`. In Objective-C the same brackets start nested messages. */
export const attributeStart: Rule = [/\[\[(?= ?[a-z_])/, 'Punctuation', push('attribute')];

/** What C, C++ and Objective-C have in common. The rules in `own` come before those for names and marks. */
export function familyStates(table: Words['table'], own: Rule[]): States {
  return {
    ...preprocessorStates(table),
    root: [
      ...own,
      misplacedHash,
      whitespace,
      ...comments,
      ...directives,
      [re`${encoding}(?=["'])`, 'String.Affix'],
      ...lineString,
      [quoted("'"), 'String.Char'],
      // `L` makes a long double of a fraction only.
      [/\d+(?:'\d+)*[lL]\b/, 'Number.Integer'],
      ...numbers({
        separator: "'",
        integerSuffix: /(?:[uUlLzZ]|wb|WB){1,3}\b/,
        floatSuffix: /(?:[fF](?:16|32|64|128)?|[lL]|bf16|BF16|d[fdl]|D[FDL])\b/,
        zeroOctal: true,
      }),
      [re`(?:struct|union|enum)${nameEnd}`, 'Keyword', push('tag')],
      [re`case${nameEnd}`, 'Keyword', push('case')],
      [re`(goto)[ \t]+(${name})`, groups('Keyword', 'Name.Label')],
      [re`${name}(?=:$)`, words(table, 'Name.Label')],
      // A call may have a blank before its arguments; `T (*f)()` declares a pointer.
      [re`${name}(?= \([^*^])`, words(table, 'Name.Function')],
      ...names(table, name),
      [/[-+*/%&|^~!<>=?:]/, 'Operator'],
      [/[()[\]{},;.]/, 'Punctuation'],
      // A splice of two lines, or an escape in a name.
      [/\\(?=[ \t]*$|[uU][\da-fA-F])/, 'Text'],
      ...illegal,
    ],
    string: stringBody(/"/, 'String.Double', {
      inside: [[/\\(?:x[\da-fA-F]+|[xoN]\{[\w -]+\})/, 'String.Escape'], backslashEscape],
    }),
    tag: [blanks, attributeStart, [name, words(table, 'Name.Class'), pop], otherwise(pop)],
    case: [blanks, [re`${name}(?=[ \t]*:)`, words(table, 'Name.Constant')], [/::/, 'Operator'], otherwise(pop)],
    attribute: [
      blanks,
      [/\]\]/, 'Punctuation', pop],
      [name, words({ Keyword: 'using' }, 'Name.Decorator')],
      [/:/, 'Operator'],
      [/,/, 'Punctuation'],
      [/\(/, 'Punctuation', push('parentheses')],
      otherwise(pop),
    ],
    parentheses: [
      [/\(/, 'Punctuation', push('parentheses')],
      [/\)/, 'Punctuation', pop],
      [/(?=[;{])/, 'Text', pop],
      include('root'),
    ],
  };
}
