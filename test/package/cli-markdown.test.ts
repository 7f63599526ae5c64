import { createHash } from 'node:crypto';
import { existsSync, symlinkSync } from 'node:fs';
import { fenceToHtml, getThemeByName } from 'fencelight';
import { describe, expect, test } from 'vitest';
import { ON_TERMINAL, project, savedForms } from './cli-support.ts';

const fence = (info, code = 'x') => `~~~${info}\n${code}\n~~~\n`;
const faulty = `# Café €\n\n${fence('pyhton')}\n- ${fence('js(tabsize=x)', '  x').replace('\n~~~', '\n  ~~~')}\n${fence('js {4}')}`;
const places = (text) => text.match(/^\S+:\d+:\d+|\([a-z-]+\)$/gm)?.join(' ');
const PLACES = 'a.md:3:1 (unknown-language) a.md:7:3 (bad-option) a.md:11:1 (bad-range)';
const mainOf = (page) => page.slice(page.indexOf('<main>'));
const background = (name) => `background: ${getThemeByName(name).background}`;

describe('render', () => {
  test('a page needs no other file, and has GFM, front matter, inline code and raw HTML', async () => {
    const text = `---\ntitle: "A <b> tour"\nlang: fr\n---\n## Use it\n## Use it\n\n~~old~~ \`1{:js}\` <kbd>K</kbd>\n\n${fence('js {1}')}`;
    const { run, read } = project({ 'a.md': text });
    expect(await run('render a.md')).toEqual({ status: 0, stdout: 'fencelight-pages/a.html\n', stderr: '' });
    const page = read('fencelight-pages/a.html');
    for (const part of [
      '<html lang="fr">',
      '<title>A &#60;b&#62; tour</title>',
      '<h1>A &#60;b&#62; tour</h1>\n<h2 id="use-it">Use it</h2>\n<h2 id="use-it-1">',
      '<del>old</del>',
      '<span class="mf">1</span></code> <kbd>K</kbd>',
      fenceToHtml('x\n', 'js {1}'),
      background('fencelight-light'),
      background('fencelight-dark'),
      'div.highlight[data-language] pre',
    ]) {
      expect(page).toContain(part);
    }
    expect(page).toMatch(/<script type="module">[^<]*.*Copy code/s);
    expect(page).not.toMatch(/ (?:src|href)=|@import|\bimport\b/);
  });

  test('a folder keeps its shape under --out-dir, with its links and images', async () => {
    const { output, read } = project({
      'docs/a.md':
        '[b](<in side/b.markdown#top>) [c](c.txt) ![](dot.png) <img src="dot.png"> [web](https://example.com/a.md)',
      'docs/in side/b.markdown': '# B',
      'docs/c.txt': '',
      'docs/dot.png': 'png',
      'docs/node_modules/d.md': '',
    });
    expect(await output('render docs --out-dir site')).toBe('site/a.html\nsite/in side/b.html\n');
    const image = 'data:image/png;base64,cG5n';
    expect([...read('site/a.html').matchAll(/(?:href|src)="(.*?)"/g)].map(([, url]) => url)).toEqual([
      ...['in%20side/b.html#top', '../docs/c.txt', image, image, 'https://example.com/a.md'],
    ]);
    expect(read('site/in side/b.html')).toContain('<title>B</title>');
  });

  test('an image from outside the project is only linked', async () => {
    const { path, output } = project({ 'a.md': '![](far.png)' });
    symlinkSync(project({ 'far.png': 'png' }).path('far.png'), path('far.png'));
    expect(await output('render a.md -o -')).toContain('<img src="far.png"');
  });

  test('problems go to standard error, and under --strict stop that page alone', async () => {
    const { run, read, path } = project({ 'a.md': faulty, 'b.md': '' });
    const lenient = await run('render a.md --out page.html');
    expect([lenient.status, lenient.stdout, places(lenient.stderr)]).toEqual([0, 'page.html\n', PLACES]);
    expect(read('page.html')).toContain('data-language="text"');
    const strict = await run('render . --strict -d site');
    expect([strict.status, strict.stdout, places(strict.stderr)]).toEqual([1, 'site/b.html\n', PLACES]);
    expect(existsSync(path('site/a.html'))).toBe(false);
  });

  test('--theme holds in both modes, unless there is a --dark-theme', async () => {
    const { output } = project({ 'a.md': '', 'dusk.json': '{"colors": {"editor.background": "#102030"}}' });
    const alone = await output('render a.md -o - --theme nord');
    expect(alone).toContain(background('nord'));
    expect(alone).toContain('<meta name="color-scheme" content="dark">');
    expect(alone).not.toContain('prefers-color-scheme');
    const [light, dark] = (await output('render a.md -o - --theme tango --dark-theme dusk.json')).split(
      'prefers-color',
    );
    expect(light).toContain(background('tango'));
    expect(dark).toContain('background: #102030');
  });

  test('--no-html and --no-inline-code', async () => {
    const input = '<script>a()</script>\n\n<!-- note -->\n\n`1{:js}`';
    const page = await project().output('render - -o - --no-html --no-inline-code', { input });
    expect(mainOf(page)).toMatch(/^<main>\s*&#x3C;script>a\(\)&#x3C;\/script>\s*<p><code>1\{:js\}<\/code><\/p>/);
    const hash = createHash('sha256').update(/<script type="module">(.*?)<\/script>/s.exec(page)[1]);
    expect(page).toContain(`content="script-src 'sha256-${hash.digest('base64')}'"`);
  });

  test('--settings takes a module, and --textmate adds languages', async () => {
    const settings = 'export default { lineNumbers: true, onBlock(block) { block.properties.id = "mine"; } }';
    const { output } = project({ 'a.md': fence('imba'), 'settings.mjs': settings });
    const page = await output('render a.md -o - --settings settings.mjs --textmate');
    expect(mainOf(page)).toMatch(/data-language="imba" id="mine".*data-line="1"/);
  });

  test.each([
    ['render a.md -o ./a.md', 1, 'It is an input'],
    ['render a.md -o s.json --settings s.json', 1, 'It is an input'],
    ['render .', 1, 'a.markdown and a.md would both become'],
    ['render . -o x.html', 2, '--out takes one page'],
    ['render none.md', 1, 'none.md: There is no such file'],
    ['render a.md --theme nrod', 1, 'Did you mean "nord"?'],
    ['render a.md -d s.json', 1, 'A part of its path is a file'],
    ['check empty', 1, 'There is no Markdown'],
    ['check . --settings a.md', 1, 'a.md: It is not valid JSON'],
    ['check . --settings typo.json', 1, 'typo.json: fencelight has no setting "strcit"'],
  ])('%s is refused in one line', async (args, status, cause) => {
    const files = { 'a.md': 'text', 'a.markdown': '', 's.json': '{}', 'typo.json': '{"strcit": true}', 'empty/a': '' };
    const { run, read } = project(files);
    const result = await run(args);
    expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(/^fencelight: .*\n$/) });
    expect(result.stderr).toContain(cause);
    expect([read('a.md'), read('s.json')]).toEqual(['text', '{}']);
  });
});

