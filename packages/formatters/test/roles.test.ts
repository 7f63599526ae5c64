import { defineTheme, format, getAllFormatters, getFormatterByName, stylesheet } from 'fencelight';
import { expect, test } from 'vitest';

const plain = defineTheme({ name: 'plain', styles: { 'Name.Variable': '#ff0000' } });
const rich = defineTheme({ name: 'rich', extends: plain, styles: { 'Name.Parameter': '#0000ff' } });
const blue = defineTheme({ name: 'blue', styles: { 'Name.Variable': '#0000ff' } });
const write = (alias, type, options) => format([{ type, value: 'a' }], getFormatterByName(alias, options));
const FINER = 'Name.Variable.Parameter';

test.each(getAllFormatters().filter(({ aliases }) => !/^(?:raw|testcase)$/.test(aliases[0])))(
  '$name falls back to the parent, and shows the role where a theme is written out',
  ({ aliases: [alias] }) => {
    const more = alias === 'html' ? { noclasses: true } : {};
    const parent = (style) => write(alias, 'Name.Variable', { style, ...more });
    expect(write(alias, FINER, { style: plain, ...more })).toBe(parent(plain));
    if (alias !== 'latex') expect(write(alias, FINER, { style: rich, ...more })).toBe(parent(blue));
  },
);

test('LaTeX names a role that its macros define', () => {
  expect(write('latex', FINER, { style: rich, nowrap: true })).toBe('\\PY{n+nv+nvParameter}{a}');
  expect(stylesheet(rich, { format: 'latex' })).toContain(
    'PY@n+nv+nvParameter\\endcsname#1{\\textcolor[rgb]{0.00,0.00,1.00}',
  );
});

test('a prefix goes before both classes, and a colour scheme may name a role', () => {
  expect(write('html', FINER, { classprefix: 'p-' })).toContain('class="p-nv p-nv-Parameter"');
  expect(write('terminal', FINER, { colorscheme: 'Name.Parameter=red' })).toContain('\x1b[31ma');
});
