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
  type TokenType,
  when,
  words,
} from '@fencelight/core';
import { hashbang } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, whitespace, wordEnd } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { taggedComments } from '../shared/tagged-comments.js';
import { analyseLua } from './clues.js';

/** The standard library, by the names that `disabled_modules` takes. A leading dot stands for the module's table. */
const LIBRARY: Record<string, string> = {
  basic: `_G _VERSION assert collectgarbage dofile error getmetatable ipairs load loadfile next pairs pcall print rawequal
    rawget rawlen rawset select setmetatable tonumber tostring type warn xpcall`,
  bit32: '.arshift .band .bnot .bor .btest .bxor .extract .lrotate .lshift .replace .rrotate .rshift',
  coroutine: '.close .create .isyieldable .resume .running .status .wrap .yield',
  debug: `.debug .gethook .getinfo .getlocal .getmetatable .getregistry .getupvalue .getuservalue .sethook .setlocal
    .setmetatable .setupvalue .setuservalue .traceback .upvalueid .upvaluejoin`,
  io: '.close .flush .input .lines .open .output .popen .read .stderr .stdin .stdout .tmpfile .type .write',
  math: `.abs .acos .asin .atan .ceil .cos .deg .exp .floor .fmod .huge .log .max .maxinteger .min .mininteger .modf .pi
    .rad .random .randomseed .sin .sqrt .tan .tointeger .type .ult`,
  modules: `require package.config package.cpath package.loaded package.loadlib package.path package.preload
    package.searchers package.searchpath`,
  os: '.clock .date .difftime .execute .exit .getenv .remove .rename .setlocale .time .tmpname',
  string:
    '.byte .char .dump .find .format .gmatch .gsub .len .lower .match .pack .packsize .rep .reverse .sub .unpack .upper',
  table: '.concat .insert .move .pack .remove .sort .unpack',
  utf8: '.char .charpattern .codepoint .codes .len .offset',
};

function builtinsWithout(disabled: readonly string[]): string[] {
  return Object.entries(LIBRARY)
    .filter(([module]) => !disabled.includes(module))
    .flatMap(([module, names]) => names.split(/\s+/).map((name) => (name[0] === '.' ? module + name : name)));
}

function luaStates(builtins: readonly string[]): States {
  const known = new Set(builtins);
  const word = (fallback: TokenType) =>
    words(
      {
        'Keyword.Reserved': 'break do else elseif end for function goto if in repeat return then until while',
        'Keyword.Declaration': 'local',
        'Keyword.Constant': 'true false nil',
        'Operator.Word': 'and not or',
        'Name.Builtin': builtins,
        'Name.Variable.Self': 'self',
      },
      fallback,
    );
  const inside: Rule[] = [[/\\(?:z\s*|x[\da-fA-F]{2}|u\{[\da-fA-F]+\}|\d{1,3}|[^])/, 'String.Escape']];
  const longBracket = (type: TokenType): Rule[] => [
    [closing(/\](=*)\]/, 1), type, pop],
    [/[^\]]+|\]/, type],
  ];
  // A lone string or table is an argument list too.
  const beforeArguments = /(?=[ \t]*(?:[({"']|\[[[=]))/;
  const libraryName = /(?:bit32|coroutine|debug|io|math|os|package|string|table|utf8)\.\w+/;
  return {
    root: [
      whitespace,
      hashbang,
      [/--\[(=*)\[/, 'Comment.Multiline', remember('comment', 1)],
      ...taggedComments(/---?/),
      [/--.*/, 'Comment.Single'],
      [/\[(=*)\[/, 'String', remember('long', 1)],
      [/"/, 'String.Double', push('double')],
      [/'/, 'String.Single', push('single')],
      [/0[xX](?:[\da-fA-F]+\.?[\da-fA-F]*|\.[\da-fA-F]+)(?:[pP][+-]?\d+|U?LL)?/, 'Number.Hex'],
      ...numbers({ integerSuffix: /U?LL/ }),
      [re`(::)[ \t]*(${identifier})[ \t]*(::)`, groups('Punctuation', 'Name.Label', 'Punctuation')],
      [re`function${wordEnd}`, 'Keyword.Reserved', push('function')],
      [/\{/, 'Punctuation', push('table')],
      [re`(goto)[ \t]+(${identifier})`, groups('Keyword.Reserved', 'Name.Label')],
      [/(<)[ \t]*(const|close)[ \t]*(>)/, groups('Punctuation', 'Name.Attribute', 'Punctuation')],
      [/\.\.\./, 'Punctuation'],
      [/\.\.|[-+*/%^#&|~<>=]/, 'Operator'],
      [re`([.:])(${identifier})${beforeArguments}`, groups('Punctuation', 'Name.Function')],
      [re`(\.)(${identifier})`, groups('Punctuation', 'Name.Property')],
      [when(libraryName, (match) => known.has(match.group(0))), 'Name.Builtin'],
      [re`${identifier}${beforeArguments}`, word('Name.Function')],
      [re`${identifier}(?=[ \t]*=[ \t]*function\b)`, 'Name.Function'],
      [re`[A-Z][A-Z\d_]+${wordEnd}`, 'Name.Variable.Constant'],
      [identifier, word('Name.Variable')],
      [/[()[\]},;:.]/, 'Punctuation'],
      ...illegal,
    ],
    function: [
      blanks,
      [re`(?<![.:])${identifier}(?=[.:])`, 'Name.Class'],
      [re`${identifier}(?=[.:])`, 'Name.Property'],
      [identifier, word('Name.Function')],
      [/[.:]/, 'Punctuation'],
      [/\(/, 'Punctuation', replace('parameters')],
      otherwise(pop),
    ],
    parameters: [
      whitespace,
      [identifier, word('Name.Variable.Parameter')],
      [/,|\.\.\./, 'Punctuation'],
      otherwise(pop),
    ],
    table: [
      [/\}/, 'Punctuation', pop],
      // A table holds no statement: before one, it was left open.
      [/(?=(?:end|for|if|local|return|while)\s)/, 'Text', pop],
      [re`function${wordEnd}`, 'Keyword.Reserved', push('block', 'function')],
      [re`${identifier}(?=[ \t]*=[ \t]*function\b)`, 'Name.Function'],
      [re`${identifier}(?=[ \t]*=[^=])`, 'Name.Variable.Property'],
      include('root'),
    ],
    // The statements of a function inside a table.
    block: [
      [re`end${wordEnd}`, 'Keyword.Reserved', pop],
      [/(?=\})/, 'Text', pop],
      [re`(?:do|if)${wordEnd}`, 'Keyword.Reserved', push('block')],
      [re`function${wordEnd}`, 'Keyword.Reserved', push('block', 'function')],
      include('root'),
    ],
    comment: longBracket('Comment.Multiline'),
    long: longBracket('String'),
    double: stringBody(/"/, 'String.Double', { inside }),
    single: stringBody(/'/, 'String.Single', { inside }),
  };
}

export const lua = defineLexer({
  name: 'Lua',
  aliases: ['lua', 'luajit'],
  filenames: ['*.lua', '*.wlua', '*.rockspec'],
  mimetypes: ['text/x-lua', 'application/x-lua'],
  options: {
    func_name_highlighting: {
      type: 'boolean',
      default: true,
      description: 'Whether the names of the standard library are marked as built in.',
    },
    disabled_modules: {
      type: 'list',
      default: [],
      description: 'Modules whose names are not marked as built in, such as `string`, `basic` or `modules`.',
    },
  },
  analyse: analyseLua,
  states: (options) => luaStates(options.func_name_highlighting ? builtinsWithout(options.disabled_modules) : []),
});
