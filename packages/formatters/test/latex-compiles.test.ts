import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { write } from './support.js';

const r = String.raw;
const hasTex =
  spawnSync('kpsewhich', ['fancyvrb.sty']).status === 0 &&
  ['pdflatex', 'pdftotext'].every((tool) => !spawnSync(tool, ['-v']).error);

/** Where each word starts on the page that pdfLaTeX makes. */
function typeset(options, ...pairs) {
  const cwd = mkdtempSync(join(tmpdir(), 'fencelight-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'a.tex'), write('latex', { full: true, ...options }, ...pairs));
  execFileSync('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', 'a.tex'], { cwd, timeout: 50_000 });
  const page = execFileSync('pdftotext', ['-bbox', 'a.pdf', '-'], { cwd, encoding: 'utf8' });
  return Object.fromEntries([...page.matchAll(/xMin="([\d.]+)".*>(.+)<\/word>/g)].map(([, x, word]) => [word, +x]));
}

test.runIf(hasTex).each([
  [{ texcomments: true }, `{- $g'(x)$ a_b {\n} \\hspace{-1pt}\\textcolor[rgb]{1,0,0}{red} last -}`],
  [{ mathescape: true }, r`# $g'(x) + f''_1 - h'^2$ it's $a{$ last`],
  [{ escapeinside: '||' }, r`# |$g'(x)$| |\emph{it's}| last`],
])('pdfLaTeX takes %j', { timeout: 60_000 }, (options, comment) => {
  expect(typeset(options, ['Comment', comment])).toHaveProperty('last');
});

test.runIf(hasTex).each(['', 'obeytabs'])('tabs line up under %j', { timeout: 60_000 }, (verboptions) => {
  const words = typeset({ verboptions }, ['Text', 'a\tone\n1234567 two\n'], ['Comment', '/* b\tthree */']);
  expect(words.one).toBeCloseTo(words.two, 0);
  expect(words.three).toBeCloseTo(words.two, 0);
});
