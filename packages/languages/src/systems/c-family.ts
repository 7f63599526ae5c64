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
  replace,
  type States,
  type TokenType,
  type Words,
  words,
} from '@fencelight/core';
import { numbers } from '../shared/numbers.js';
import { blanks, illegal, letter, letterOrDigit, whitespace } from '../shared/patterns.js';
import { backslashEscape, printfField, quoted, stringBody } from '../shared/strings.js';
import { constantName, keywords, typesFirst } from '../shared/types-first.js';
import { names } from './pieces.js';
import { comments, directives, misplacedHash, preprocessorStates } from './preprocessor.js';

const KEYWORDS = 'asm break case continue default do else for goto if return switch while _Pragma';
const OPERATORS = 'alignof sizeof static_assert _Alignof _Generic _Static_assert';
const STORAGE = 'auto enum struct typedef union';
const MODIFIERS = `alignas const constexpr extern register static thread_local volatile _Alignas _Noreturn
  _Thread_local`;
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
export function vocabulary(options: TypeOptions, ...owns: Partial<Record<TokenType, string>>[]): Words['table'] {
  const table: Partial<Record<TokenType, string>> = {
    Keyword: KEYWORDS,
    'Keyword.Operator': OPERATORS,
    'Keyword.Storage': STORAGE,
    'Keyword.Modifier': MODIFIERS,
    'Keyword.Type': `${TYPES} ${libraryTypes(options)}`,
    'Keyword.Reserved': 'inline restrict',
    'Keyword.Pseudo': EXTENSIONS,
    'Name.Builtin': 'true false NULL nullptr',
  };
  for (const own of owns) {
    for (const type of Object.keys(own) as TokenType[]) table[type] = `${table[type] ?? ''} ${own[type]}`;
  }
  return table;
}

