import {
  anyCase,
  closing,
  defer,
  defineLexer,
  enterDeferred,
  groups,
  include,
  type Match,
  type Move,
  oneOf,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  using,
} from '@fencelight/core';
import { apostrophe } from '../shared/apostrophes.js';
import { hashComment } from '../shared/comments.js';
import { blanks, whitespace } from '../shared/patterns.js';
import { bash } from '../shells/bash.js';
import { analyseDockerfile } from './clues.js';

/** The instructions, by the state that reads their arguments. */
const INSTRUCTIONS = {
  image: 'FROM',
  command: 'RUN CMD ENTRYPOINT SHELL',
  pairs: 'ARG ENV LABEL',
  files: 'ADD COPY VOLUME',
  setting: 'EXPOSE MAINTAINER STOPSIGNAL USER WORKDIR',
  options: 'HEALTHCHECK ONBUILD',
};

function instruction(names: string, move: Move): Rule {
  return [anyCase(re`${oneOf(names)}(?![^\s[])`), 'Keyword', move];
}

/** Where the body of the heredoc that starts here ends. Another lexer needs it in one piece. */
function bodyEnd(match: Match): number {
  const { start, delimiter } = match;
  return match.findLine(start, (line) => line.trim() === delimiter)?.start ?? Infinity;
}

/** The body of `RUN <<END` is for the shell, unless its first line names another program. */
function script(match: Match): void {
  const isForAnother = /^#!(?!.*sh\b)/.test(match.slice(match.start, match.start + 80));
  match.emit(isForAnother ? 'String.Heredoc' : using(bash), bodyEnd(match));
}

/** The body of `COPY <<END /app/a.toml` is in the language of its destination, which ends the line before. */
function file(match: Match): void {
  const extension = /\.(\w+)"? *\n$/.exec(match.slice(match.start - 20, match.start));
  const lexer = extension && match.findLexer(extension[1]);
  match.emit(lexer ? using(lexer) : 'String.Heredoc', bodyEnd(match));
}

