import type { LanguageScopes, Scopes } from './scopes.js';

const stylesheet: Scopes = {
  'Comment.Preproc': ['keyword.other.important'],
  Keyword: ['keyword.control.at-rule'],
  Name: [''],
  'Name.Function': ['support.function.misc'],
  'Name.Tag': ['meta.selector entity.name.tag'],
  'Name.Variable': ['meta.property-list variable'],
  'Number.Hex': ['meta.property-value constant.other.color.rgb-value.hex'],
  'Operator.Word': ['keyword.operator.logical'],
  'String.Other': ['variable.parameter.url'],
};

export const markup: Record<string, LanguageScopes> = {
  css: { root: 'source.css', scopes: stylesheet },
  scss: { root: 'source.css.scss', scopes: stylesheet },
  sass: { root: 'source.sass', scopes: stylesheet },
  less: { root: 'source.css.less', scopes: stylesheet },
  html: { root: 'text.html.basic', suffix: 'html', scopes: { 'Comment.Preproc': ['meta.tag entity.name.tag'] } },
  markdown: { root: 'text.html.markdown', scopes: { 'Name.Label': ['markup.underline.link', 'string.other.link'] } },
  xml: { root: 'text.xml', scopes: { 'Comment.Preproc': ['meta.tag entity.name.tag'] } },
};
