import { anyCase, defineLexer, groups, otherwise, pop, push, re, replace, type States, using } from '@fencelight/core';
import { hashComment } from '../shared/comments.js';
import { blanks, whitespace } from '../shared/patterns.js';
import { bash } from '../shells/bash.js';
import { analyseCrontab } from './clues.js';

function crontabStates(): States {
  const named = /jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|sun|mon|tue|wed|thu|fri|sat/;
  /** With what Quartz and Jenkins add. Their schedules may have six or seven fields, so the fields are not counted. */
  const field = re`(?:[\d*?~HLW]|${named})(?:[\d*?~,/#()HLW-]|${named})*`;
  return {
    root: [
      whitespace,
      hashComment,
      [/(\w+)[ \t]*(=)[ \t]*(.*)/, groups('Name.Variable', 'Operator', 'String')],
      [/@\w+/, 'Keyword', push('command')],
      otherwise(push('schedule')),
    ],
    schedule: [blanks, [anyCase(re`${field}(?!\S)`), using('field')], otherwise(replace('command'))],
    field: [
      [/\d+/, 'Number.Integer'],
      [/[a-zA-Z]+/, 'Name.Constant'],
      [/[,()]/, 'Punctuation'],
      [/[^]/, 'Operator'],
    ],
    command: [[/.+/, using(bash), pop], otherwise(pop)],
  };
}

export const crontab = defineLexer({
  name: 'Crontab',
  aliases: ['crontab', 'cron'],
  filenames: ['crontab', '*.cron', '*.crontab'],
  mimetypes: ['text/x-crontab'],
  analyse: analyseCrontab,
  states: crontabStates,
});
