import { groups, type Pattern, pop, type Rule, re, type TokenType, type Words, words } from '@fencelight/core';
import { identifier } from '../shared/patterns.js';

/** A name that is called is a function, unless the table knows better. */
export function names(table: Words['table'], name: Pattern = identifier): Rule[] {
  return [
    [re`${name}(?=\()`, words(table, 'Name.Function')],
    [name, words(table, 'Name')],
  ];
}

/** One of the keywords, and the name that it declares. */
export function declares(keywords: Pattern, keyword: TokenType, name: TokenType | Words): Rule {
  return [re`(${keywords})[ \t]+(${identifier})`, groups(keyword, name)];
}

/** Leaves a state that lasts for one line. */
export const lineEnd: Rule = [/\n/, 'Text.Whitespace', pop];

/** The last rule inside a raw string: it stops at every mark, since one may start the closer. */
export function rawText(type: TokenType): Rule {
  return [/[\w\s]+|[^]/, type];
}

/** A name from Apple's frameworks, known by its prefix. Macros such as `NS_ENUM` and words such as `CACHE` are not. */
export const frameworkName: Pattern = /(?:NS|UI|AV|CA|CF|CG|CI|CK|CL|CM|MK|MTL|SK|UN|WK)(?:[A-Z]+[a-z]\w*|URL|UUID)\b/;
