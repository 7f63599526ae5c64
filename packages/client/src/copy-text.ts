/** What a plugin shows among the code, and is no part of it. */
export const ASIDES = '.annotation,[data-aside],.vp-copy-ignore';
const OUTPUT = '.go,.gt,.gr';
/** Languages in which a line without a prompt may carry a command on. */
const SESSION = /con$|console|session|^psql$|^sqlite3$/;

interface Line {
  prompt: string;
  text: string;
  /** The element that the line's text starts in. */
  first?: Element | null;
}

function readLines(code: Element): Line[] {
  const lines: Line[] = [{ prompt: '', text: '' }];
  const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const parent = node.parentElement as Element;
    if (parent.closest(`.line-del,.ansi-escape,${ASIDES}`)) continue;
    // A deleted line takes its newline with it.
    const afterDeleted = (node.previousSibling as Element | null)?.matches?.('.line-del');
    (node as Text).data
      .slice(afterDeleted ? 1 : 0)
      .split('\n')
      .forEach((piece, i) => {
        if (i > 0) lines.push({ prompt: '', text: '' });
        const line = lines[lines.length - 1];
        if (piece.trim()) line.first ??= parent;
        line.text += piece;
        if (parent.matches('.gp') && line.first?.matches('.gp'))
          [line.prompt, line.text] = [line.prompt + line.text, ''];
      });
  }
  return lines;
}

/** The commands of a transcript. Output lasts until the next prompt. */
function commands(lines: Line[], isSession: boolean): string[] {
  let inCommand = false;
  return lines.flatMap(({ prompt, text, first }) => {
    if (!prompt && (!inCommand || first?.matches(OUTPUT))) {
      inCommand = false;
      return [];
    }
    inCommand = isSession || text.endsWith('\\');
    return /\S$/.test(prompt) ? text.replace(/^ /, '') : text;
  });
}

/** What a reader wants from a block: no deleted lines, and from a transcript only the commands. */
export function copyText(code: Element): string {
  const lines = readLines(code);
  const isSession = SESSION.test(code.className) || code.querySelector(OUTPUT) !== null;
  const opening = lines.find(({ prompt, first }) => prompt || (!isSession && first && !first.matches('.c1')));
  const wanted = opening?.prompt ? commands(lines, isSession) : lines.map(({ prompt, text }) => prompt + text);
  return wanted.join('\n').replace(/(?<!\n)\n+$/, '');
}
