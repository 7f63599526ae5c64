import { defineLexer, inherit } from '@fencelight/core';
import { analyseSystemd } from './clues.js';
import { ini } from './ini.js';

const UNITS = 'service socket device mount automount swap target path timer slice scope netdev network nspawn';

export const systemd = defineLexer({
  name: 'Systemd',
  aliases: ['systemd', 'systemd-unit'],
  filenames: UNITS.split(' ').map((unit) => `*.${unit}`),
  mimetypes: ['text/x-systemd-unit'],
  extends: ini,
  analyse: analyseSystemd,
  states: () => ({
    value: [
      // A comment has a line of its own, even among the lines of one value.
      [/^[ \t]*[#;].*\n?/, 'Comment.Single'],
      [/%[a-zA-Z%]|\$(?:\w+|\{\w+\})/, 'String.Interpol'],
      [/[^\s\\%$]+|[%$]/, 'String'],
      inherit,
    ],
  }),
});
