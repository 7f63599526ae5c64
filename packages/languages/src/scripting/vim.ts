import {
  defineLexer,
  groups,
  include,
  type Match,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  using,
  words,
} from '@fencelight/core';
import { numbers } from '../shared/numbers.js';
import { blanks, illegal, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseVim } from './clues.js';

const LANGUAGES: Record<string, string> = { lua: 'lua', py: 'python', perl: 'perl', ruby: 'ruby' };

/** Emits a heredoc up to its marker, which is group 3, as `language` if the caller has it. */
function emitHeredoc(match: Match, language?: string): void {
  const marker = match.group(3) || '.';
  const { start, end } = match.findLine(match.end, (line) => line.trim() === marker) ?? {
    start: Infinity,
    end: Infinity,
  };
  const lexer = language === undefined ? undefined : match.findLexer(LANGUAGES[language]);
  match.emit('Text.Whitespace');
  match.emit(lexer ? using(lexer) : 'String.Heredoc', start);
  match.emit('String.Delimiter', end);
}

function vimStates(): States {
  const name = /(?:[gbwtslav]:|<[sS][iI][dD]>)?[a-zA-Z_][\w#]*/;
  const key: Rule = [/<(?:[a-zA-Z]-)*(?:[a-zA-Z]\w*|(?<=-)[^\s>])>/, 'Name.Constant'];
  const bar = /(?<!\\)\|/;
  const slashed = /\/(?:[^/\\\n[]|\\.|\[\^?\]?[^\]\n]*\]|\[)*/;
  /** Ends a command with its line, unless the next line continues it. */
  const lineEnd: Rule[] = [
    [/\n[ \t]*("\\ .*)/, groups('Comment.Single')],
    [/\n[ \t]*(\\)/, groups('Punctuation')],
    [/\n/, 'Text.Whitespace', pop],
  ];
  // A quote that nothing closes starts a comment, as does Vim9's `#` between blanks.
  const commandEnd: Rule[] = [
    ...lineEnd,
    blanks,
    [/(?<=\s)(?:"[^"\n]*$|#(?=\s|$).*)/, 'Comment.Single'],
    [/\|\|/, 'Operator'],
    [bar, 'Punctuation', pop],
  ];
  const lineJoin = /\n(?:[ \t]*"\\ .*\n)*[ \t]*\\/;
  const inDouble = /(?:[^"\\\n]|\\.)*/;
  const continuedString: Rule = [re`"${inDouble}(?:${lineJoin}${inDouble})+"`, 'String.Double'];
  const strings: Rule[] = [
    [quoted('"'), 'String.Double'],
    [re`'(?:[^'\n]|${lineJoin})*'`, 'String.Single'],
  ];
  const command = (names: RegExp, state: string): Rule => [re`${names}(?![\w#(])!?`, 'Keyword', push(state)];
  const heredocMarker = /[ \t]*((?:(?:trim|eval)\b[ \t]*)*)(\S*)[ \t]*\n/;
  return {
    // The start of a command.
    root: [
      whitespace,
      [/["#].*/, 'Comment.Single'],
      [/[:|\\]/, 'Punctuation'],
      [/(?:[\d%$.,;+-]|'[\w<>])+(?=[ \t]*[a-z])/, 'Number'],
      [
        /(?:sil(?:ent)?|keep(?:j|p|alt|marks)\w*|noa\w*|vert\w*|bot\w*|topleft|(?:win|buf|arg|tab)do|export|static|public|abstract|legacy)\b!?/,
        'Keyword',
      ],
      [
        /(lua|py|perl|ruby)(?:thon)?[3x]?[ \t]*<<(?:[ \t]*(trim))?[ \t]*(\S*)[ \t]*\n/,
        (match) => {
          match.emit('Keyword', match.end - 1);
          emitHeredoc(match, match.group(1));
        },
      ],
      [
        re`(fu(?:nc?|nction)?!?|def!?)[ \t]+(${name}(?:\.\w+)*)`,
        groups('Keyword', 'Name.Function'),
        push('expression'),
      ],
      [/(class|enum|interface)[ \t]+(\w+)/, groups('Keyword', 'Name.Class'), push('expression')],
      [/(com(?:mand)?!?)((?:[ \t]+-\S+)*)[ \t]+([A-Z]\w*)/, groups('Keyword', 'Name.Attribute', 'Name.Function')],
      // In Vim9, a call or an assignment needs no command.
      [/(?:if|elseif|while|return)(?=\()/, 'Keyword', push('expression')],
      [/(?:echo|exe|execute)(?=\()/, 'Keyword', push('expressions')],
      [re`(?=(?:${name}(?:[(.[]|->|[ \t]+(?:[-+*/%]|\.\.)?= |: )|[gbwtsv]:\w))`, 'Text', push('expression')],
      [
        re`(s|substitute)(${slashed}(?:\/(?:[^/\\\n]|\\.)*(?:\/[&a-zI]*)?)?)`,
        groups('Keyword', 'String.Regex'),
        push('arguments'),
      ],
      [re`((?:g|global|v|vglobal)!?)(${slashed}\/?)`, groups('Keyword', 'String.Regex')],
      command(/[nvxsoilct]?(?:nore|un)?map|[nvxoic]?no(?:re)?|(?:[ic](?:nore)?)?ab(?:brev)?|\w?(?:nore)?menu/, 'keys'),
      command(/norm(?:al)?/, 'literal'),
      command(/se(?:t|tl|tlocal|tglobal)?/, 'options'),
      command(/au(?:tocmd)?/, 'event'),
      command(/sy(?:n|ntax)?|hi(?:ghlight)?|match/, 'syntax'),
      command(
        /(?:un)?let|var|const|final|if|else?if?|for|wh(?:ile)?|retu(?:rn)?|throw|call?|defer|eval|import/,
        'operand',
      ),
      command(/echo\w*|exe\w*|lua/, 'expressions'),
      [/[a-z]\w*!?/, 'Keyword', push('arguments')],
      [/[A-Z]\w*!?/, 'Name.Function', push('arguments')],
      [/!/, 'Operator', push('literal')],
      otherwise(push('expression')),
    ],
    operand: [blanks, otherwise(replace('expression'))],
    // In a single expression no string can follow a value, so a quote there starts a comment.
    expression: [
      [/(?:(in|autoload)|(is|isnot))[ \t]+(?=")/, groups('Keyword', 'Operator.Word')],
      [/(?<=[\w)\]}'"])[ \t]+(".*)|(?<=[)\]])(".*)/, groups('Comment.Single', 'Comment.Single')],
      include('expressions'),
    ],
    expressions: [
      continuedString,
      ...commandEnd,
      [
        re`(=<<)${heredocMarker}`,
        (match) => {
          match.emit('Operator', match.start + 3);
          match.emit('String.Delimiter', match.end - 1);
          emitHeredoc(match);
          match.move(pop);
        },
      ],
      [/\$"/, 'String.Double', push('double')],
      [/\$'/, 'String.Single', push('single')],
      include('operands'),
    ],
    operands: [
      ...strings,
      [/0z[\da-fA-F.]*/, 'Number.Hex'],
      ...numbers({ separator: "'", trailingDot: false, leadingDot: false, zeroOctal: true }),
      [/v:(?:true|false|null|none)\b/, 'Keyword.Constant'],
      [re`${name}(?=\()`, 'Name.Function'],
      [/[gbwtslav]:[\w#]*|(?<!&)&(?:[lg]:)?\w+|\$\w+|@[\w"*+/:.%#=-]/, 'Name.Variable'],
      [
        /[a-zA-Z_][\w#]*/,
        words(
          {
            Keyword: 'abort as autoload closure extends implements in range',
            'Keyword.Constant': 'true false null',
            'Keyword.Type': 'any blob bool dict float func list number string void',
            'Operator.Word': 'is isnot is# isnot#',
          },
          'Name',
        ),
      ],
      [/[=!<>][=~]?[#?]?|[-+*/%.?&|]/, 'Operator'],
      [/[()[\]{},;:#]/, 'Punctuation'],
      // A range, a pattern or a line of Lua is read as an expression too.
      [/[!-~]/, 'Text'],
      ...illegal,
    ],
    double: [[lineJoin, 'String.Double'], ...interpolated('"', 'String.Double', [/\\./, 'String.Escape'])],
    single: [[lineJoin, 'String.Single'], ...interpolated("'", 'String.Single', [/''/, 'String.Escape'])],
    field: [[/\}/, 'String.Interpol', pop], [/$/, 'Text', pop], blanks, include('operands')],
    arguments: [
      ...commandEnd,
      [/(?<=\s)" +[^\s"].*/, 'Comment.Single'],
      ...strings,
      key,
      [/\d+\b/, 'Number.Integer'],
      [/\w+|[^]/, 'Text'],
    ],
    keys: [...lineEnd, blanks, key, [bar, 'Punctuation', pop], [/\w+|[^]/, 'Text']],
    literal: [...lineEnd, blanks, [/\S+/, 'Text']],
    options: [
      ...commandEnd,
      [/".*/, 'Comment.Single'],
      [/([-+^]?=)(?:(\d+)(?!\S)|((?:[^\s\\|"]|\\.)*))/, groups('Operator', 'Number.Integer', 'String')],
      [/\w+/, 'Name.Builtin'],
      [/[^]/, 'Operator'],
    ],
    // An autocommand's events and file pattern come before its command.
    event: [
      [
        /[ \t]+(?:(\w+)[ \t]+)??((?:(?:Buf|File|Win|Vim|Tab|Cmd|Cursor|Insert|Text|Term|Focus|Color|User|Syntax)\w*,?|,\w+)+)[ \t]+(\S+)/,
        groups('Name', 'Name.Builtin', 'String'),
        pop,
      ],
      otherwise(replace('arguments')),
    ],
    syntax: [
      ...lineEnd,
      [/(?<=[\s=])"(?:[^"\\\n]|\\.)*"|(?<=[\s=])'[^'\n]*'/, 'String.Regex'],
      [re`(?<=[\s=])(?:${slashed}\/|\+(?:[^+\\\n]|\\.)+\+)`, 'String.Regex'],
      [/\w+(?==)/, 'Name.Attribute'],
      [/#[\da-fA-F]{6}\b/, 'Number.Hex'],
      [/=/, 'Operator'],
      [
        /[a-zA-Z]\w*/,
        words({ Keyword: 'case clear cluster def default include keyword link match region sync' }, 'Name'),
      ],
      [/(?<!\s)\|/, 'Text'],
      include('arguments'),
    ],
  };
}

function interpolated(quote: string, type: TokenType, escapeRule: Rule): Rule[] {
  return [
    escapeRule,
    [re`${quote}|$`, type, pop],
    [/\{\{|\}\}/, 'String.Escape'],
    [/\{/, 'String.Interpol', push('field')],
    [/[\w ]+|[^]/, type],
  ];
}

export const vim = defineLexer({
  name: 'VimL',
  aliases: ['vim', 'viml', 'vimscript', 'vimrc', 'vim9', 'nvim'],
  filenames: ['*.vim', '.vimrc', '.exrc', '.gvimrc', '_vimrc', '_exrc', '_gvimrc', 'vimrc', 'gvimrc'],
  mimetypes: ['text/x-vim'],
  analyse: analyseVim,
  states: vimStates,
});
