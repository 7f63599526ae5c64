import { defineLexer, groups, include, otherwise, pop, push, re, replace, type States, words } from '@fencelight/core';
import { hashbang } from '../shared/comments.js';
import { blanks, stray, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseTcl } from './clues.js';

const KEYWORDS = `after apply array break catch continue else elseif error eval expr for foreach global if namespace proc
  rename return set switch then trace unset update uplevel upvar variable vwait while`;
/** These have no meaning in some versions, or only in some places. */
const LATER_KEYWORDS = 'constructor coroutine destructor finally lmap method tailcall throw try yield yieldto';
const COMMANDS = `append bgerror binary cd chan clock close concat const dict encoding eof exec exit fblocked fconfigure fcopy
  file fileevent flush format gets glob history incr info interp join lappend lassign ledit lindex linsert list llength
  load lpop lrange lremove lrepeat lreplace lreverse lsearch lseq lset lsort my next open package pid puts pwd read regexp
  regsub scan seek self socket source split string subst tell time unknown unload zlib`;
const BRACKET = 'Keyword.Bracket';

/**
 * Only a command knows whether its braces hold a script, an expression or data, so their text is read as a script. The
 * state `root` is the place of a command's name, and `arguments` is the rest of the command.
 */
function tclStates(): States {
  const bareWord = /(?:[\p{L}_]|::)(?:[\p{L}\p{N}_.-]|::)*/u;
  const variable = /\$(?:\{[^}\n]*\}|(?:\w|::)+)/;
  const command = words(
    { Keyword: KEYWORDS, 'Keyword.Pseudo': LATER_KEYWORDS, 'Name.Builtin': COMMANDS },
    'Name.Variable.Command',
    { moves: { 'proc method': push('arguments', 'procedure'), 'regexp regsub': push('arguments', 'pattern') } },
  );
  const unquoted = /(?:[^{}"\\\n]|\\.|\{[^{}"\\\n]*\})*/;
  const oddQuotes = re`${unquoted}"(?:${unquoted}"${unquoted}")*${unquoted}`;
  const escapeSequence = /\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|[^])/;
  return {
    root: [
      hashbang,
      whitespace,
      [/#(?:\\[^]|.)*/, 'Comment.Single'],
      [/^%(?= )/, 'Generic.Prompt'],
      [bareWord, command, push('arguments')],
      otherwise(push('arguments')),
    ],
    arguments: [
      [/\n/, 'Text.Whitespace', pop],
      [/;/, BRACKET, pop],
      [/\{\*\}/, 'Operator'],
      // Braces are matched first, so a quote that has no partner within them opens nothing.
      [re`(\{)(${oddQuotes})(\})`, groups(BRACKET, 'Text', BRACKET)],
      // No command starts with `#` right after a brace, where it is far more often a colour or a level.
      [/\{(?=#)/, BRACKET],
      [/[[{]/, BRACKET, pop],
      include('words'),
    ],
    words: [
      blanks,
      [/\\\n/, 'Text'],
      [escapeSequence, 'String.Escape'],
      [variable, 'Name.Variable'],
      // A quote is special only at the start of a word.
      [/(?<![\w\\}\]*^?)])"/, 'String.Double', push('string')],
      [/0[xX][\da-fA-F]+(?![\w.])/, 'Number.Hex'],
      [/\d+(?![\w.])/, 'Number.Integer'],
      [/(?:\d+\.\d*|\.\d+|\d+)(?:[eE][+-]?\d+)?(?![\w.])/, 'Number.Float'],
      [/\d+(?:\.\d+){2,}/, 'Number'],
      [/(?<=\s)-[a-zA-Z][\w-]*/, 'Name.Option'],
      [
        re`${bareWord}|\d[\w.]*`,
        words({ Keyword: 'else elseif then', 'Keyword.Pseudo': 'finally', 'Operator.Word': 'eq in ne ni' }, 'Text'),
      ],
      [/[()[\]{}]/, BRACKET],
      [/[-+*/%=!<>&|^~?:]/, 'Operator'],
      stray,
    ],
    procedure: [blanks, [/[^\s{}[\]$"\\;]+/, 'Name.Function', replace('signature')], otherwise(pop)],
    signature: [blanks, [/\{/, BRACKET, replace('parameters')], otherwise(pop)],
    parameters: [
      [/\}/, BRACKET, pop],
      [/\{/, BRACKET, push('parameters')],
      [/[a-zA-Z_]\w*/, 'Name.Variable.Parameter'],
      [/(?=\n)/, 'Text', pop],
      include('words'),
    ],
    // The quotes and hashes of a regular expression in braces open nothing.
    pattern: [blanks, [/-[\w-]+/, 'Name.Option'], [/\{/, BRACKET, replace('literal')], otherwise(pop)],
    literal: [[/\}/, BRACKET, pop], [/\{/, BRACKET, push('literal')], [/(?:\\.|[^{}\\\n])+/, 'Text'], otherwise(pop)],
    string: stringBody(/"/, 'String.Double', {
      inside: [
        [escapeSequence, 'String.Double.Escape'],
        [variable, 'String.Interpol'],
        [/\[(?=[a-z:$])/, 'String.Interpol', push('substitution')],
      ],
      multiline: true,
    }),
    // A command within a string may have strings of its own.
    substitution: [
      [/\]/, 'String.Interpol', pop],
      [/\[/, 'String.Interpol', push('substitution')],
      [/(?<=\s)"/, 'String.Double', push('string')],
      [/\\[^]|[^[\]"\\\n]+/, 'String.Interpol'],
      otherwise(pop),
    ],
  };
}

export const tcl = defineLexer({
  name: 'Tcl',
  aliases: ['tcl', 'tk', 'tclsh', 'wish'],
  filenames: ['*.tcl', '*.tk', '*.tm', '*.rvt'],
  mimetypes: ['text/x-tcl', 'text/x-script.tcl', 'application/x-tcl'],
  analyse: analyseTcl,
  states: tclStates,
});