/** `[[nodiscard]]`. In Objective-C the same brackets start nested messages. */
export const attributeStart: Rule = [/\[\[(?= ?[a-z_])/, 'Punctuation', push('attribute')];

/** `T x`, `T *x`, `T& x`, `T... x`, `T*)` and `T (*f)(`. With a blank on both sides or on neither, `*` multiplies. */
const beforeName = re`(?:[ \t]+(?:\*+|&&?)?|(?:\*+|&&?)?\.\.\. ?|(?:\*+|&&?)[ \t]+\**)[${letter}]| ?(?:\*+|&&?) ?[),]| ?\([*^]\w*\) ?\(`;
/** By its spelling, so that even `T * x` is a declaration. */
const evidentType = re`(?:void|char|short|int|long|float|double|FILE|[A-Z]\w*[a-z]\w*)(?= (?:\*+|&) )|\w+_t${nameEnd}(?![(.])`;

/** What one language of the family adds to it. */
export interface Member {
  /** Rules that come before those for names and marks. */
  readonly rules: Rule[];
  readonly generic?: boolean;
  readonly typeName?: Pattern;
  readonly infixes?: string;
  /** What else may stand between a parameter's parenthesis and its type. */
  readonly beforeParameter?: Rule[];
  /** What else may follow the first word of its type. */
  readonly inParameter?: Rule[];
}

export type InParameters = Pick<Member, 'beforeParameter' | 'inParameter'>;

/** What C, C++ and Objective-C have in common. */
export function familyStates(table: Words['table'], { rules, generic = false, ...member }: Member): States {
  const word = (fallback: TokenType): Words => words(table, fallback);
  const { parentheses, types, genericCall, states } = typesFirst({
    ...member,
    name,
    vocabulary: table,
    punctuation: '( ) [ ] , .',
    comments,
    beforeName,
    qualifier: '::',
    generic,
    prefixes: generic ? 'co_await delete new not sizeof' : 'sizeof',
    headers: 'for if switch while',
    beforeParameter: [
      ...(member.beforeParameter ?? []),
      [keywords('const enum struct union'), word('Keyword'), replace('parameter', 'type')],
      [evidentType, word('Name.Class'), replace('parameter')],
    ],
    inParameter: [
      ...(member.inParameter ?? []),
      [/,/, 'Punctuation', replace('nextParameter')],
      [re`(\()([*&^])(${name})(\))`, groups('Punctuation', 'Operator', 'Name.Parameter', 'Punctuation')],
      [evidentType, word('Name.Class')],
    ],
  });
  return {
    ...preprocessorStates(table),
    ...states,
    root: [
      ...rules,
      misplacedHash,
      whitespace,
      ...comments,
      ...directives,
      [re`${encoding}(?=["'])`, 'String.Affix'],
      // Most strings have no escape or field, and need no state.
      [/"[^"\\%\n]*"/, 'String.Double'],
      [/"/, 'String.Double', push('string')],
      [quoted("'"), 'String.Char'],
      // `L` makes a long double of a fraction only.
      [/\d+(?:'\d+)*[lL]\b/, 'Number.Integer'],
      ...numbers({
        separator: "'",
        integerSuffix: /(?:[uUlLzZ]|wb|WB){1,3}\b/,
        floatSuffix: /(?:[fF](?:16|32|64|128)?|[lL]|bf16|BF16|d[fdl]|D[FDL])\b/,
        zeroOctal: true,
      }),
      [keywords('struct union'), 'Keyword.Storage', push('record', 'tag')],
      [keywords('enum'), 'Keyword.Storage', push('tag')],
      [keywords('typedef'), 'Keyword.Storage', push('typedef')],
      [re`case${nameEnd}`, 'Keyword', push('case')],
      [re`(goto)[ \t]+(${name})`, groups('Keyword', 'Name.Label')],
      [re`${name}(?=:$)`, words(table, 'Name.Label')],
      ...parentheses,
      [/->(?=\w)/, 'Operator.Dot', push('member')],
      [/::/, 'Operator.Dot'],
      [/\.\.\./, 'Punctuation'],
      [/\.(?=[a-zA-Z_])/, 'Punctuation', push('member')],
      ...(generic ? [genericCall(name, 'Name.Function')] : []),
      ...types,
      [re`${name}(?=::)`, word('Name.Scope')],
      [evidentType, word('Name.Class')],
      // A function's type may have a line of its own.
      [re`^${name}(?=(?: ?\*+)?\n\w+ ?\(| \* )`, word('Name.Class')],
      // A call may have a blank before its arguments.
      [re`${name}(?= \([^*^])`, word('Name.Function')],
      ...names(table, name),
      [/[-+*/%&|^~!<>=?:]/, 'Operator'],
      [/[()[\]{},;.]/, 'Punctuation'],
      // A splice of two lines, or an escape in a name.
      [/\\(?=[ \t]*$|[uU][\da-fA-F])/, 'Text'],
      ...illegal,
    ],
    string: stringBody(/"/, 'String.Double', {
      inside: [[/\\(?:x[\da-fA-F]+|[xoN]\{[\w -]+\})/, 'String.Escape'], backslashEscape, printfField],
    }),
    // After one parameter, a name is no operand.
    nextParameter: [
      whitespace,
      ...comments,
      [re`${name}(?= [*&]+ |[,)])`, word('Name.Class'), replace('parameter')],
      otherwise(replace('parameters')),
    ],
    member: [
      ...(generic
        ? [[keywords('operator template'), word('Keyword'), pop] as Rule, genericCall(name, 'Name.Function')]
        : []),
      [re`${name}(?= ?\()`, 'Name.Function', pop],
      [name, 'Name.Property', pop],
      otherwise(pop),
    ],
    tag: [
      blanks,
      attributeStart,
      // A macro, such as one that exports the class.
      [re`${constantName}(?= [A-Z]\w*(?: final)? ?[:{\n])`, 'Name'],
      otherwise(replace(...(generic ? ['bases'] : []), 'type')),
    ],
    record: [whitespace, [/\{/, 'Punctuation', replace('fields')], otherwise(pop)],
    fields: [
      [/\}/, 'Punctuation', pop],
      [/\{/, 'Punctuation', push('braces')],
      [re`(\()(\*)(${name})(\))`, groups('Punctuation', 'Operator', 'Name.Property.Field', 'Punctuation')],
      [/\(/, 'Punctuation', push('parentheses', 'parameters')],
      [/(?<= )[=:](?= )/, 'Operator', push('defaultValue')],
      [re`(?<=[ \t*&])${name}(?=[;,[{]| [=:] | ?: ?\d)`, word('Name.Property.Field')],
      include('root'),
    ],
    typedef: [
      [re`${name}(?=;|\) ?\(|\[)`, word('Name.Class'), pop],
      [/\((?=[*^])/, 'Punctuation'],
      [/\{/, 'Punctuation', push('braces')],
      [/\n(?=\{)/, 'Text.Whitespace'],
      [/(?=[;\n])/, 'Text', pop],
      [keywords('typedef'), 'Keyword.Storage'],
      include('root'),
    ],
    braces: [[/\{/, 'Punctuation', push('braces')], [/\}/, 'Punctuation', pop], include('root')],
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
  };
}
