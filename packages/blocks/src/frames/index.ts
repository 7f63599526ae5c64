import { quote } from '@fencelight/core';
import type { Fence, Plugin } from '@fencelight/fence';
import { isShell } from '../shells.js';

const FRAMES = new Map([
  ['code', 'code'],
  ['editor', 'code'],
  ['terminal', 'terminal'],
  ['shell', 'terminal'],
  ['none', 'none'],
  ['', 'none'],
]);
const SHEBANG = /^(?:.*\n){0,3}#!/;

const isFileName = (title: string): boolean => !/[\s@]/.test(title) && /^(?:~|\.{0,2})\/|\.[a-z]\w*$/i.test(title);

function impliedFrame(fence: Fence): string | undefined {
  const { title, code } = fence;
  if (!isShell(fence)) return title ? 'code' : undefined;
  return (title && isFileName(title)) || SHEBANG.test(code) ? 'code' : 'terminal';
}

/** A terminal around shell commands, and an editor's tab for a title. */
export const frames: Plugin = {
  name: 'frames',
  tokens(fence) {
    const written = fence.attribute('frame') ?? 'auto';
    const asked = FRAMES.get(written.toLowerCase());
    if (!asked && written.toLowerCase() !== 'auto')
      fence.report('bad-option', `There is no frame ${quote(written)}. Write "code", "terminal", "none" or "auto".`);
    const frame = asked ?? impliedFrame(fence);
    if (frame) fence.setData('frame', frame);
  },
};
