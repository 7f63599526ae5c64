import { using } from '@fencelight/core';
import { ruby } from '../scripting/ruby.js';
import { between } from '../shared/comments.js';
import { analyseHtmlErb } from './clues.js';
import { defineTemplate, embedded } from './template.js';

export const htmlErb = defineTemplate({
  name: 'RHTML',
  aliases: ['html+erb', 'erb', 'rhtml', 'html+ruby', 'html.erb', 'eruby'],
  filenames: ['*.rhtml', '*.erb'],
  aliasFilenames: ['*.html', '*.htm', '*.xhtml'],
  mimetypes: ['text/html+ruby', 'application/x-ruby-templating'],
  analyse: analyseHtmlErb,
  states: () => ({
    root: [
      [/<%%/, 'Other'],
      [between(/<%-?#/, /%>/), 'Comment.Multiline'],
      // ERB finds its tags before Ruby sees them, so `%>` ends even a string or a comment.
      embedded(/<%(?:==?|-)?/, using(ruby), /-?%>/),
      [/[^<]+|</, 'Other'],
    ],
  }),
});
