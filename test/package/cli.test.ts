import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { getFormatterByName, getLexerByName, highlight, stylesheet } from 'fencelight';
import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { finished, ON_TERMINAL, project, savedForms } from './cli-support.ts';

const code = 'def f():\n\treturn "é €"\n';
const files = { 'a.py': code };
const as = (format, text = code, lexer = 'python') => highlight(text, lexer, format);

describe('highlighting', () => {
  test("the lexer comes from the input's name and the formatter from the output's", async () => {
    const { run, read } = project(files);
    expect(await run('-o out/a.tex a.py')).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(read('out/a.tex')).toBe(as('latex'));
  });

  test('-l and -f name them, for standard input too', async () => {
    const lexer = getLexerByName('ruby', { tabsize: 2 });
    expect(await project().output('-l ruby(tabsize=2) -fraw', { input: code })).toBe(as('raw', code, lexer));
  });

  test('-g guesses, as does standard input without -l', async () => {
    const script = `#!/usr/bin/env python3\n${code}`;
    const { output } = project({ script, blank: '\n' });
    expect(await output('-g -f raw script')).toBe(as('raw', script));
    expect(await output('-f raw', { input: script })).toBe(as('raw', script));
    expect(await output('-g -f raw blank')).toBe(as('raw', '\n', 'text'));
  });

  test('-O and -P reach the lexer and the formatter, and an unknown option is a warning', async () => {
    const { stdout, stderr, status } = await project(files).run([
      ...['-f', 'html', '-O', 'full, tabsize=3', '-O', 'linenso=1', '-P', 'title=a, b=c', 'a.py'],
    ]);
    expect(stdout).toContain('<title>a, b=c</title>');
    expect(stdout.replace(/<[^>]*>/g, '')).toContain('\n   return');
    expect([status, stderr]).toEqual([
      0,
      'fencelight: The option "linenso" has no effect here. Did you mean "linenos"?\n',
    ]);
  });

  test('-F adds filters, in order', async () => {
    const args = '-F keywordcase:case=upper -F gobble:n=1 a.py';
    expect(await project(files).output(args)).toBe('EF f():\nRETURN "é €"\n');
  });

  test('-x runs a module for -l and -f', async () => {
    const module = `import { defineFormatter, defineLexer } from '${new URL('../../dist/index.js', import.meta.url)}';
      export const loud = defineLexer({ name: 'Loud', aliases: ['loud'], states: () => ({ root: [[/[^]+/, 'Keyword']] }) });
      export default defineFormatter({ name: 'Classes', aliases: [], format: (tokens) => tokens[0].className });`;
    const { output } = project({ ...files, 'own.mjs': module });
    expect(await output('-x -l own.mjs:loud -f own.mjs -', { input: '1' })).toBe('k');
  });

  test("--textmate adds Shiki's languages, by ending too", async () => {
    expect(await project({ 'a.odin': '// why\n' }).output('--textmate -f raw a.odin')).toContain("Single\t'// why'");
  });

  test('-s answers each line before the input ends', async () => {
    const child = project().start('-s -l python -f raw');
    const result = finished(child);
    child.stdin.write('pass\n');
    expect(await once(child.stdout, 'data')).toEqual([as('raw', 'pass')]);
    child.stdin.end('1\r2');
    expect((await result).stdout).toBe(as('raw', 'pass') + as('raw', '1') + as('raw', '2'));
  });

  test.each([
    ['terminal', { linenos: true }],
    ['terminal256', { linenos: true, linenostart: 9 }],
    ['terminal16m', { linenos: true }],
    ['irc', { linenos: true }],
    ['html', { nowrap: true, hl_lines: '2-3' }],
  ])('-s counts lines as a whole file does: %s %j', async (name, options) => {
    const input = 'a\n\nb\nc\n';
    const pairs = Object.entries(options).map((pair) => pair.join('='));
    expect(await project().output(`-s -l text -f ${name} -O ${pairs}`, { input })).toBe(
      highlight(input, 'text', getFormatterByName(name, options)),
    );
  });

  test.each([
    ['html', /linenos">(\d+)/g],
    ['groff', /^\\& +(\d+)/gm],
    ['latex', /firstnumber=(\d+)/g],
  ])('-s goes on numbering in %s', async (name, number) => {
    const args = `-s -l text -f ${name} -O linenostart=7,linenos${name === 'html' ? '=inline' : ''}`;
    const output = await project().output(args, { input: 'a\nb\n' });
    expect([...output.matchAll(number)].map((match) => match[1])).toEqual(['7', '8']);
  });

  test.each([
    ['a pipe', [], {}, 'text'],
    ['a terminal', ON_TERMINAL, { TERM: 'xterm' }, 'terminal'],
    ['a terminal of 256 colours', ON_TERMINAL, { TERM: 'xterm-256color' }, 'terminal256'],
    ['NO_COLOR', ON_TERMINAL, { NO_COLOR: '1' }, 'text'],
    ['FORCE_COLOR', [], { FORCE_COLOR: '1', COLORTERM: 'truecolor' }, 'terminal16m'],
  ])('colour suits %s', async (_, node, env, format) => {
    expect(await project(files).run('-O bg=light a.py', { node, env })).toEqual({
      status: 0,
      stdout: as(format),
      stderr: '',
    });
  });

  test("without colour, a file's control sequences still do not reach the terminal", async () => {
    const options = { node: ON_TERMINAL, env: { NO_COLOR: '1' }, input: 'a\x1b[2Jb\n' };
    expect(await project().output('-l text', options)).toMatch(/^a[^\x1b]*b\n$/);
  });

  test('a closed pipe is no error', async () => {
    const child = project({ 'a.py': code.repeat(5000) }).start('-f html a.py');
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await finished(child)).toMatchObject({ status: 0, stderr: '' });
  });

  test.each(Object.entries(savedForms(code)))('a file saved as %s gives the same output', async (_, bytes) => {
    const { output } = project({ 'a.py': bytes });
    const outputs = await Promise.all([output('-f html a.py'), output('-s -l python', { input: bytes })]);
    expect(outputs).toEqual([as('html'), code]);
  });

  test('a text that does not look like Windows-1252 gets a warning', async () => {
    const input = Buffer.from([0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2]);
    expect((await project().run('-l text', { input })).stderr).toContain('Windows-1252, which looks wrong');
  });

  test('inencoding names another encoding', async () => {
    expect(await project().output('-l text -O inencoding=koi8-r', { input: Buffer.from([0xc4, 0xc1]) })).toBe('да\n');
  });

  test('an output is replaced through its link, and keeps its permissions', async () => {
    const { run, path, read } = project({ ...files, 'old.html': 'old' });
    chmodSync(path('old.html'), 0o640);
    symlinkSync('old.html', path('link.html'));
    await run('-o link.html a.py');
    expect([read('old.html'), statSync(path('old.html')).mode & 0o777]).toEqual([as('html'), 0o640]);
    expect(lstatSync(path('link.html')).isSymbolicLink()).toBe(true);
    expect(readdirSync(path('.')).sort()).toEqual(['a.py', 'link.html', 'old.html']);
  });
});

