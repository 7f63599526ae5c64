// Typst has three modes, each of which may hold the others: markup, code after `#`, and mathematics between `$`.
import {
  defineLexer,
  groups,
  include,
  type Match,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { hashbang, nestedComment, slashComment } from '../shared/comments.js';
import { blanks, illegal, letter, letterOrDigit, stray, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseTypst } from './clues.js';
import { languageOr } from './indented.js';

const WORDS = {
  Keyword: 'as break context continue else for if import in include return set show while',
  'Keyword.Declaration': 'let',
  'Keyword.Constant': 'auto false none true',
  'Operator.Word': 'and not or',
};

function rawBlock(match: Match): void {
  const marker = match.group(1);
  const closing = match.indexOf(marker, match.end);
  const end = closing < 0 ? Infinity : closing;
  match.emit('String.Backtick');
  match.emit(languageOr(match, match.group(2), 'String.Backtick'), end);
  match.emit('String.Backtick', end + marker.length);
}

function typstStates(): States {
  const name = re`[${letter}][${letterOrDigit}-]*`;
  const edge = `[${letterOrDigit}]`;
  const labelName = re`${edge}(?:[${letterOrDigit}:.-]*${edge})?`;
  const label: Rule = [re`<${labelName}>`, 'Name.Label'];
  const escaped: Rule = [/\\(?:u\{[\da-fA-F]+\}|\S)?/, 'String.Escape'];
  const string: Rule = [/"/, 'String.Double', push('string')];
  const math: Rule = [/\$/, 'String.Delimiter', push('math')];
  const prose = (type: TokenType): Rule => [/[a-zA-Z\d]+ *|[^]/, type];
  /** Markup in a style. It cannot outlast its content block. */
  const styled = (type: TokenType, end: Rule): Rule[] => [end, [/(?=\])/, 'Text', pop], include('inline'), prose(type)];
  const until = (mark: string, type: TokenType): Rule[] => styled(type, [re`[${mark}](?!${edge})|\n(?=\n)`, type, pop]);
  const lineEnd: Rule = [/(?=\n)/, 'Text', pop];
  const number = /(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?(?:pt|mm|cm|in|em|deg|rad|fr|%)?/;
  return {
    root: [hashbang, include('markup')],
    markup: [
      [/\n/, 'Text.Whitespace'],
      [/^[ \t]*(=)(?= )/, groups('Generic.Heading'), push('heading')],
      [/^[ \t]*(==+)(?= )/, groups('Generic.Subheading'), push('subheading')],
      [/^[ \t]*([-+]|\d+\.)(?= )/, groups('Keyword')],
      [/^[ \t]*(\/) ([^:\n#$[\]]+)(:)/, groups('Keyword', 'Generic.Strong', 'Punctuation')],
      blanks,
      include('inline'),
      prose('Text'),
    ],
    inline: [
      [/https?:\/\/[^\s<>[\]]*[\w/]/, 'Name.Attribute'],
      include('comments'),
      include('raw'),
      escaped,
      label,
      [re`@${labelName}`, 'Name.Label'],
      math,
      include('hash'),
      [re`(?<!${edge})\*(?!\s)`, 'Generic.Strong', push('strong')],
      [re`(?<!${edge})_(?!\s)`, 'Generic.Emph', push('emphasis')],
      [/\[/, 'Text', push('bracketed')],
    ],
    heading: styled('Generic.Heading', lineEnd),
    subheading: styled('Generic.Subheading', lineEnd),
    strong: until('*', 'Generic.Strong'),
    emphasis: until('_', 'Generic.Emph'),
    bracketed: [[/\]|\n(?=\n)/, 'Text', pop], include('markup')],
    content: [[/\]/, 'Punctuation', pop], include('markup')],
    raw: [
      [/(`{3,})([\w+#-]*)/, rawBlock],
      [/`[^`]*`?/, 'String.Backtick'],
    ],
    comments: [slashComment, [/\/\*/, 'Comment.Multiline', push('comment')]],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    string: stringBody(/"/, 'String.Double', { inside: [escaped], multiline: true }),

    // Code in markup is a statement, or one value with its fields and arguments.
    hash: [
      [/#let(?![\w-])/, 'Keyword.Declaration', push('statement')],
      [/#(?:set|show|import|include|return)(?![\w-])/, 'Keyword', push('statement')],
      [/#(?:if|for|while)(?![\w-])/, 'Keyword', push('condition')],
      [/#context(?![\w-]) */, 'Keyword', push('value')],
      [/#(?:auto|false|none|true)(?![\w-])/, 'Keyword.Constant'],
      [re`#${name}(?=[([])`, 'Name.Function', push('afterValue')],
      [re`#${name}(?<![_-])`, 'Name.Variable', push('afterValue')],
      [re`#${number}`, 'Number'],
      [/#(?=[({["])/, 'Punctuation', push('value')],
    ],
    value: [
      [/"/, 'String.Double', replace('afterValue', 'string')],
      [/\{/, 'Punctuation', replace('afterValue', 'block')],
      [re`${name}(?=[([])`, 'Name.Function', replace('afterValue')],
      [name, words(WORDS, 'Name'), replace('afterValue')],
      otherwise(replace('afterValue')),
    ],
    afterValue: [
      [re`(\.)(${name})(?=[([])`, groups('Punctuation', 'Name.Function')],
      [re`(\.)(${name})`, groups('Punctuation', 'Name.Property')],
      [/\(/, 'Punctuation', push('parentheses')],
      [/\[/, 'Punctuation', push('content')],
      [/;/, 'Punctuation', pop],
      otherwise(pop),
    ],
    statement: [[/;|(?=[\n\]])/, 'Punctuation', pop], blanks, include('code')],
    condition: [
      [/(?<=\s)\[/, 'Punctuation', replace('afterBranch', 'content')],
      [/\{/, 'Punctuation', replace('afterBranch', 'block')],
      include('statement'),
    ],
    afterBranch: [[/ *(else)\b/, groups('Keyword'), replace('condition')], otherwise(pop)],
    parentheses: [[/\)/, 'Punctuation', pop], [re`${name}(?=:)`, 'Name.Attribute'], include('code')],
    block: [[/\}/, 'Punctuation', pop], include('code')],
    code: [
      whitespace,
      include('comments'),
      include('raw'),
      string,
      math,
      label,
      [/0(?:x[\da-fA-F]+|o[0-7]+|b[01]+)|\d+(?![\w.%])/, 'Number.Integer'],
      [number, 'Number.Float'],
      [re`${name}(?=[([])`, words(WORDS, 'Name.Function')],
      [name, words(WORDS, 'Name')],
      [/\(/, 'Punctuation', push('parentheses')],
      [/\{/, 'Punctuation', push('block')],
      [/\[/, 'Punctuation', push('content')],
      [/(?=[)\]}])/, 'Text', pop],
      [/\.\.|[-+*/=!<>]/, 'Operator'],
      [/[.,:;]/, 'Punctuation'],
      ...illegal,
    ],

    math: [
      [/\$/, 'String.Delimiter', pop],
      whitespace,
      include('comments'),
      include('hash'),
      escaped,
      string,
      [/\d+(?:\.\d+)?/, 'Number'],
      // One letter stands for itself; more are a name.
      [/\p{L}{2,}(?:\.\p{L}+)*(?=\()/u, 'Name.Function'],
      [/\p{L}{2,}(?:\.\p{L}+)*/u, 'Name.Constant'],
      [/\p{L}/u, 'Name'],
      [/[-+*/=!<>^_&|~']/, 'Operator'],
      [/[()[\]{},.:;]/, 'Punctuation'],
      stray,
    ],
  };
}

export const typst = defineLexer({
  name: 'Typst',
  aliases: ['typst', 'typ'],
  filenames: ['*.typ'],
  mimetypes: ['text/x-typst'],
  analyse: analyseTypst,
  states: typstStates,
});
