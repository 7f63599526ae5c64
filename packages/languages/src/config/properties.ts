import { defineLexer, otherwise, pop, push, type Rule, replace } from '@fencelight/core';
import { blanks, whitespace } from '../shared/patterns.js';
import { analyseProperties } from './clues.js';

export const properties = defineLexer({
  name: 'Properties',
  aliases: ['properties', 'jproperties', 'property', 'java-properties'],
  filenames: ['*.properties'],
  mimetypes: ['text/x-java-properties'],
  analyse: analyseProperties,
  states: () => {
    const escapeSequence: Rule = [/\\(?:u[\da-fA-F]{4}|\n[ \t]*|[^])?/, 'String.Escape'];
    return {
      root: [whitespace, [/[#!].*/, 'Comment.Single'], otherwise(push('key'))],
      key: [
        [/[^\s=:\\]+/, 'Name.Attribute'],
        escapeSequence,
        // Blank space alone also ends a key.
        otherwise(replace('value', 'separator')),
      ],
      separator: [blanks, [/[=:]/, 'Operator', pop], otherwise(pop)],
      // A value runs to the end of its line: `#` starts no comment there.
      value: [[/\n/, 'Text.Whitespace', pop], blanks, escapeSequence, [/[^\\\n]+/, 'String']],
    };
  },
});
