import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import markdownItFencelight from 'fencelight/markdown-it';
import { fileImports } from 'fencelight/node';
import rehypeFencelight from 'fencelight/rehype';
import remarkFencelight from 'fencelight/remark';
import MarkdownIt from 'markdown-it';
import { afterAll, describe, expect, test } from 'vitest';
import { all, fence, parseHtml, processor, textOf } from '../../../test/support.js';

const base = realpathSync(mkdtempSync(join(tmpdir(), 'fencelight-')));
const root = join(base, 'site');
const page = join(root, 'docs/page.md');
afterAll(() => rmSync(base, { recursive: true }));

const BIRDS = `class Wren:
    # region song
    def sing(self):
        # region inner

        return 1
        # endregion
    # endregion
    def nest(self): pass
    #region song
    again = 2
    #endregion song
`;
const SONG = 'def sing(self):\n\n    return 1\nagain = 2\n';
const FILES = {
  'site/docs/birds.py': BIRDS,
  'site/docs/C#/a b.cs': 'int a;',
  'site/top.txt': 'one\ntwo\nthree\n',
  'site/sections.txt': '# --8<-- [start:a]\n  in\n# --8<-- [end:a]\nout\n',
  'site/docs/page.html': '<!-- #region a -->\n<b>\n<!-- #endregion a -->\n<!-- #region open -->\n',
  'site/docs/prose.sql': '-- #region a\nregion b\n-- region of the bird\n-- #endregion\n',
  'site/docs/wide.py': Buffer.from('\ufeff# region a\r\né = 1\r\n# endregion\r\n', 'utf16le'),
  'site/docs/latin.py': Buffer.from('café = 1\n', 'latin1'),
  'site/docs/picture.png': Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 1, 2, 3]),
  'site-secret/key': 'secret',
};
for (const [name, content] of Object.entries(FILES)) {
  mkdirSync(dirname(join(base, name)), { recursive: true });
  writeFileSync(join(base, name), content);
}
symlinkSync(join(base, 'site-secret/key'), join(root, 'docs/file-link'));
symlinkSync(join(base, 'site-secret'), join(root, 'docs/folder-link'));
symlinkSync(root, join(base, 'site-link'));

/** Renders by all three plugins, which must agree. */
function render(info, { body = 'own', path = page, ...options } = {}) {
  const diagnostics = [];
  const settings = { plugins: [fileImports({ root, ...options })] };
  const value = fence(info, body);
  const env = { path };
  const onDiagnostic = ({ code, message }) => diagnostics.push(`${code}: ${message}`);
  const html = new MarkdownIt().use(markdownItFencelight, { ...settings, onDiagnostic }).render(value, env);
  for (const each of [processor([[remarkFencelight, settings]], []), processor([], [[rehypeFencelight, settings]])]) {
    const file = each.processSync({ value, path });
    expect(String(file)).toBe(html.trimEnd());
    expect(file.data.dependencies).toEqual(env.dependencies);
  }
  return { html, code: textOf(all(parseHtml(html), 'code')[0]), diagnostics, dependencies: env.dependencies };
}

test.each([
  ['./birds.py', BIRDS],
  ['birds.py#L9', 'def nest(self): pass\n'],
  ['birds.py#L5-L6', '\nreturn 1\n'],
  ['../top.txt#L2-', 'two\nthree\n'],
  ['<rootDir>/top.txt#L1,L3', 'one\nthree\n'],
  ['birds.py#song', SONG],
  ['birds.py#inner', '\nreturn 1\n'],
  ['page.html#a', '<b>\n'],
  ['prose.sql#a', 'region b\n-- region of the bird\n'],
  ['../sections.txt#a', 'in\n'],
  ['wide.py#a', 'é = 1\n'],
  ['latin.py encoding=latin1', 'café = 1\n'],
  ['"C#/a b.cs"', 'int a;\n'],
  ['C#/a\\ b.cs', 'int a;\n'],
])('imports %s', (file, code) => expect(render(`py file=${file}`)).toMatchObject({ code, diagnostics: [] }));

