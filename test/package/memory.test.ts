import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('nothing keeps a page alive', () => {
  const program = `
    import { fenceToHast, fenceToHtml, findLexerByName, highlight } from 'fencelight';
    const held = () => (gc(), process.memoryUsage().heapUsed);
    function render(n, size) {
      const prompt = 'a-long-prompt-' + n + '>';
      const parts = ['console(prompt="' + prompt + '") title="a long enough title"', prompt + ' echo "a long enough word"\\n', prompt, '\\x1b[1;1;1;1;1;1;1;3' + n + 'mred\\n'];
      const page = parts.join('|') + '|' + 'x'.repeat(size);
      const [info, code, option, ansi] = page.split('|');
      fenceToHtml(ansi, 'ansi');
      highlight(code, findLexerByName('console').withOptions({ prompt: option }));
      fenceToHtml(code, info);
      fenceToHast(code, info);
    }
    render(0, 1);
    const before = held();
    render(1, 30e6);
    console.log(held() - before);`;
  const grown = execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', program]);
  expect(Number(grown)).toBeLessThan(5e6);
});