describe('in place of highlighting', () => {
  test('-S prints a stylesheet, under the selector of -a', async () => {
    const { output } = project();
    expect(await output('-S nord -f html -a .code')).toBe(stylesheet('nord', { selector: '.code' }));
    expect(await output('-S nord -f html -O classprefix=x-')).toMatch(/^\.x-k \{ color/m);
    expect(await output('-S nord -f tex')).toBe(stylesheet('nord', { format: 'latex' }));
  });

  test('-L lists, as JSON with --json', async () => {
    const { output } = project();
    const all = await output('-L');
    expect(all.match(/^\w+:$/gm)).toEqual(['Lexers:', 'Formatters:', 'Filters:', 'Styles:']);
    expect(all).toMatch(/^\* python, .*:\n {4}Python \(filenames \*\.py\b/m);
    const json = JSON.parse(await output('-L lexers style --json'));
    expect(Object.keys(json)).toEqual(['lexers', 'styles']);
    expect(json.lexers.JSON.mimetypes).toContain('application/json');
  });

  test.each([
    ['-H lexer php', /^Help on the PHP lexer:[^]*\n {2}startinline \(boolean\)/],
    ['-H formatter svg', /^Help on the SVG formatter:[^]*\n {2}style \(string, default "default"\)/],
    ['-H filter keywordcase', /^Help on the keywordcase filter:[^]*\n {2}case \(\w+\|/],
    ['-N src/a.rs', /^rust\n$/],
    ['-N a.nonesuch', /^text\n$/],
    ['-C', /^ruby\n$/],
    ['-h', /^Usage: fencelight[^]*render[^]*check/],
  ])('%s', async (args, expected) => {
    const result = await project().run(args, { input: savedForms('#!/usr/bin/env ruby\n').utf16le });
    expect(result).toEqual({ status: 0, stdout: expect.stringMatching(expected), stderr: '' });
  });

  test('-V', async () => expect(await project().output('-V')).toBe(`fencelight ${version}\n`));
});

describe('what goes wrong gets one line, and leaves the files whole', () => {
  const inputs = {
    'binary.c': () => Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0]),
    'huge.c': () => Buffer.alloc(9 * 2 ** 20, 'a'),
    'long.c': () => Buffer.alloc(2_000_001, 'a'),
    'a.nonesuch': () => 'a',
    'stray.c': () => Buffer.concat([Buffer.from('é €\n'), Buffer.from([0xe9])]),
  };
  test.each([
    ['-o old.html none.py', 1, 'none.py: There is no such file'],
    ['-o old.html -l c .', 1, '.: It is a folder'],
    ['-o old.html binary.c', 1, 'binary.c: It is binary'],
    ['-o old.html --encoding utf-8 stray.c', 1, 'stray.c: The input is not valid utf-8'],
    ['-o old.html --encoding klingon a.py', 1, 'The encoding "klingon" is not known'],
    ['-o old.html huge.c', 1, 'huge.c: It is larger than the limit of 8 MB'],
    ['-o old.html long.c', 1, 'long.c: The code has 2,000,001 characters'],
    ['-o old.html a.nonesuch', 1, 'Name one with -l, or guess with -g'],
    ['-o old.html -l pyhton a.py', 1, 'Did you mean "python"?'],
    ['-o old.html -O tabsize=x a.py', 1, '"tabsize" takes a whole number'],
    ['-o old.html -O outencoding=latin1 a.py', 1, 'The output is always UTF-8'],
    ['-o ./old.html old.html', 1, 'It is an input, and is not overwritten'],
    ['-o a.nonesuch a.py', 1, 'Name one with -f'],
    ['-l own.js a.py', 1, 'Add -x to run it'],
    ['-S nord -f svg', 1, 'has no stylesheet'],
    ['-S nord', 2, '-S needs a format'],
    ['-l c -g a.py', 2, "'-g' cannot be used with"],
    ['-s', 2, '-s needs a language'],
    ['-L colours', 2, '-L takes lexer, formatter'],
    ['rendr a.md', 2, 'one of the commands render and check'],
  ])('%s', async (args, status, cause) => {
    const name = args.split(' ').at(-1);
    const { run, read } = project({ ...files, 'old.html': 'old', ...(inputs[name] && { [name]: inputs[name]() }) });
    const result = await run(args);
    expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(/^fencelight: .*\n$/) });
    expect(result.stderr).toContain(cause);
    expect(read('old.html')).toBe('old');
  });

  test('-v adds the stack trace', async () => {
    expect((await project().run('-v none.py')).stderr).toMatch(/\n\s+at /);
  });
});

test('highlighting loads neither the Markdown stack nor Shiki', async () => {
  const { run } = project({
    ...files,
    'watch.mjs': "import { register } from 'node:module'; register('./refuse.mjs', import.meta.url);",
    'refuse.mjs': `export function resolve(name, context, next) {
      if (/^(unified|remark|micromark|@shikijs|#textmate)/.test(name)) throw new Error('loaded ' + name);
      return next(name, context);
    }`,
  });
  const node = ['--import', './watch.mjs'];
  expect(await run('a.py', { node })).toMatchObject({ status: 0, stdout: code });
  expect((await run('check .', { node })).stderr).toContain('loaded');
});
