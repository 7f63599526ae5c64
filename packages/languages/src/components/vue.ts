import { defineLexer, groups, include, pop, push, type Rule, re, type States, using } from '@fencelight/core';
import { javascript } from '../web/javascript.js';
import { typescript } from '../web/typescript.js';
import { componentStates } from './blocks.js';
import { analyseVue } from './clues.js';

function vueStates(): States {
  const markup = componentStates(javascript, typescript);
  const directive = /(?:v-|[:@#.])[^\s<>/"'=]*/;
  const withExpression = (quote: string): Rule => [
    re`(${directive})\s*(=)\s*(${quote})([^${quote}]*)(${quote}?)`,
    groups('Name.Attribute', 'Operator.Tag', 'String', using(javascript), 'String'),
  ];
  return {
    ...markup,
    root: [[/\{\{/, 'Comment.Preproc', push('interpolation')], ...markup.root],
    attributes: [withExpression('"'), withExpression("'"), ...markup.attributes],
    interpolation: [[/\}\}/, 'Comment.Preproc', pop], [/(?=<\/)/, 'Text', pop], include('braces', javascript)],
  };
}

export const vue = defineLexer({
  name: 'Vue',
  aliases: ['vue', 'vue-html'],
  filenames: ['*.vue'],
  analyse: analyseVue,
  states: vueStates,
});
