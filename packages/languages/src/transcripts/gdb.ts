import { defineLexer, groups, inherit, type Lexer, otherwise, pop, push, type States } from '@fencelight/core';
import { hashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, stray, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseGdb } from './clues.js';
import { flushOrIndented, transcript } from './transcript.js';

function scriptStates(): States {
  return {
    root: [
      whitespace,
      hashComment,
      [/(define) +([\w-]+)/, groups('Keyword', 'Name.Function')],
      [/(document) +([\w-]+)/, groups('Keyword', 'Name.Function'), push('help')],
      [/(?:if|else|while|end|commands|loop_break|loop_continue)\b/, 'Keyword', push('arguments')],
      [/(echo) +(.*)/, groups('Name.Builtin', 'String')],
      // Any command may be cut short, and some take a format: `x/4xw`.
      [/([a-zA-Z][\w-]*)( ?\/\d*[a-z]*(?=\s))?/, groups('Name.Builtin', 'String.Interpol'), push('arguments')],
      otherwise(push('arguments')),
    ],
    help: [
      [/^[ \t]*(end)$/, groups('Keyword'), pop],
      [/.+|\n/, 'String.Doc'],
    ],
    arguments: [
      [/\n/, 'Text.Whitespace', pop],
      blanks,
      [/(?<=\s)# .*/, 'Comment.Single'],
      [quoted('"'), 'String.Double'],
      [/'[^'\n]*'/, 'String.Single'],
      ...numbers({ separator: '' }),
      [/\$+\w*/, 'Name.Variable'],
      [/if\b/, 'Keyword'],
      [/\w+(?=\()/, 'Name.Function'],
      [/\w+/, 'Name'],
      [/[-+*/%=!<>&|^~?@]/, 'Operator'],
      [/[()[\]{},.:;]/, 'Punctuation'],
      stray,
    ],
  };
}

const script: Lexer = defineLexer({ name: 'GDB script', aliases: ['gdb-script'], states: scriptStates });

/** A text without prompts is a script. */
export const gdb = defineLexer({
  name: 'GDB',
  aliases: ['gdb', 'gdbinit'],
  filenames: ['*.gdb', '.gdbinit', 'gdbinit'],
  mimetypes: ['text/x-gdb'],
  extends: script,
  analyse: analyseGdb,
  states: () =>
    transcript(
      flushOrIndented({ prompt: /\((?:gdb|rr)\)(?: |$)/, secondary: / *>/, language: script }),
      undefined,
      inherit,
    ),
});
