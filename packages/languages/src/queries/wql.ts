import { defineLexer, inherit } from '@fencelight/core';
import { sql } from '../data/sql.js';
import { quoted } from '../shared/strings.js';
import { analyseWql } from './clues.js';

/** The SQL of Windows Management Instrumentation, with its queries of events and associations. */
export const wql = defineLexer({
  name: 'WQL',
  aliases: ['wql'],
  filenames: ['*.wql'],
  mimetypes: ['text/x-wql'],
  extends: sql,
  analyse: analyseWql,
  states: () => ({
    root: [
      [quoted('"'), 'String.Double'],
      [quoted("'"), 'String.Single'],
      [/(?:associators|classdefsonly|keysonly|schemaonly|isa|references|within)\b/, 'Keyword'],
      [/(?:win32|cim|msft|_)_\w+/, 'Name.Class'],
      inherit,
    ],
  }),
});
