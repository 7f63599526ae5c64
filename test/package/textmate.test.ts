import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, root } from './cli-support.ts';

/** Runs a module in a copy of the built package that has no peers beside it. */
function runWithoutPeers(cwd?: string) {
  const { path } = project({
    'try.mjs': "import { textmate } from 'fencelight/textmate'; console.log(textmate().findLexer('elm').name);",
  });
  for (const name of ['package.json', 'dist']) {
    cpSync(join(root, name), path(name), { recursive: true });
  }
  return spawnSync(process.execPath, [path('try.mjs')], { cwd: cwd ?? path('.'), env: {}, encoding: 'utf8' });
}

test('without the peers, the message says what to install', () => {
  expect(runWithoutPeers().stderr).toContain(
    'Run: npm install @shikijs/core @shikijs/engine-javascript @shikijs/langs',
  );
});

test("a linked or global fencelight finds the project's peers", () => {
  expect(runWithoutPeers(root)).toMatchObject({ stdout: 'Elm\n', stderr: '' });
});
