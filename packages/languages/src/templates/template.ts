import {
  defineLexer,
  type Groups,
  groups,
  type Lexer,
  type LexerDefinition,
  type Pattern,
  pop,
  type Rule,
  re,
} from '@fencelight/core';
import { endOfInput, illegal } from '../shared/patterns.js';
import { html } from '../web/html.js';

/** HTML by default, even under a bare name such as `liquid`: most templates make it, and it leaves plain text plain. */
export const parentOption = {
  type: 'language',
  default: html as Lexer,
  description: 'The language of the text around the tags.',
} as const;

type TemplateOptions = { readonly parent: typeof parentOption };

/** A template language. Its states take its own tags and leave the rest as `Other`, for the `parent` language. */
export function defineTemplate(definition: LexerDefinition<TemplateOptions>): Lexer<TemplateOptions> {
  return defineLexer({ ...definition, options: { parent: parentOption }, delegate: ({ parent }) => parent });
}

/** The last rule of `root`, in a language whose tags all start with a brace. */
export const textBetweenBraces: Rule = [/[^{]+|\{/, 'Other'];

/** The last rules of an expression. Each dialect has signs of its own, but none beyond ASCII. */
export const foreignSigns: Rule[] = [[/[!-~]/, 'Text'], ...illegal];

type Part = Groups['actions'][number];

/** A tag or block that ends at the first `close`, whatever it holds, or else with the input. */
export function embedded(open: Pattern, body: Part, close: Pattern, delimiter: Part = 'Comment.Preproc'): Rule {
  return [re`(${open})([^]*?)(${close}|${endOfInput})`, groups(delimiter, body, delimiter)];
}

/** A whole tag with this name, such as `{% raw %}`. */
export function blockTag(name: string): Pattern {
  return re`\{%[-+~]?\s*${name}\b[^{%]*%\}`;
}

/** A block such as `{% raw %}…{% endraw %}`, in which tags mean nothing. `tag` lexes the two that bound it. */
export function literalBlock(name: string, body: Part, tag: Part): Rule {
  return embedded(blockTag(name), body, blockTag(`end${name}`), tag);
}

/** Leaves a tag that was never closed, where markup or the next tag plainly starts. */
export const unclosedTag: Rule = [/(?=<\/|\{%)|(?<=\n)(?=<[a-z])/, 'Text', pop];
