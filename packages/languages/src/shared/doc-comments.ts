// Comments in the manner of Javadoc, which JSDoc, KDoc, PHPDoc and Doxygen follow.
import { otherwise, pop, push, type Rule, re, replace, type States } from '@fencelight/core';

const TEXT = 'Comment.Multiline';
const TAG = 'Comment.Multiline.Tag';
const TYPE = 'Comment.Multiline.Type';
const NAME = 'Comment.Multiline.Parameter';

/** Put it before `blockComment`, and `docCommentStates()` among the lexer's states. */
export const docComment: Rule = [/\/\*\*(?![*/])/, TEXT, push('docComment')];

/** A tag may have a type in braces, and some tags then have a name: `@param {string} path The file.` */
export function docCommentStates(): States {
  const blanks: Rule = [/[ \t]+/, TEXT];
  const type: Rule = [/\{(?!@)/, TYPE, push('docType')];
  return {
    docComment: [
      [/\*\//, TEXT, pop],
      [/(?<![^\s*])@(?:param|prop|property|template|typedef|callback)\b/, TAG, push('docName')],
      [/(?<![^\s*])@[a-zA-Z]+(?![\w/-])/, TAG, push('docTag')],
      [/(?<=\{)@[a-zA-Z]+/, TAG, push('docName')],
      [/[^*@]+|[*@]/, TEXT],
    ],
    docTag: [blanks, [/\{(?!@)/, TYPE, replace('docType')], otherwise(pop)],
    docName: [blanks, type, [re`\[?[\p{L}_$#][\p{L}\p{N}_$#.]*\]?`, NAME, pop], otherwise(pop)],
    // A type that is left open ends with its line.
    docType: [[/\}/, TYPE, pop], type, [/[^{}*\n]+|\*(?!\/)/, TYPE], otherwise(pop)],
  };
}

/** The same for the languages whose comments nest, which have a state `comment`. */
export function nestingDocCommentStates(): States {
  const states = docCommentStates();
  return { ...states, docComment: [[/\/\*/, TEXT, push('comment')], [/[^*@/]+|\//, TEXT], ...states.docComment] };
}
