import {
  defineLexer,
  groups,
  include,
  type Match,
  otherwise,
  type Pattern,
  pop,
  push,
  type Rule,
  re,
  type States,
  type TokenType,
  type Using,
  using,
} from '@fencelight/core';
import { linePrefix } from '../shared/lines.js';
import { letterOrDigit, whitespace } from '../shared/patterns.js';
import { analyseRst } from './clues.js';
import { blockEnd, languageOr } from './indented.js';

/** Directives whose argument names the language of their content. */
const CODE = /^(?:code|code-block|sourcecode|code-cell|code-tab|raw)$/;
/** Directives of Sphinx and its extensions whose content is always in one language. */
const LANGUAGE_OF = new Map([
  ['doctest', 'pycon'],
  ['testcode', 'python'],
  ['testsetup', 'python'],
  ['testcleanup', 'python'],
  ['math', 'latex'],
  ['graphviz', 'dot'],
]);

/** What to make of a directive's content, unless it is reStructuredText again. */
function content(
  match: Match,
  name: string,
  argument: string,
  handleCodeBlocks: boolean,
): TokenType | Using | undefined {
  const language = LANGUAGE_OF.get(name) ?? (CODE.test(name) ? argument.trim().split(/\s/)[0] : undefined);
  if (language === undefined) return undefined;
  return handleCodeBlocks ? languageOr(match, language, 'String') : 'String';
}

/** The directive's line and its options, and then its content. */
function directiveWithCode(match: Match, code: TokenType | Using): void {
  const end = blockEnd(match, linePrefix(match).length);
  const afterOptions = match.findLine(match.end + 1, (line) => !/^\s+:[\w-]+:(?:\s|$)/.test(line));
  match.emit(using('directive'), Math.min(afterOptions?.start ?? Infinity, end));
  match.emit(code, end);
}

function directive(handleCodeBlocks: boolean): Rule {
  const block = (match: Match): void => {
    const action = content(match, match.group(1).toLowerCase(), match.group(2), handleCodeBlocks);
    if (action) directiveWithCode(match, action);
    else match.emit(using('directive'));
  };
  return [/\.\. +(?:\|[^|\n]+\| +)?(\w[\w:.+-]*?) ?::((?:[ \t].*)?)$/, block];
}

function comment(match: Match): void {
  // Two dots before a blank line take nothing with them.
  const isEmpty = match.group(0).trim() === '..' && match.slice(match.end, match.end + 2) === '\n\n';
  match.emit('Comment.Multiline', isEmpty ? match.end : blockEnd(match, linePrefix(match).length));
}

