import { highlight } from 'fencelight';
import { expect, test } from 'vitest';
import { project } from './cli-support.ts';

const raw = (text) => Buffer.from(text, 'latin1');
const CZECH = raw('# a\n\xe8aj\n');

test.each(['a.md', '-s -l text', 'render a.md -o -', 'check a.md'])('%s warns once of a guess', async (command) => {
  const input = raw('a\n\x93\xfa\n\xe8aj\n');
  expect(await project({ 'a.md': input }).run(command, { input })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^fencelight: (a\.md|standard input):2: .*Windows-1252.*--encoding.*\n$/),
  });
});

test.each(['--encoding cp1250', '-O inencoding=cp1250'])('%s is taken by every command', async (flag) => {
  const { run } = project({ 'a.md': CZECH, 'b.md': raw('```\xe8aj\n```\n') });
  for (const command of ['a.md', 'render a.md -o -', 'check b.md']) {
    expect(await run(`${command} ${flag}`)).toMatchObject({ stdout: expect.stringContaining('čaj'), stderr: '' });
  }
});

test.each(['-l text', '-s -l text'])('%s honours a coding line', async (command) => {
  const input = Buffer.concat([raw('# coding: cp1250\n'), CZECH]);
  expect(await project().run(command, { input })).toEqual({
    status: 0,
    stdout: '# coding: cp1250\n# a\nčaj\n',
    stderr: '',
  });
});

test('the command and the library read a stray byte alike', async () => {
  const input = Buffer.concat([Buffer.from('é €\n'), raw('\xe9\n')]);
  expect(highlight(input, 'text', 'text')).toBe('é €\né\n');
  expect(await project().run('-l text', { input })).toEqual({
    status: 0,
    stdout: 'é €\né\n',
    stderr: expect.stringContaining(':2: It is read as UTF-8, but for a stray byte'),
  });
});
