import {
  closing,
  defer,
  defineLexer,
  enterDeferred,
  groups,
  include,
  type Match,
  otherwise,
  type Pattern,
  pop,
  popMany,
  push,
  type Rule,
  re,
  replace,
  type States,
  using,
  words,
} from '@fencelight/core';
import { hashbang, hashComment } from '../shared/comments.js';
import { terminated } from '../shared/heredocs.js';
import { blanks, stray } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { BUILTINS, backticked, keyword, name, plain, quotedCommand, variable, word, wordEnd } from './bash-words.js';
import { analyseBash } from './clues.js';

/** A dollar, perhaps after `(venv)`, `[me@host dir]` or `me@host:dir`. */
const promptText = /(?:\([\w.-]+\) ?)?(?:\[\w[\w@:~./ -]*\]|[\w.-]+@[\w.-]+:[\w~./-]*)?\$ /;
const prompt = re`^[ \t]*(${promptText})`;

/** A state for each kind of heredoc, and the rules that queue them for the end of the line. */
function heredocs(): { openers: Rule[]; redirected: Rule[]; states: States } {
  const bare = /[\w.!@%+][^\s"'`$\\;&|<>()]*/;
  const quoted = re`${bare}?(?:'[^'\n]+'|"[^"\n]+"|\\${bare})${bare}?`;
  const delimiter = (match: Match): string => match.group(2).replace(/["'\\]/g, '');
  const opener = groups('Operator', 'String.Delimiter');
  const openers: Rule[] = [];
  const states: States = {};
  // `<<-` strips only tabs, but documents often show them as spaces.
  for (const [operator, indent] of [
    ['<<-', '[ \\t]*'],
    ['<<', ''],
  ]) {
    const end: Rule = [closing(re`^${indent}([^\s)](?:[^\n)]*[^\s)])?)(?=[ \t]*$|\))`, 1), 'String.Delimiter', pop];
    const bodies: [marker: Pattern, rules: Rule[]][] = [
      [quoted, [[/.+|[^]/, 'String.Heredoc']]],
      [
        bare,
        [
          [/\\[$`\\\n]/, 'String.Escape'],
          [variable, 'String.Interpol'],
          quotedCommand,
          include('expansion'),
          [/[^$`\\\n]+|[^]/, 'String.Heredoc'],
        ],
      ],
    ];
    for (const [marker, rules] of bodies) {
      const state = operator + marker.source;
      openers.push([re`(${operator})[ \t]*(${marker})`, opener, defer(state, delimiter)]);
      states[state] = [end, ...rules];
    }
  }
  // `<<EOF>>log` looks like the placeholder in `curl <<host>>/a`. A usual marker tells them apart, or a line that ends it.
  const redirected = [/(<<)(EO[A-Z]+|END)(?=>)/, terminated(re`(<<)(${bare})(?=>)`, 2)].map(
    (pattern): Rule => [pattern, opener, defer(`<<${bare.source}`, delimiter)],
  );
  return { openers, redirected, states };
}

function bashStates(): States {
  const { openers, redirected, states } = heredocs();
  const newline: Rule = [/\n/, 'Text.Whitespace', enterDeferred];
  const comment: Rule = [/(?<=\s)#.*/, 'Comment.Single'];
  const continuation: Rule = [/\\\n/, 'String.Escape'];
  const functionName = /[\w.:@+/-]+/;
  const assignment = re`(${name})(?:(\[)([^\s[\]]*)(\]))?(\+?=)`;
  const assigned = groups('Name.Variable', 'Operator', using('terms'), 'Operator', 'Operator');
  return {
    ...states,
    // Where a command may start: the only place for keywords and builtins.
    root: [
      hashbang,
      [prompt, groups('Generic.Prompt'), push('session')],
      blanks,
      newline,
      continuation,
      hashComment,
      [keyword('if then elif else fi while until do done esac coproc'), 'Keyword'],
      [keyword('return break continue'), 'Keyword', push('arguments')],
      [keyword('time'), 'Name.Builtin'],
      [keyword('declare export local readonly typeset'), 'Name.Builtin.Modifier', push('declaration')],
      [keyword('case'), 'Keyword', push('case')],
      [re`(for|select)[ \t]+(${name})`, groups('Keyword', 'Name.Variable'), push('loop')],
      [keyword('for select function'), 'Keyword', push('definition')],
      [re`(${functionName})[ \t]*(\([ \t]*\))`, groups('Name.Function', 'Operator')],
      [assignment, assigned, push('value')],
      [/\[\[(?=\s)/, 'Operator', push('test')],
      [/\[(?=[ \t])/, 'Operator', push('condition')],
      [/\(\(/, 'Operator', push('arithmetic')],
      [/\(/, 'Operator', push('subshell')],
      [/&&|\|\||[{})]|!(?=\s)/, 'Operator'],
      [/[;&|]/, 'Punctuation'],
      [
        /(?:[A-Za-z_.:/~]|\d+[a-z])[^\s"'`$\\;&|<>()[\]{}=]*/,
        words({ 'Name.Builtin': BUILTINS }, 'Name.Function'),
        push('arguments'),
      ],
      otherwise(push('arguments')),
    ],
    // What stands between two prompts may be output, so nothing that it opens outlasts it.
    session: [
      [prompt, groups('Generic.Prompt')],
      [re`^[^]*?\n(?=[ \t]*${promptText})`, using('root')],
      [/^[^]+/, using('root')],
      include('root'),
    ],
    arguments: [
      blanks,
      comment,
      [re`(?<=\s)${assignment}`, assigned, push('value')],
      [re`(?<!\S)-${plain}?`, 'Name.Option', push('option')],
      ...redirected,
      [/<<?[A-Za-z][\w./:-]*>>?/, 'Name.Argument'],
      [/[<>]\(/, 'Keyword.Pseudo', push('substitution')],
      [/<<</, 'Operator'],
      ...openers,
      [/\d*[<>]&[\d-]?|&>>?|>\||\d?[<>]/, 'Operator'],
      [/\(/, 'Operator', push('group')],
      include('word'),
      otherwise(pop),
    ],
    // After `export` and its like, a bare name is a variable.
    declaration: [[re`(?<=\s)${name}${wordEnd}`, 'Name.Variable'], include('arguments')],
    option: [...word('Name.Option'), otherwise(pop)],
    word: word('Name.Argument'),
    quoting: [
      [/\\[^]?/, 'String.Escape'],
      [/\$?"/, 'String.Double', push('string')],
      [/\$'/, 'String.Single', push('escapedString')],
      [re`(\x60)(${backticked})(\x60?)`, groups('String.Backtick', using('root'), 'String.Backtick')],
      include('expansion'),
    ],
    expansion: [
      [variable, 'Name.Variable'],
      [/(\$\{)([#!]?)(\w+|[@*#?$!-])?/, groups('String.Interpol', 'Operator', 'Name.Variable'), push('parameter')],
      [/\$\(\(/, 'Keyword.Pseudo', push('arithmeticExpansion')],
      [/\$\(/, 'Keyword.Pseudo', push('substitution')],
    ],
    string: [
      [/"/, 'String.Double', pop],
      [/\\["$`\\\n]/, 'String.Escape'],
      quotedCommand,
      include('expansion'),
      [/[^"$`\\]+|[^]/, 'String.Double'],
    ],
    escapedString: stringBody(/'/, 'String.Single', { inside: [backslashEscape], multiline: true }),
    parameter: [
      [/\}/, 'String.Interpol', pop],
      [/'[^'\n]*'/, 'String.Single'],
      include('quoting'),
      [/[-:=?+#%/^,@*[\]]/, 'Punctuation'],
      [/[\w.][\w ./-]*|./, 'Text'],
      otherwise(pop),
    ],
    substitution: [[/\)/, 'Keyword.Pseudo', pop], include('root')],
    subshell: [[/\)/, 'Operator', pop], include('root')],

    value: [[/\(/, 'Operator', replace('array')], include('word'), otherwise(pop)],
    array: [newline, include('group')],
    // The brackets of a glob such as `@(a|b)`, or of prose.
    group: [
      [/\)/, 'Operator', pop],
      [/\(/, 'Operator', push('group')],
      blanks,
      comment,
      include('word'),
      [/./, 'Operator'],
      otherwise(pop),
    ],
    test: [
      [re`\]\]${wordEnd}`, 'Operator', pop],
      blanks,
      comment,
      [/(?:&&|\|\|)[ \t]*\n|=~|!=?|[()<>&|;]/, 'Operator'],
      include('operands'),
    ],
    condition: [
      [re`\]${wordEnd}`, 'Operator', replace('arguments')],
      blanks,
      comment,
      [/!=?/, 'Operator'],
      include('operands'),
    ],
    operands: [
      [/(?<=\s)-(?:[a-zA-Z]|e[fq]|n[et]|[gl][et]|ot)(?=\s)/, 'Operator.Word'],
      ...word('Text'),
      otherwise(pop),
    ],

    definition: [blanks, [functionName, 'Name.Function', pop], otherwise(pop)],
    loop: [blanks, [keyword('in'), 'Keyword', replace('arguments')], otherwise(pop)],
    case: [[re`\s+(in)${wordEnd}`, groups('Keyword'), replace('patterns')], blanks, include('word'), otherwise(pop)],
    patterns: [
      blanks,
      newline,
      comment,
      [keyword('esac'), 'Keyword', pop],
      [/(?<=[@?*+!])\(/, 'Operator', push('group')],
      [/\(/, 'Operator'],
      [/\)/, 'Operator', push('clause')],
      include('word'),
      [/[^]/, 'Punctuation'],
    ],
    clause: [[/;;&?|;[&|]/, 'Punctuation', pop], [keyword('esac'), 'Keyword', popMany(2)], include('root')],

    // A lone `)` shows that the two brackets opened nested commands after all.
    arithmetic: [[/\)\)/, 'Operator', pop], [/\)/, 'Operator', replace('subshell')], include('terms')],
    arithmeticExpansion: [
      [/\)\)/, 'Keyword.Pseudo', pop],
      [/\)/, 'Operator', replace('substitution')],
      include('terms'),
    ],
    bracketedTerms: [[/\)/, 'Operator', pop], include('terms')],
    terms: [
      [/\s+/, 'Text.Whitespace'],
      [/\(/, 'Operator', push('bracketedTerms')],
      [/0[xX][\da-fA-F]+/, 'Number.Hex'],
      [/\d+(?:#[\w@]*)?/, 'Number.Integer'],
      [name, 'Name.Variable'],
      [/'[^'\n]*'/, 'String.Single'],
      include('quoting'),
      [/[-+*/%<>=!&|^~?:,[\]]/, 'Operator'],
      [/;/, 'Punctuation'],
      stray,
    ],
  };
}

export const bash = defineLexer({
  name: 'Bash',
  aliases: [
    'bash',
    'sh',
    'ksh',
    'zsh',
    'shell',
    'openrc',
    'shellscript',
    'shell-script',
    'sh-vue',
    'dotnetcli',
    'azurecli',
    'azurecli-interactive',
    'curl',
    'ash',
    'dash',
    'mksh',
  ],
  filenames: [
    '*.sh',
    '*.ksh',
    '*.bash',
    '*.ebuild',
    '*.eclass',
    '*.exheres-0',
    '*.exlib',
    '*.zsh',
    '.bashrc',
    'bashrc',
    '.bash_*',
    'bash_*',
    'zshrc',
    '.zshrc',
    '.kshrc',
    'kshrc',
    '.profile',
    '.zprofile',
    'PKGBUILD',
  ],
  mimetypes: ['application/x-sh', 'application/x-shellscript', 'text/x-shellscript'],
  analyse: analyseBash,
  states: bashStates,
});
