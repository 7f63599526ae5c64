import { closing, defineLexer, groups, include, pop, push, re, remember, type States, words } from '@fencelight/core';
import { blockComment, hashComment, slashComment } from '../shared/comments.js';
import { drawing, illegal, letter, letterOrDigit, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseHcl } from './clues.js';

const BLOCKS = 'backend data module output provider provisioner resource variable';
const TYPES = 'any bool list map null number object set string tuple';

function hclStates(): States {
  const name = re`[${letter}][${letterOrDigit}-]*`;
  const label = re`"[\w-]*"|${name}`;
  const block = words(
    { 'Keyword.Reserved': BLOCKS, 'Keyword.Pseudo': 'check dynamic ephemeral', Keyword: 'for' },
    'Name.Builtin',
  );
  return {
    root: [
      [/\s*\n/, 'Text.Whitespace'],
      // Of two labels, the first is the type of a resource.
      [
        re`^[ \t]*(${name})(?:[ \t]+(?:(${label})[ \t]+)?(${label}))?(?=[ \t]*\{)`,
        groups(block, 'Name.Class', 'Name.Variable'),
      ],
      // A label that is no name, such as a path or a placeholder, stays a string.
      [re`^[ \t]*(${name})(?=[ \t]+".*\{[ \t]*$)`, groups('Name.Builtin')],
      include('expression'),
    ],
    expression: [
      whitespace,
      hashComment,
      slashComment,
      blockComment,
      [/"/, 'String.Double', push('string')],
      [re`(<<-?)(${name})(?=[ \t]*$)`, groups('Operator', 'String.Delimiter'), remember('heredoc', 2)],
      [/\d+(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/, 'Number.Float'],
      [/0x[\da-fA-F]+/, 'Number.Hex'],
      [/\d+/, 'Number.Integer'],
      [re`${name}(?:::${name})*(?=\()`, words({ Keyword: 'if in', 'Keyword.Type': TYPES }, 'Name.Function')],
      [re`${name}?(?:\.${name})+`, 'Name.Variable'],
      [re`${name}(?=[ \t]*=[^=>])`, 'Name.Attribute'],
      [name, words({ Keyword: 'for in if', 'Name.Constant': 'true false', 'Keyword.Type': TYPES }, 'Name')],
      [/[-+*/%<>=!&|]|\.\.\./, 'Operator'],
      [/[()[\]{},.?:]/, 'Punctuation'],
      drawing,
      ...illegal,
    ],
    template: [
      [/\$\$\{|%%\{/, 'String.Escape'],
      [/\$\{~?/, 'String.Interpol', push('interpolation')],
      [/%\{~?/, 'String.Interpol', push('directive')],
    ],
    string: stringBody(/"/, 'String.Double', { inside: [backslashEscape, include('template')] }),
    heredoc: [
      [closing(re`^[ \t]*(${name})[ \t]*$`, 1), groups('String.Delimiter'), pop],
      include('template'),
      [/[^$%\n]+|[^]/, 'String.Heredoc'],
    ],
    interpolation: [[/~?\}/, 'String.Interpol', pop], include('nested')],
    directive: [[/(?:else|endif|endfor)\b/, 'Keyword'], include('interpolation')],
    object: [[/\}/, 'Punctuation', pop], include('nested')],
    nested: [[/\{/, 'Punctuation', push('object')], include('expression')],
  };
}

export const hcl = defineLexer({
  name: 'Terraform',
  aliases: ['hcl', 'terraform', 'tf', 'hcl2', 'tfvars', 'opentofu', 'tofu'],
  filenames: ['*.tf', '*.hcl', '*.tfvars', '*.tofu', '*.nomad'],
  mimetypes: ['application/x-tf', 'application/x-terraform'],
  analyse: analyseHcl,
  states: hclStates,
});
