import { groups, include, type Pattern, pop, push, type Rule, re, type States, type TokenType } from '@fencelight/core';
import { slashComment } from '../shared/comments.js';
import { identifier, letter, letterOrDigit } from '../shared/patterns.js';

/** A name in the languages that count `$` as a letter. */
export const dollarName: Pattern = re`[${letter}$][${letterOrDigit}$]*`;

export const dotted = (name: Pattern): Pattern => re`${name}(?:\.${name})*`;

/** Where a soft keyword is one: before another word of its line. */
export const beforeWord: Pattern = re`(?=[ \t]+[${letter}@])`;

/** Blank space up to the first token of a line. A rule that uses it goes before `whitespace`. */
export const indentation: Pattern = /(?:^|\s*\n)[ \t]*/;

const typeText = String.raw`[\w ,.?*[\]]`;
const angled = (inner: Pattern): Pattern => re`<(?:${typeText}|${inner})*>`;
/** The arguments of a call, after any type arguments. Three levels of those bound how often a text is read. */
export const beforeGenericCall: Pattern = re`(?=${angled(angled(re`<${typeText}*>`))}\()`;

export const character: Rule = [/'(?:[^'\\\n]|\\.[\da-fA-Fu]{0,8})'/, 'String.Char'];

/** Comments in the languages whose block comments nest, which need a state `comment`. */
export const nestingComments: Rule[] = [slashComment, [/\/\*/, 'Comment.Multiline', push('comment')]];

/** One of these keywords, and the type that it declares. */
export function typeDeclaration(keywords: Pattern, name: Pattern, type: TokenType = 'Keyword.Declaration'): Rule {
  return [re`(${keywords})[ \t]+(${name})`, groups(type, 'Name.Class')];
}

/** `$name` and `${code}` in a string, where it takes this many dollars to start one. */
export function templates(dollars = 1, name: Pattern = identifier): Rule[] {
  const marker = '\\$'.repeat(dollars);
  return [
    [re`${marker}\{`, 'String.Interpol', push('template')],
    [re`${marker}${name}`, 'String.Interpol'],
  ];
}

/** The states that `templates` needs. Braces are counted only here, so stray ones elsewhere do no harm. */
export function templateStates(brace: TokenType = 'Punctuation'): States {
  const code: Rule[] = [[/\{/, brace, push('braces')], include('root')];
  return {
    template: [[/\}/, 'String.Interpol', pop], ...code],
    braces: [[/\}/, brace, pop], ...code],
  };
}
