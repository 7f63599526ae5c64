import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { all, fence, parseHtml, renderers, textOf } from './support.js';

const MARKS = {
  hll: 'hll',
  ins: 'line-ins',
  del: 'line-del',
  focus: 'line-focus',
  error: 'line-error',
  warning: 'line-warning',
};

/** The class of the token around each character. */
function classes(node, around = '') {
  if (node.type === 'text') return Array(node.value.length).fill(around);
  const [name] = node.properties.className ?? [];
  return node.children.flatMap((child) => classes(child, node.tagName === 'span' && name !== 'line' ? name : around));
}

function check({ code, expect: wanted }, html, diagnostics) {
  const tree = parseHtml(html);
  const [block] = all(tree, 'code');
  const lines = all(tree, '.line');
  expect(diagnostics.map((each) => each.code)).toEqual(wanted.diagnostics ?? []);
  if (wanted.mentions) expect(diagnostics[0].message).toContain(wanted.mentions);
  for (const key of ['line', 'column']) if (wanted[key]) expect(diagnostics[0][key]).toBe(wanted[key]);
  expect([...all(tree, 'script'), ...all(tree, 'img')]).toEqual([]);
  expect(all(tree, '.highlight')).toHaveLength(wanted.untouched ? 0 : 1);
  expect(textOf(block).replace(/\n$/, '')).toBe(wanted.text ?? code);
  if (wanted.language) expect(all(tree, '.highlight')[0].properties.dataLanguage).toBe(wanted.language);
  if (wanted.language === 'text') expect(classes(block).join('')).toBe('');
  for (const [part, pattern] of Object.entries(wanted.classes ?? {})) {
    expect(classes(block)[textOf(block).indexOf(part)], part).toMatch(new RegExp(`^(?:${pattern})$`));
  }
  expect(all(tree, '.filename').map(textOf)[0]).toBe(wanted.title);
  for (const [key, name] of Object.entries(MARKS)) {
    expect(
      lines.flatMap((line, i) => (line.properties.className.includes(name) ? i + 1 : [])),
      key,
    ).toEqual(wanted[key] ?? []);
  }
  expect(lines.flatMap((line) => line.properties.dataLine ?? []).map(Number)).toEqual(wanted.numbers ?? []);
  expect(all(tree, 'mark').map(textOf)).toEqual(wanted.words ?? []);
  expect(all(tree, 'details').map(textOf)[0]).toBe(wanted.collapsed);
}

describe.each(['options', 'marks'])('%s', (group) => {
  const rows = readFileSync(new URL(`cases/${group}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  test.each(rows.map((row) => [JSON.stringify(row.markdown ?? [row.info, row.code]).slice(0, 90), row]))(
    '%s',
    (_, row) => {
      const documents = Object.values(renderers).map((render) => {
        const diagnostics = [];
        const html = render(row.markdown ?? fence(row.info, row.code), {
          ...row.settings,
          onDiagnostic: (each) => diagnostics.push(each),
        });
        check(row, html, diagnostics);
        return html;
      });
      if (!row.expect.untouched) expect(documents).toEqual(documents.map(() => documents[0]));
    },
  );
});
