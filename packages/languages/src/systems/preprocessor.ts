import { groups, pop, push, type Rule, re, replace, type States, type Words, words } from '@fencelight/core';
import { blockComment } from '../shared/comments.js';
import { docComment, docCommentStates } from '../shared/doc-comments.js';
import { illegal, letterOrDigit } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { lineEnd } from './pieces.js';

/** Lines are spliced before comments are found, so a final backslash carries a `//` comment on. */
export const comments: Rule[] = [[/\/\/(?:\\\n|.)*/, 'Comment.Single'], docComment, blockComment];

export const headerName = /<[^<>\n]*>|"[^"\n]*"/;

/** The rules that start a directive. A `#` has no other use outside one, so it need not start its line. */
export const directives: Rule[] = [
  [
    re`(#[ \t]*(?:include(?:_next)?|embed))[ \t]*(${headerName})`,
    groups('Comment.Preproc', 'Comment.PreprocFile'),
    push('directive'),
  ],
  [/#[ \t]*if[ \t]+0(?=[ \t]*(?:$|\/[/*]))/, 'Comment.Preproc', push('skipped', 'directive')],
  [/#[ \t]*define\b/, 'Comment.Preproc', push('define')],
  [/#/, 'Comment.Preproc', push('directive')],
];

/** After code on its line, and before no name: neither a directive nor a piece of a macro. It goes before `whitespace`. */
export const misplacedHash: Rule = [/(?<=[,;(])[ \t]*(#)(?= )/, groups('Error'), push('directive')];

export function preprocessorStates(table: Words['table']): States {
  const tokens: Rule[] = [
    lineEnd,
    ...comments,
    // Literals are taken whole, since they may hold comment markers. A lone apostrophe opens nothing.
    [re`${quoted('"')}|'\\?.'|\\[ \t]*\n|[${letterOrDigit}]+|[ \t]+|[\s!-~]`, 'Comment.Preproc'],
  ];
  const call = words({ 'Comment.Preproc': Object.values(table).join(' ') }, 'Name.Function');
  const nestedIf: Rule = [/^[ \t]*#[ \t]*if.*/, 'Comment', push('skipped within')];
  const skippedLine: Rule = [/.+|[^]/, 'Comment'];
  return {
    ...docCommentStates(),
    // `#error` and `#pragma` may hold any text, but a macro holds code.
    directive: [...tokens, [/[^]/, 'Comment.Preproc']],
    define: [[/[A-Za-z_]\w*(?=\()/, call], ...tokens, ...illegal],
    // What `#if 0` leaves out, up to the `#else`, `#elif` or `#endif` that belongs to it.
    skipped: [
      [/^[ \t]*(#[ \t]*(?:else|elif|endif))/, groups('Comment.Preproc'), replace('directive')],
      nestedIf,
      skippedLine,
    ],
    'skipped within': [[/^[ \t]*#[ \t]*endif/, 'Comment', pop], nestedIf, skippedLine],
  };
}
