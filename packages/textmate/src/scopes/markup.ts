import type { LanguageScopes, Scopes } from './scopes.js';

const stylesheet: Scopes = {
  'Comment.Preproc': ['keyword.other.important'],
  Keyword: ['keyword.control.at-rule'],
  'Keyword.Sigil': ['keyword.control.at-rule punctuation.definition.keyword'],
  Name: [''],
  'Name.Builtin': ['meta.property-list meta.property-value support.function.misc'],
  'Name.Function': ['support.function.misc'],
  'Name.Tag': ['meta.selector entity.name.tag'],
  'Name.Variable': ['meta.property-list variable'],
  'Number.Hex': ['meta.property-value constant.other.color.rgb-value.hex'],
  'Number.Hex.Sigil': ['meta.property-value constant.other.color.rgb-value.hex punctuation.definition.constant'],
  'Operator.Comma': ['meta.selector punctuation.separator.list.comma'],
  'Operator.Parenthesis': ['meta.selector punctuation.section.function.begin.bracket.round'],
  'Operator.Square': ['meta.selector meta.attribute-selector punctuation.definition.entity.begin.bracket.square'],
  'Operator.Word': ['keyword.operator.logical'],
  Punctuation: ['meta.property-list punctuation.separator.list.comma'],
  'Punctuation.Brace': ['meta.property-list punctuation.section.property-list.begin.bracket.curly'],
  'Punctuation.Colon': ['meta.property-list punctuation.separator.key-value'],
  'Punctuation.Parenthesis': [
    'meta.property-list meta.property-value punctuation.section.function.begin.bracket.round',
  ],
  'Punctuation.Semicolon': ['meta.property-list punctuation.terminator.rule'],
  'String.Other': ['variable.parameter.url'],
};

export const markup: Record<string, LanguageScopes> = {
  css: { root: 'source.css', scopes: stylesheet },
  scss: { root: 'source.css.scss', scopes: stylesheet },
  sass: { root: 'source.sass', scopes: stylesheet },
  less: { root: 'source.css.less', scopes: stylesheet },
  markdown: { root: 'text.html.markdown', scopes: { 'Name.Label': ['markup.underline.link', 'string.other.link'] } },
  xml: { root: 'text.xml', scopes: { 'Comment.Preproc': ['meta.tag entity.name.tag'] } },
};
