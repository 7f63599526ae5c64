// What only the whole document shows: where each piece of code stands, and what stands beside it.
import { findGroups, type Highlighter, makePage, nest, type Place } from '@fencelight/fence';
import type { Token, Tokens } from 'marked';
import { Source } from '../markdown-it/places.js';
import { codeOf, infoOf } from './fences.js';
import { hostList } from './lists.js';

export const GROUP = 'fencelightGroup';
const CODE_INDENT = 4;

export const places = new WeakMap<object, Place>();
/** Inline code with its marker, which is taken out of the token, since alt text and heading ids are made of that. */
export const markedUp = new WeakMap<object, string>();

const countLines = (text = ''): number => text.split('\n').length - 1;

function nextAfter(tokens: Token[], index: number): number {
  let next = index + 1;
  while (tokens[next]?.type === 'space') next++;
  return next;
}

function group(highlighter: Highlighter, tokens: Token[]): void {
  const groups = findGroups(highlighter, tokens.length, (i) => {
    const [token, place] = [tokens[i] as Tokens.Code, places.get(tokens[i])];
    if (token.type !== 'code' || !place) return undefined;
    const end = place.list ? nextAfter(tokens, i) : i;
    return { code: codeOf(token), info: infoOf(token), place, end, next: nextAfter(tokens, end) };
  });
  if (groups.length === 0) return;
  const nested = nest(tokens, groups, (element, inside) => [{ type: GROUP, raw: '', element, tokens: inside }]);
  tokens.length = nested.length;
  Object.assign(tokens, nested);
}

/** Notes the place of each piece of code, and puts plugins' groups among the tokens. */
export function readDocument(highlighter: Highlighter, all: Token[]): void {
  // A token has no position, but its raw text has all its lines.
  const source = new Source(all.map(({ raw }) => raw).join(''));
  const page = makePage();

  function read(tokens: Token[], first: number): void {
    let line = first;
    for (const [i, token] of tokens.entries()) {
      if (token.type === 'code') {
        const marker = token.codeBlockStyle ? token.text.split('\n', 1)[0] : token.raw.trimStart().slice(0, 3);
        const place = source.place(line, marker, token.codeBlockStyle ? CODE_INDENT : 0);
        places.set(token, { ...place, page, list: hostList(tokens[nextAfter(tokens, i)]) });
      } else if (token.type === 'codespan' && highlighter.settings.inlineCode) {
        places.set(token, source.place(line, token.raw.split('\n', 1)[0]));
        markedUp.set(token, token.text);
        token.text = token.text.slice(...highlighter.inlineRange(token.text));
      } else if (token.type === 'table') {
        const { header, rows } = token as Tokens.Table;
        for (const cell of header) read(cell.tokens, line);
        for (const [row, cells] of rows.entries()) for (const cell of cells) read(cell.tokens, line + 2 + row);
      } else {
        const { items, tokens: children = items } = token as Tokens.Generic;
        if (children) read(children, line);
      }
      line += countLines(token.raw);
    }
    group(highlighter, tokens);
  }
  read(all, 0);
}
