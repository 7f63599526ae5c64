import { defineLexer, pop, push, type Rule, re, type States, words } from '@fencelight/core';
import { hashComment } from '../shared/comments.js';
import { blanks, stray, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseApacheconf } from './clues.js';

const VALUES = {
  Keyword: `on off none all any double email dns min minimal major minor os prod productonly full emerg alert crit error warn
    notice info debug`,
};

function apacheconfStates(): States {
  const variable = /[$%]\{[^{}\s]*\}|[$%]\d/;
  const inside: Rule[] = [
    [/\\["\\\n]/, 'String.Escape'],
    [re`%\{[^{}\s]*\}[a-zA-Z]\b|${variable}`, 'String.Interpol'],
  ];
  const lineEnd: Rule = [/\n/, 'Text.Whitespace', pop];
  const wordStart = /(?<=\s)/;
  return {
    root: [
      whitespace,
      hashComment,
      [/<\/?\w+/, 'Name.Tag', push('section')],
      [/[a-zA-Z]\w*/, 'Name.Builtin', push('arguments')],
      [/[^\s\w]+|\w/, 'Text', push('arguments')],
    ],
    section: [
      lineEnd,
      blanks,
      // Elsewhere it compares: `<IfVersion >= 2.4>`.
      [/>(?=[ \t]*(?:$|[#<.]))/, 'Name.Tag', pop],
      [/\\\n/, 'Text'],
      [/"(?:[^"\\\n]|\\.)*"?/, 'String.Double'],
      [/[^\s">\\]+|./, 'String'],
    ],
    arguments: [
      lineEnd,
      blanks,
      [/\\\n/, 'Text'],
      // The server allows no comment after a directive, but documentation has them.
      [re`${wordStart}# .*`, 'Comment.Single'],
      [/(?<![^\s=])"/, 'String.Double', push('string')],
      [re`${wordStart}'[^'\n]*'`, 'String.Single'],
      [re`${wordStart}\d+(?:\.\d+)*(?:/\d+)?(?![^\s:])`, 'Number'],
      [re`${wordStart}/(?:[^\s\\]|\\.)*`, 'Literal'],
      [re`${wordStart}\[[A-Za-z]\S*\](?!\S)`, 'Name.Attribute'],
      [re`${wordStart}\w+(?![^\s,])`, words(VALUES, 'Text', { ignoreCase: true })],
      [variable, 'Name.Variable'],
      [/[^\s\\$%"]+|\\./, 'Text'],
      stray,
    ],
    string: stringBody(/"/, 'String.Double', { inside }),
  };
}

export const apacheconf = defineLexer({
  name: 'ApacheConf',
  aliases: ['apacheconf', 'aconf', 'apache', 'htaccess', 'httpd'],
  filenames: ['.htaccess', 'apache.conf', 'apache2.conf', 'httpd.conf'],
  mimetypes: ['text/x-apacheconf'],
  analyse: analyseApacheconf,
  states: apacheconfStates,
});
