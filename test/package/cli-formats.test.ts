import { spawn } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { getLexerByName, highlight } from 'fencelight';
import { highlightImage } from 'fencelight/node';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { finished, ON_TERMINAL, project, root } from './cli-support.js';

describe('images', () => {
  const pixelsOf = (image) => sharp(image).raw().toBuffer({ resolveWithObject: true });

  test.each(['png', 'jpeg', 'gif', 'webp'])("the output's name chooses %s", async (kind) => {
    const { run, path } = project({ 'a.py': 'pass\n' });
    expect(await run(`a.py -o a.${kind}`)).toMatchObject({ status: 0, stderr: '' });
    expect((await sharp(path(`a.${kind}`)).metadata()).format).toBe(kind);
  });

  test("an image has the theme's colours, and a bitmap the same pixels", async () => {
    const options = { style: 'monokai', font_size: 40, hl_lines: [2], hl_color: '#123456' };
    const { data, info } = await pixelsOf(await highlightImage('pass\n"<&>"\n', 'python', options));
    const colors = new Set(data.toString('hex').match(/.{6}/g));
    expect(['272822', '66d9ef', 'e6db74', '123456'].filter((color) => !colors.has(color))).toEqual([]);
    const bmp = Buffer.from(await highlightImage('pass\n"<&>"\n', 'python', { ...options, image_format: 'bmp' }));
    expect([bmp.toString('latin1', 0, 2), bmp.readInt32LE(18), bmp.readInt32LE(22)]).toEqual([
      'BM',
      info.width,
      info.height,
    ]);
    expect(bmp.toString('hex', 54, 57)).toBe('222827');
  });

  test('what cannot be drawn is refused with the cause', async () => {
    await expect(highlightImage('a\n'.repeat(2000), 'text')).rejects.toThrow(/by 38020 pixels/);
    await expect(highlightImage('a', 'text', { hl_color: 'red"' })).rejects.toThrow('takes a colour');
    const { run } = project({ 'a.py': 'pass\n' });
    expect((await run('a.py -f png', { node: ON_TERMINAL })).stderr).toContain('Name a file with -o');
    expect((await run('-s -l py -f png')).stderr).toContain('line by line');
  });

  test('without sharp, the command says what to install', async () => {
    const { path } = project({ 'a.py': 'pass\n', 'node_modules/.keep': '' });
    for (const name of ['dist', 'package.json']) cpSync(join(root, name), path(name), { recursive: true });
    const { dependencies } = JSON.parse(readFileSync(path('package.json'), 'utf8'));
    for (const name of Object.keys(dependencies).filter((each) => !each.startsWith('@')))
      symlinkSync(join(root, 'node_modules', name), path(`node_modules/${name}`));
    const child = spawn(process.execPath, ['dist/cli.js', 'a.py', '-o', 'a.png'], { cwd: path('.'), env: {} });
    expect(await finished(child)).toMatchObject({ status: 1, stderr: expect.stringContaining('npm install sharp') });
  });
});

describe("the html format's files", () => {
  test('cssfile is written beside the output, unless it is to be kept or is an input', async () => {
    const { run, read } = project({ 'a.py': 'pass\n', 'out/mine.css': 'mine' });
    await run('a.py -o out/a.html -O full,cssfile=a.css,style=zenburn');
    expect(read('out/a.html')).toContain('<link rel="stylesheet" href="a.css">');
    expect(read('out/a.css')).toContain('body .k { color: #efdcbc }');
    await run('a.py -o out/a.html -O full,cssfile=mine.css,noclobber_cssfile');
    expect(read('out/mine.css')).toBe('mine');
    expect((await run('a.py -o a.html -O full,cssfile=a.py')).stderr).toContain('It is an input');
  });

  test('tagsfile links names to their definitions', async () => {
    const tags = '!_TAG_FILE_SORTED\t1\t//\nf\tsrc/a b.py\t7;"\tf\ng\tc.py\t/^g = 1$/;"\tv\tline:3\n';
    const { output } = project({ 'a.py': 'f(g, h) # f\n', tags });
    const html = await output(
      'a.py -f html -O tagsfile=tags,lineanchors=L,tagurlformat=%(path)s%(fname)s%(fext)s.html',
    );
    expect(html.match(/<a href="[^#].*?<\/a>/g)).toEqual([
      '<a href="src/a%20b.py.html#L-7">f</a>',
      '<a href="c.py.html#L-3">g</a>',
    ]);
  });
});

describe("encodings by Python's names", () => {
  test.each([
    ['cp932', '93fa967b8740', '日本①'],
    ['cp936', 'd6d0cec4', '中文'],
    ['cp949', 'c7d18c63', '한똠'],
    ['cp950', 'a4a4a4e5', '中文'],
    ['cp437', '82c9', 'é╔'],
    ['cp850', '9bb5', 'øÁ'],
    ['euc_kr', 'c7d1a2e6', '한€'],
    ['mac_roman', '8edb', 'é€'],
    ['mac_latin2', 'fc', 'Ł'],
    ['utf-32', 'e900000000f60100', 'é😀'],
    ['utf_32_be', '000000e90001f600', 'é😀'],
  ])('%s, in the command, with -s and in the library', async (name, hex, text) => {
    const input = Buffer.from(hex, 'hex');
    const { output } = project();
    expect(await output(`-l text --encoding ${name}`, { input })).toBe(`${text}\n`);
    expect(await output(`-s -l text --encoding ${name}`, { input })).toBe(`${text}\n`);
    expect(highlight(input, getLexerByName('text', { encoding: name }), 'text')).toBe(`${text}\n`);
  });

  test.each(['\ufeff', ''])('UTF-32 is found, and -s cuts it only at newlines', async (mark) => {
    const text = 'a\u0a0a\nb\n';
    const little = Buffer.from(Uint32Array.from(mark + text, (character) => character.codePointAt(0)).buffer);
    for (const input of [little, Buffer.from(little).swap32()]) {
      for (const flags of ['-l text', '-s -l text']) expect(await project().output(flags, { input })).toBe(text);
    }
  });

  test('bytes that do not fit, and names of no character set, are refused', async () => {
    const { run } = project();
    expect((await run('-l text --encoding cp932', { input: Buffer.of(0x81) })).stderr).toContain('not valid cp932');
    for (const name of ['base64', 'constructor'])
      expect((await run(`-l text --encoding ${name}`)).stderr).toContain('is not known');
  });
});

test('a bundle has only the themes that it imports', () => {
  const contents = `import plugin from 'fencelight/rehype/core'; import { zenburn } from 'fencelight/themes';
    console.log(plugin({ inlineStyles: zenburn }));`;
  const { outputFiles } = buildSync({ stdin: { contents, resolveDir: root }, bundle: true, write: false });
  expect(outputFiles[0].text.match(/credit: "\w+/g)).toEqual(['credit: "Zenburn']);
});