function dockerfileStates(): States {
  // Comments and blank lines may stand between the lines of an instruction.
  const skipped = /(?:[ \t]*(?:#.*)?\n)*/;
  const continuation = (mark: string): Rule => [
    re`(${mark})[ \t]*\n(${skipped})`,
    groups('String.Escape', using('root')),
  ];
  const lineEnd: Rule = [/$/, 'Text', pop];
  const variable = /\$(?:\w+|\{(?:[^{}\n"]|\{\w+\})*\})/;
  const escapeSequence: Rule = [/\\./, 'String.Escape'];
  const heredoc = /<<-?[ \t]*["']?([A-Za-z_][\w.-]*)["']?/;
  const flag: Rule = [
    /(--[\w-]+)(=?)((?:[^\s"\\]|"[^"\n]*")*)/,
    groups('Name.Attribute.Option', 'Operator', using('flagValue')),
  ];
  // Unlike the shell's `[ "$a" = b ]`, a list has a comma or its end after the first string.
  const json: Rule = [/\[(?=[ \t]*(?:[\\\]]|"(?:[^"\\\n]|\\.)*"?[ \t]*(?:[,\]\\]|$)))/, 'Punctuation', replace('json')];
  const lineBreak = re`\\[ \t]*\n${skipped}`;
  const shellQuote = re`"(?:${lineBreak}|\\.|[^"\\\n])*"?|'(?:${lineBreak}|[^'\n])*'?`;
  // As far as the end of the instruction or a heredoc. `<<` opens none in quotes, in arithmetic or inside a word.
  const shellText = re`(?:${lineBreak}|\\.?|${shellQuote}|\(\([^()\n]*|<<<|(?<=\S)<|<(?!<)|[^\n<])+`;
  return {
    root: [
      [/\n/, 'Text.Whitespace', enterDeferred],
      blanks,
      [/#[ \t]*escape[ \t]*=[ \t]*`.*/i, 'Comment.Single', push('windows')],
      hashComment,
      ...Object.entries(INSTRUCTIONS).map(([state, names]) => instruction(names, push(state))),
      otherwise(push('files')),
    ],
    gaps: [lineEnd, blanks, continuation('\\\\')],
    arguments: [
      include('gaps'),
      // Docker takes this for an argument, but documents mean a remark.
      [/(?<=\s)#(?!\S).*/, 'Comment.Single'],
      [/"/, 'String.Double', push('string')],
      apostrophe,
      [/'(?:[^'\n]|(?<=\\)\n)*'?/, 'String.Single'],
      [variable, 'Name.Variable'],
      escapeSequence,
    ],
    flagValue: [include('arguments'), [/[^$"]+|\$/, 'Text']],
    string: [
      [/"/, 'String.Double', pop],
      lineEnd,
      continuation('\\\\'),
      escapeSequence,
      [variable, 'String.Interpol'],
      [/[^"\\$\n]+|[^]/, 'String.Double'],
    ],
    image: [flag, [/AS(?!\S)/i, 'Keyword'], include('arguments'), [/[^\s$\\]+|[^]/, 'String.Symbol']],
    setting: [include('arguments'), [/[^\s$\\]+|[^]/, 'String']],
    options: [include('gaps'), flag, [/NONE\b/i, 'Keyword'], otherwise(pop)],
    pairs: [include('gaps'), [/[\w.-]+(?![^\s=])/, 'Name.Variable', replace('values')], otherwise(replace('values'))],
    values: [
      include('arguments'),
      [/(?<=\s)[\w.-]+(?==)/, 'Name.Variable'],
      [/=/, 'Operator'],
      [/\d+(?!\S)/, 'Number.Integer'],
      [/[^\s$\\"']+|[^]/, 'Text'],
    ],
    files: [
      flag,
      json,
      [heredoc, 'String.Delimiter', defer('file', 1)],
      include('arguments'),
      [/[^\s$\\"]+|[^]/, 'Text'],
    ],
    json: [
      [/[[\],]/, 'Punctuation'],
      // No shell reads these, so a dollar is only a dollar.
      [/"(?:[^"\\\n]|\\[^]?)*"?/, 'String.Double'],
      include('arguments'),
      [/\w+|[^]/, 'Text'],
    ],
    command: [
      include('gaps'),
      flag,
      json,
      [heredoc, 'String.Delimiter', defer('script', 1)],
      otherwise(replace('shell')),
    ],
    shell: [lineEnd, [heredoc, 'String.Delimiter', defer('heredoc', 1)], [shellText, using(bash)], [/</, 'Operator']],
    file: [[/(?:)/, file, replace('heredoc')]],
    script: [[/(?:)/, script, replace('heredoc')]],
    heredoc: [
      [closing(/^[ \t]*([\w.-]+)[ \t]*$\n?/, 1), groups('String.Delimiter'), pop],
      [/.+\n?|[^]/, 'String.Heredoc'],
    ],
    // After the directive that makes the backtick the escape character, commands are not for a Unix shell.
    windows: [
      whitespace,
      hashComment,
      instruction(Object.values(INSTRUCTIONS).join(' '), push('windowsArguments')),
      otherwise(push('windowsArguments')),
    ],
    windowsArguments: [
      lineEnd,
      blanks,
      continuation('`'),
      [/"[^"\n]*"?/, 'String.Double'],
      [variable, 'Name.Variable'],
      [/AS(?!\S)/, 'Keyword'],
      [/[^\s"`$]+|[^]/, 'Text'],
    ],
  };
}

export const dockerfile = defineLexer({
  name: 'Docker',
  aliases: ['dockerfile', 'docker', 'containerfile'],
  filenames: ['Dockerfile', '*.docker', 'Dockerfile.*', '*.dockerfile', '*.Dockerfile', 'Containerfile'],
  mimetypes: ['text/x-dockerfile-config'],
  analyse: analyseDockerfile,
  states: dockerfileStates,
});
