import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Origins } from '../../src/integration/origins.js';

test('finds each fence in the page or in what it includes, with the files read once', () => {
  const folder = mkdtempSync(join(tmpdir(), 'fencelight-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const [page, part] = ['page.md', 'part.md'].map((name) => join(folder, name));
  const fence = (code) => `~~~no\n${code}\n~~~\n`;
  writeFileSync(page, `---\n---\ninclude\n${fence('a')}${fence('a')}`.replaceAll('\n', '\r\n'));
  writeFileSync(part, fence('b'));
  const origins = new Origins(`  ${fence('b')}${fence('a')}${fence('a')}made`, [page, part]);
  rmSync(folder, { recursive: true });
  function find(line, column) {
    const found = origins.find({ line, column });
    return `${basename(found.file)}:${found.line}:${found.column}`;
  }
  expect([find(1, 3), find(4, 1), find(7, 1), find(10, 2)]).toEqual([
    'part.md:1:1',
    'page.md:4:1',
    'page.md:7:1',
    'page.md:10:2',
  ]);
});