test.each([
  ['gone.py', 'There is no such file.'],
  ['.', 'It is not a file.'],
  ['picture.png', 'It is binary'],
  ['birds.py#sonng', 'It has no region "sonng". Did you mean "song"?'],
  ['page.html#open', 'has no end'],
  ['../top.txt#L2-L9', 'It has 3 lines'],
  ['../top.txt#L3-L2', 'backwards'],
  ['../top.txt#L1-,L1-', 'overlap'],
  ['birds.py encoding=runes', 'No encoding is named "runes"'],
  ['../../site-secret/key', 'outside the root'],
  ['../../site-secret/gone', 'outside the root'],
  ['<rootDir>/../site-secret/key', 'outside the root'],
  [join(base, 'site-secret/key'), 'outside the root'],
  ['file-link', 'outside the root'],
  ['folder-link/key', 'outside the root'],
])('keeps the fence, and says why it cannot import: %#', (file, reason) => {
  const { code, diagnostics } = render(`py file=${file}`);
  expect(code).toBe('own\n');
  expect(diagnostics).toEqual([expect.stringMatching(/^bad-import: Cannot import/)]);
  expect(diagnostics[0]).toContain(reason);
});

test('says so when it guesses an encoding', () => {
  const doubt = expect.stringMatching(/^import-encoding: .*encoding=NAME/);
  expect(render('py file=latin.py')).toMatchObject({ code: 'café = 1\n', diagnostics: [doubt] });
  expect(render('py file=latin.py', { encoding: 'latin1' }).diagnostics).toEqual([]);
});

test('takes a missing language from the name, counts marks in what is imported, and tells the host', () => {
  const { html, dependencies } = render('file=birds.py#song {3}');
  expect(html).toContain('data-language="python"');
  expect(all(parseHtml(html), '.hll').map(textOf)).toEqual(['    return 1']);
  expect(dependencies).toEqual([join(root, 'docs/birds.py')]);
  expect(render('file=later.py').dependencies).toEqual([join(root, 'docs/later.py')]);
  expect(render('file=../../elsewhere.py').dependencies).toBeUndefined();
});

test('takes a root that is a link or a URL', () => {
  const link = join(base, 'site-link');
  expect(render('py file=birds.py#song', { root: pathToFileURL(link) }).code).toBe(SONG);
  expect(render('py file=birds.py#song', { root: link, path: join(link, 'docs/page.md') }).code).toBe(SONG);
});

describe("MkDocs' snippets", () => {
  test.each([
    ['a:\n  --8<-- "top.txt:2"\nb', 'a:\n  two\n  three\nb\n'],
    ['--8<-- "top.txt::1,-1"', 'one\nthree\n'],
    ['-8<- "sections.txt:a"', 'in\n'],
    ['--8<-- "sections.txt"', '  in\nout\n'],
    [';--8<-- "top.txt"', '--8<-- "top.txt"\n'],
  ])('%j', (body, code) => expect(render('text', { body, snippets: true })).toMatchObject({ code, diagnostics: [] }));

  test('stay as they are by default, or if they cannot be read', () => {
    expect(render('text', { body: '--8<-- "top.txt"' }).code).toBe('--8<-- "top.txt"\n');
    const body = '--8<-- "../site-secret/key"';
    expect(render('text', { body, snippets: true })).toMatchObject({ code: `${body}\n`, diagnostics: { length: 1 } });
  });
});

test.each([
  [undefined, 'needs "root"'],
  [{ root: join(root, 'top.txt') }, 'is not a folder'],
  [{ root, snipets: true }, 'Did you mean "snippets"?'],
  [{ root, encoding: 'runes' }, 'knows no encoding'],
])('bad options throw at set-up: %#', (options, message) => expect(() => fileImports(options)).toThrow(message));
