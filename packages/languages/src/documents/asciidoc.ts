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
  type States,
  type TokenType,
  using,
} from '@fencelight/core';
import { blanks, letterOrDigit, stray } from '../shared/patterns.js';
import { analyseAsciidoc } from './clues.js';
import { fence } from './fences.js';
import { languageOr } from './indented.js';

/** A block whose content is not AsciiDoc. It ends at a line just like its first. */
function verbatim(match: Match): void {
  const [attributes, delimiter] = [match.group(1), match.group(3)];
  const closing = match.findLine(match.end + 1, (line) => line.trimEnd() === delimiter);
  const isComment = delimiter[0] === '/';
  const type = isComment ? 'Comment.Multiline' : 'String.Backtick';
  // `[source,js]`, `[,js]`, or a diagram's `[plantuml]`.
  const language = delimiter[0] === '+' ? 'html' : /^\[(?:(?:source[^,]*)?, *)?([\w+#-]+)/.exec(attributes)?.[1];
  match.emit(using('above'), match.start + attributes.length + match.group(2).length);
  match.emit(type, match.end + 1);
  match.emit(isComment ? type : languageOr(match, language, type), closing?.start ?? Infinity);
  match.emit(type, closing?.end ?? Infinity);
}

/** Text between single marks, which must stand at the edges of words, or between double ones, which need not. */
function span(mark: string, type: TokenType): Rule {
  const edge = `[${letterOrDigit}]`;
  const inside = re`[^${mark}\n]+`;
  return [re`[${mark}]{2}${inside}[${mark}]{2}|(?<!${edge})[${mark}](?!\s)${inside}(?<!\s)[${mark}](?!${edge})`, type];
}

function asciidocStates(): States {
  const reference: Rule = [/\{[\w-]+(?::[\w:-]+)?\}/, 'Name.Variable'];
  const title: Rule = [/^\.[^\s.].*/, 'Generic.Subheading'];
  return {
    root: [
      [/^(\[.*\]\n)?(\.[^\s.].*\n)?(-{4,}|\.{4,}|\+{4,}|\/{4,})[ \t]*$/, verbatim],
      [/^\/\/.*/, 'Comment.Single'],
      fence(true),
      [/^= .*/, 'Generic.Heading'],
      [/^={2,6} .*/, 'Generic.Subheading'],
      [/^(?:={4,}|\*{4,}|_{4,}|--|[|,:!]={3,}|'{3,}|<{3,}|\+)[ \t]*$/, 'Punctuation'],
      [/^:!?\w[\w-]*!?:(?=\s)/, 'Name.Attribute', push('value')],
      include('header'),
      [
        /^([a-z][\w-]*)(::)(\S[^[\n]*)??(\[)/,
        groups('Keyword', 'Punctuation', using('target'), 'Punctuation'),
        push('attributes'),
      ],
      [/^(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION):(?= )/, 'Keyword'],
      [/(?:\*+|-|\.+|\d+\.|<(?:\d+|\.)>)(?: \[[ x*]\])?(?= )/, 'Keyword'],
      [/([^\s|][^:\n]*)(:{2,4})(?=\s)/, groups('Generic.Strong', 'Punctuation')],
      [/^[\d.+*<^>]*[adehlmsv]?\|/, 'Punctuation', push('row')],
      otherwise(push('paragraph')),
    ],
    // What stands above a block.
    header: [
      [/\n/, 'Text.Whitespace'],
      blanks,
      title,
      [/^\[\[[^[\]\n]+\]\]$/, 'Name.Label'],
      [/^\[(?=.*\][ \t]*$)/, 'Punctuation', push('attributes')],
    ],
    above: [include('header'), stray],
    attributes: [
      [/\]|(?=\n)/, 'Punctuation', pop],
      blanks,
      reference,
      [/[\w-]+(?==)/, 'Name.Attribute'],
      [/"[^"\n]*"/, 'String.Double'],
      [/[,=]/, 'Punctuation'],
      [/[^\s,=\]{]+|\{/, 'String'],
    ],
    value: [[/\\\n/, 'String.Escape'], [/\n/, 'Text.Whitespace', pop], blanks, reference, [/[^\s{\\]+|[^]/, 'String']],
    target: [reference, [/[^{]+|\{/, 'Name.Attribute']],
    row: [[/\|/, 'Punctuation'], include('paragraph')],
    paragraph: [
      [/\n/, 'Text.Whitespace', pop],
      [/\\[!-/:-@[-`{-~]|(?<= )\+$/, 'String.Escape'],
      span('`', 'String.Backtick'),
      span('*', 'Generic.Strong'),
      span('_', 'Generic.Emph'),
      span('#', 'Generic.Inserted'),
      span('+', 'String'),
      [/\^[^\s^]+\^|~[^\s~]+~/, 'Generic.Emph'],
      reference,
      [/<<[^<>\n]+>>|\[\[[^[\]\n]+\]\]|\[[.#][\w.#-]+\]/, 'Name.Label'],
      [/(https?:\/\/[^\s[\]<>]*)(\[)/, groups(using('target'), 'Punctuation'), push('attributes')],
      [/https?:\/\/[^\s[\]<>]*[\w/]/, 'Name.Attribute'],
      [
        /([a-z]+)(:)([^\s:[\]][^\s[\]]*)?(\[)/,
        groups('Keyword', 'Punctuation', using('target'), 'Punctuation'),
        push('attributes'),
      ],
      [/&#?\w+;/, 'Name.Entity'],
      [/[a-zA-Z\d]+ *|[^]/, 'Text'],
    ],
  };
}

export const asciidoc = defineLexer({
  name: 'AsciiDoc',
  aliases: ['asciidoc', 'adoc'],
  filenames: ['*.adoc', '*.asciidoc'],
  mimetypes: ['text/asciidoc', 'text/x-asciidoc'],
  analyse: analyseAsciidoc,
  states: asciidocStates,
});
