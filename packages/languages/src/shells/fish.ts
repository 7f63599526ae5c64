import { defineLexer, include, otherwise, pop, push, type Rule, replace, type States, words } from '@fencelight/core';
import { apostrophe } from '../shared/apostrophes.js';
import { hashbang } from '../shared/comments.js';
import { blanks, stray, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseFish } from './clues.js';

/** Another command follows each of these. */
const PREFIXES = 'and begin else if not or while';
const KEYWORDS = 'break case continue end for function return switch';
/** Builtins that Pygments' stylesheets colour as keywords. */
const CORE_BUILTINS = 'block cd count echo exit false pwd set test true';
const BUILTINS = `abbr alias argparse bg bind breakpoint builtin command commandline complete contains dirh dirs disown emit eval
  exec fg fish fish_add_path fish_config fish_indent fish_prompt fish_right_prompt funced funcsave functions help history
  isatty jobs kill math nextd open path popd prevd printf psub pushd random read realpath set_color source status
  string time trap type ulimit umask vared wait`;

/** `root` is the place of a command's name, and `arguments` is the rest of the command. */
function fishStates(): States {
  const word = /[^\s;|&<>()'"$\\{}[\]]+/;
  const variable: Rule = [/\$+\w+/, 'Name.Variable'];
  const command = words(
    { Keyword: `${PREFIXES} ${KEYWORDS}`, 'Keyword.Call': CORE_BUILTINS, 'Name.Builtin': BUILTINS, Operator: '!' },
    'Name.Function.Command',
    {
      moves: {
        [`${PREFIXES} !`]: push('prefixed'),
        function: push('arguments', 'functionName'),
        for: push('arguments', 'loop'),
        set: push('arguments', 'assignment'),
      },
    },
  );
  const comment: Rule = [/(?<![^\s;(|])#.*/, 'Comment.Single'];
  const option: Rule = [/(?<=\s)--?[a-zA-Z][\w-]*/, 'Name.Option'];
  return {
    root: [
      hashbang,
      whitespace,
      comment,
      [/^[$>](?= )/, 'Generic.Prompt'],
      [/\\\n/, 'Text'],
      [/\w+=[^\s;|&<>()'"$\\]*(?=\s)/, 'Name.Variable'],
      [word, command, push('arguments')],
      otherwise(push('arguments')),
    ],
    prefixed: [blanks, [/(?=-)/, 'Text', replace('arguments')], otherwise(pop)],
    arguments: [
      [/\n/, 'Text.Whitespace', pop],
      [/;/, 'Punctuation', pop],
      [/\|\||(?:\d?>|&)?\||&&|&(?![>\w])|\$?\(/, 'Operator', pop],
      blanks,
      comment,
      // Comment lines do not end a command that goes on.
      [/\\\n/, 'Text', push('continuation')],
      backslashEscape,
      variable,
      apostrophe,
      [/"/, 'String.Double', push('string')],
      [/'(?:[^'\\]|\\[^]?)*'?/, 'String.Single'],
      [/(?:\d|&)?(?:>>?|<)\??(?:&[\d-])?|[)[\]=]/, 'Operator'],
      [/[{}]/, 'Punctuation'],
      option,
      [word, 'Text'],
      stray,
    ],
    continuation: [blanks, [/#.*\n?/, 'Comment.Single'], otherwise(pop)],
    functionName: [blanks, [word, 'Name.Function', pop], otherwise(pop)],
    loop: [blanks, [/in\b/, 'Keyword', pop], [/\w+/, 'Name.Variable'], otherwise(pop)],
    assignment: [blanks, option, [/\w+/, 'Name.Variable', pop], otherwise(pop)],
    string: stringBody(/"/, 'String.Double', {
      inside: [[/\\["$\\\n]/, 'String.Double.Escape'], variable, [/\$\(/, 'String.Interpol', push('substitution')]],
      multiline: true,
    }),
    substitution: [
      [/\)/, 'String.Interpol', pop],
      [/\$?\(/, 'String.Interpol', push('substitution')],
      [/[;|&]+/, 'Operator'],
      [/(?<=\()[\w-]+/, 'Name.Function.Command'],
      include('arguments'),
    ],
  };
}

export const fish = defineLexer({
  name: 'Fish',
  aliases: ['fish', 'fishshell'],
  filenames: ['*.fish', '*.load'],
  mimetypes: ['application/x-fish'],
  analyse: analyseFish,
  states: fishStates,
});