/** The block must be indented beyond the text of the paragraph, which may follow a list's marker. */
function literalBlock(match: Match): void {
  const column = /^\s*(?:(?:[-*+]|(?:\d+|#)[.)]) +)?/.exec(linePrefix(match))?.[0].length ?? 0;
  match.emit('String.Escape');
  match.emit('String', blockEnd(match, column));
}

function inlineMarkup(): Rule[] {
  // Markup starts and ends at the edge of a word, hugs its text, and may wrap once.
  const start = re`(?<![${letterOrDigit}\\])`;
  const end = re`(?![${letterOrDigit}])`;
  const hugged = (character: Pattern) => re`(?!\s)${character}+(?:\n${character}+)?(?<!\s)`;
  const quoted = re`\x60${hugged(/[^`\n]/)}\x60`;
  const role = /:[a-zA-Z][\w:.+-]*:/;
  return [
    [/\\./, 'String.Escape'],
    [re`${start}\x60\x60${hugged(/`?[^`\n]/)}\x60\x60+`, 'String.Backtick'],
    [re`${start}(${role})(${quoted})`, groups('Keyword', 'Name.Variable')],
    [re`${start}(${quoted})(${role})`, groups('Name.Variable', 'Keyword')],
    [
      re`${start}(\x60[^\x60<\n]*(?:\n[^\x60<\n]*)?)(<[^\x60<>\n]+>)(\x60__?)`,
      groups('String', 'String.Interpol', 'String'),
    ],
    [re`${start}${quoted}__?`, 'String'],
    [re`${start}_${quoted}`, 'Name.Tag'],
    [re`${start}${quoted}`, 'Name.Variable'],
    [re`${start}\*\*${hugged(/[^*\n]/)}\*\*${end}`, 'Generic.Strong'],
    [re`${start}\*${hugged(/[^*\n]/)}\*${end}`, 'Generic.Emph'],
    [re`${start}\|(?![\s=-])[^|\n]+(?<!\s)\|_{0,2}${end}`, 'Name.Tag'],
    [/\[(?:[#*]|#?[\w.-]+)\]_/, 'String'],
    [re`${start}[a-zA-Z\d]+(?:[_.-][a-zA-Z\d]+)*__?${end}`, 'String'],
    [/https?:\/\/[^\s<>]*[\w/]/, 'Name.Attribute'],
  ];
}

function rstStates({ handlecodeblocks }: { handlecodeblocks: boolean }): States {
  const marks = [...'=~^"\'`#*+:._-'].map((mark) => `[${mark === '^' ? '\\^' : mark}]{3,}`);
  const adornment = re`(?:${marks.join('|')})[ \t]*$`;
  const field: Rule = [/:[^\s:`][^:`\n]*:(?=\s)/, 'Name.Class'];
  return {
    // The start of a line, or of what a list item holds.
    root: [
      whitespace,
      [re`^${adornment}\n.*\S.*\n${adornment}`, 'Generic.Heading'],
      [/\+(?:[-=]+\+)+$|=+(?: +=+)+$/, 'Punctuation'],
      [re`^${adornment}`, 'Punctuation'],
      [re`^\S.*\n${adornment}|^\S\S?\n(?:==?|--?)$`, 'Generic.Heading'],
      directive(handlecodeblocks),
      [/(\.\.) +(_(?:`[^`\n]+`|[^:\n]+):)(.*)/, groups('Punctuation', 'Name.Tag', 'Name.Attribute')],
      [/(__) +(\S+)$/, groups('Name.Tag', 'Name.Attribute')],
      [/(\.\.) +(\[(?:[#*]|#?[\w.-]+)\])/, groups('Punctuation', 'Name.Tag'), push('paragraph')],
      [/\.\.(?: .*)?$/, comment],
      [/>>> .*(?:\n.*\S.*)*/, (match) => match.emit(languageOr(match, 'pycon', 'String'))],
      [/(?:[-*+•]|(?:\d+|#|[a-z]|[ivx]+)[.)]|\((?:\d+|[#a-z])\))(?= )/, 'Keyword'],
      [/\|(?=\s)/, 'Punctuation'],
      field,
      otherwise(push('paragraph')),
    ],
    paragraph: [
      [/\n/, 'Text.Whitespace', pop],
      [/::[ \t]*(?=\n[ \t]*\n)/, literalBlock, pop],
      [/(?<= )\|(?=\s)/, 'Punctuation'],
      include('inline'),
    ],
    inline: [...inlineMarkup(), [/[a-zA-Z\d]+ *|[^]/, 'Text']],
    directive: [
      [
        /(\.\.) +(\|[^|\n]+\|)? *(\w[\w:.+-]*?) ?(::)(?=\s|$)/,
        groups('Punctuation', 'Name.Tag', 'Keyword', 'Punctuation'),
      ],
      whitespace,
      [/:[\w-]+:(?=\s|$)/, 'Name.Class'],
      include('inline'),
    ],
  };
}

export const rst = defineLexer({
  name: 'reStructuredText',
  aliases: ['restructuredtext', 'rst', 'rest', 'eval-rst', 'eval_rst'],
  filenames: ['*.rst', '*.rest', '*.rst.txt'],
  mimetypes: ['text/x-rst', 'text/prs.fallenstein.rst'],
  options: {
    handlecodeblocks: {
      type: 'boolean',
      default: true,
      description: 'Whether to lex the content of a `code` directive in the language that it names.',
    },
  },
  analyse: analyseRst,
  states: rstStates,
});