describe('check', () => {
  test('gives each problem its place, then a summary, and exits with 1', async () => {
    const { run, path } = project({ 'a.md': faulty, 'b/c.markdown': fence('js'), 'node_modules/d.md': faulty });
    symlinkSync('..', path('b/loop'));
    const { stdout, status } = await run('check . a.md');
    expect([status, places(stdout)]).toEqual([1, PLACES]);
    expect(stdout).toContain('Did you mean "python"?');
    expect(stdout).toMatch(
      /\nChecked 4 code blocks in 2 files: 3 problems \(1 unknown-language, 1 bad-option, 1 bad-range\)\.\n$/,
    );
  });

  test('in MDX, indentation makes no code block and a tag hides no fence', async () => {
    const text = '<Tab>\n~~~nonesuch\n~~~\n</Tab>\n\n    text\n\n      ~~~js {2}\n      x\n      ~~~\n';
    const stdout = await project({ 'a.mdx': text, 'a.md': text }).output('check .');
    expect(places(stdout)).toBe('a.mdx:2:1 (unknown-language) a.mdx:8:7 (bad-range)');
  });

  test('--json, and a file that cannot be read stops no other', async () => {
    const { stdout, stderr, status } = await project({ 'a.md': '\0\0\0', 'b.md': fence('js {2}') }).run(
      'check . --json',
    );
    expect(JSON.parse(stdout)).toEqual({
      files: 1,
      blocks: 1,
      problems: [{ file: 'b.md', line: 1, column: 1, code: 'bad-range', message: expect.any(String) }],
      errors: [expect.stringMatching(/^a\.md: It is binary/)],
    });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^fencelight: a\.md: It is binary.*\n$/)]);
  });

  test('--settings and --textmate add names; --strict and --inline-code add problems', async () => {
    const broken = `import { defineLexer } from '${new URL('../../dist/index.js', import.meta.url)}';
      export default { languages: [defineLexer({ name: 'Mine', aliases: ['mine'], states: () => ({ root: [[/y/, 'Name']] }) })] };`;
    const { run, output } = project({
      'a.md': `${fence('mine')}${fence('imba')}\`x{:nonesuch}\``,
      'settings.json': savedForms('{"aliases": {"mine": "js"}}').utf16le,
      'settings.mjs': broken,
    });
    expect(await run('check a.md --settings settings.json --textmate')).toEqual({
      status: 0,
      stdout: 'Checked 2 code blocks in 1 file: no problems.\n',
      stderr: '',
    });
    expect(places(await output('check a.md --settings settings.mjs --strict --inline-code'))).toBe(
      'a.md:2:1 (error-token) a.md:4:1 (unknown-language) a.md:7:1 (unknown-language)',
    );
  });

  test.each([
    ['a fence', fence('go', '// §\nf("§", § b)'), '3:8'],
    ['a list in a quotation', '> - ~~~go\n>   f(a,\n>     § b)\n>   ~~~\n', '3:7'],
    ['a fence left open', '~~~go\n\n\tf(§)', '3:4'],
    ['lines that end in CRLF', fence('go', 'a\nf(§)\nb').replaceAll('\n', '\r\n'), '3:3'],
    ['a diff', fence('diff-go', '-f("§")\n+f(§)'), '3:4'],
    ['code whose notations are cut', fence('js', '// highlight-next-line\nf(/* [!code ++] */ # b)'), '3:20'],
    ['code whose tabs are widened', fence('go(tabsize=8, stripnl=True)', '\n\t§'), '3:2'],
    ['an indented block with a header', '    :::go\n    f(§)\n', '2:7'],
  ])('--strict gives the place of an Error token in %s', async (_, text, place) => {
    const { output } = project({ 'a.md': text });
    expect(places(await output('check a.md --strict'))).toBe(`a.md:${place} (error-token)`);
  });
});

test('Markdown gives the same pages and problems however it was saved', async () => {
  const forms = { clean: faulty, ...savedForms(faulty) };
  const { run, read } = project(
    Object.fromEntries(Object.entries(forms).map(([name, bytes]) => [`${name}/a.md`, bytes])),
  );
  const [, { stdout }] = await Promise.all([run('render . -d .out'), run('check .')]);
  expect(read('.out/clean/a.html')).toContain('<title>Café €</title>');
  for (const name of Object.keys(forms)) {
    expect(read(`.out/${name}/a.html`)).toBe(read('.out/clean/a.html'));
    expect(places(stdout)).toContain(PLACES.replaceAll('a.md', `${name}/a.md`));
  }
});

test('a long run shows progress: now and then in a log, and live on a terminal', async () => {
  const { run } = project(Object.fromEntries(Array.from({ length: 201 }, (_, i) => [`${i}.md`, ''])));
  expect((await run('check .')).stderr).toBe('200 of 201 files done\n');
  expect((await run('render 1.md 2.md', { node: ON_TERMINAL })).stderr).toBe('1/2 1.md\r\x1b[K2/2 2.md\r\x1b[K');
});
