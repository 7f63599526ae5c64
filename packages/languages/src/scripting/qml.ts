import { defineLexer, groups, inherit, otherwise, pop, push, type States, words } from '@fencelight/core';
import { blanks } from '../shared/patterns.js';
import { javascript } from '../web/javascript.js';
import { analyseQml } from './clues.js';

const TYPES = 'alias bool color date double font int list point real rect size string url var variant';

/** Objects and their attributes. What is bound to an attribute is JavaScript. */
function qmlStates(): States {
  const type = words({ 'Keyword.Type': TYPES }, 'Name.Class');
  return {
    root: [
      [/import(?= +[A-Za-z][\w.]*(?: +\d| +as |;?$))/, 'Keyword.Namespace', push('module')],
      [/(pragma) +(\w+)/, groups('Keyword.Namespace', 'Name.Decorator')],
      [/(?:default|readonly|required)(?= +[a-z])/, 'Keyword.Modifier'],
      [
        /(property) +([\w.]+)(?:(<)([\w.]+)(>))? +(\w+)/,
        groups('Keyword.Declaration', type, 'Operator.Bracket', type, 'Operator.Bracket', 'Name.Property'),
      ],
      [/(signal) +(\w+)/, groups('Keyword.Declaration', 'Name.Function'), push('signal')],
      [/(component) +(\w+)/, groups('Keyword.Declaration', 'Name.Class')],
      [
        /([A-Z][\w.]*) +(on) +([\w.]+) *(\{)/,
        groups('Name.Class', 'Keyword', 'Name.Property', 'Punctuation'),
        push('braces'),
      ],
      [/([A-Z][\w.]*) *(\{)/, groups('Name.Class', 'Punctuation'), push('braces')],
      [/\w+(?:\.\w+)+(?=:)/, 'Name.Property'],
      inherit,
    ],
    module: [blanks, [/as\b/, 'Keyword'], [/\d[\d.]*/, 'Number'], [/[\w.]+/, 'Name.Namespace'], otherwise(pop)],
    signal: [
      blanks,
      [/\w+(?= \w)/, type],
      [/(:) *(\w+)/, groups('Punctuation', type)],
      [/\w+/, 'Name.Parameter'],
      [/[(,]/, 'Punctuation'],
      otherwise(pop),
    ],
  };
}

export const qml = defineLexer({
  name: 'QML',
  aliases: ['qml', 'qbs'],
  filenames: ['*.qml', '*.qbs'],
  mimetypes: ['application/x-qml', 'application/x-qt.qbs+qml'],
  extends: javascript,
  analyse: analyseQml,
  states: qmlStates,
});
