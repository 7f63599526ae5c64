import { using } from '@fencelight/core';
import { between } from '../shared/comments.js';
import { javascript } from '../web/javascript.js';
import { analyseEjs } from './clues.js';
import { defineTemplate, embedded } from './template.js';

export const ejs = defineTemplate({
  name: 'EJS',
  aliases: ['ejs', 'html+ejs'],
  filenames: ['*.ejs'],
  mimetypes: ['text/x-ejs'],
  analyse: analyseEjs,
  states: () => ({
    root: [
      [/<%%/, 'Other'],
      [between(/<%#/, /%>/), 'Comment.Multiline'],
      embedded(/<%[-=_]?/, using(javascript), /[-_]?%>/),
      [/[^<]+|</, 'Other'],
    ],
  }),
});
