import { defineLexer, pop, push, words } from '@fencelight/core';
import { hashComment } from '../shared/comments.js';
import { blanks, stray, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseSshConfig } from './clues.js';

const CHOICES = { 'Keyword.Constant': 'yes no none any ask auto autoask confirm force accept-new prohibit-password' };

export const sshConfig = defineLexer({
  name: 'SSH config',
  aliases: ['ssh-config', 'ssh_config', 'sshconfig', 'sshd_config', 'sshd-config'],
  filenames: ['ssh_config', 'sshd_config'],
  mimetypes: ['text/x-ssh-config'],
  analyse: analyseSshConfig,
  states: () => ({
    root: [
      whitespace,
      hashComment,
      [/(?:Host|Match)\b/i, 'Keyword', push('patterns')],
      [/[a-zA-Z]\w*/, 'Name.Attribute', push('value')],
      stray,
    ],
    patterns: [
      [/\n/, 'Text.Whitespace', pop],
      blanks,
      hashComment,
      [/[*?!,=]/, 'Operator'],
      [quoted('"'), 'String.Double'],
      [/[^\s*?!,="]+/, 'Name.Label'],
    ],
    value: [
      [/\n/, 'Text.Whitespace', pop],
      blanks,
      [/(?<=\s)#.*/, 'Comment.Single'],
      [/=/, 'Operator'],
      [quoted('"'), 'String.Double'],
      [/%[a-zA-Z%]|\$\{\w+\}/, 'String.Interpol'],
      [/\d+[smhdwKMG]?(?!\S)/, 'Number.Integer'],
      [/[^\s%$"]+|[%$]/, words(CHOICES, 'String', { ignoreCase: true })],
    ],
  }),
});
