import { findLexerByName, lex } from 'fencelight';
import { ownSample } from './samples.mjs';

/** What opens something, escapes something, or makes one long word or line, in some language. */
const COMMON = [
  ...'" \' ` \\ "\\ """ /* // <!-- <a <a/ </ <? <% ${ #{ $( {{ {% ( [ { < a a. a: a= a, a- 1 1. - # * _ / @ % & é 😀 r#" [[ [a]( <<A'.split(
    ' ',
  ),
  ...[
    ' ',
    '\t',
    '\n',
    ' \n',
    'a ',
    'a\n',
    'a (',
    'a<',
    '- ',
    '> ',
    '$ a\n',
    '\\\n',
    '<<A\n',
    '<<A ',
    '<a b="',
    '```a\n',
    'a:\n ',
    '"\n',
    '<script>',
  ],
];

/** The literal texts in a lexer's own patterns, such as its openers and keywords. */
function literalsOf(language) {
  const lexer = findLexerByName(language);
  const rules = lexer.language.lineage().flatMap(({ states }) => Object.values(states?.(lexer.options) ?? {}).flat());
  const sources = rules.filter(Array.isArray).map(([pattern]) => (pattern.pattern ?? pattern).source);
  const heads = sources.map((source) => /^(?:\(\?:|[(^])*((?:\\\W|[^\\[\](){}|*+?.^$])*)/.exec(source)[1]);
  return heads.map((head) => head.replace(/\\(.)/g, '$1')).filter(Boolean);
}

/** The beginnings of the sample's lines, each cut after a token, so that much is left open. */
function fragmentsOf(language) {
  const lines = ownSample(language).split('\n').filter(Boolean);
  return lines.map((line, i) => {
    const tokens = [...lex(line, language)].slice(0, 1 + (i % 5));
    return (
      tokens
        .map(({ value }) => value)
        .join('')
        .slice(0, -1) + (i % 3 === 0 ? '\n' : '')
    );
  });
}

export const commonPieces = COMMON;
export const piecesOf = (language) =>
  [...new Set([...COMMON, ...literalsOf(language), ...fragmentsOf(language)])].filter(Boolean);

export const repeatTo = (piece, size) => piece.repeat(Math.ceil(size / piece.length));
