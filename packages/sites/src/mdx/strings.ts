// MDX makes a call of each element. A block as one string is half the JavaScript, and nothing to hydrate.
import { hastToHtml } from '@fencelight/fence/html';
import type { Element, ElementContent, Root, RootContent } from 'hast';
import { reactProps } from './props.js';

/** Whether a node is HTML throughout. A hook may have put in a component, or a node of MDX's. */
export function isHtml(node: ElementContent): boolean {
  if (node.type !== 'element') return node.type === 'text' || node.type === 'comment';
  return /^[a-z][\w-]*$/.test(node.tagName) && node.children.every(isHtml);
}

const program = (body: object[]): object => ({ estree: { type: 'Program', sourceType: 'module', body } });

const identifier = (name: string): object => ({ type: 'Identifier', name });
const call = (callee: object, ...args: object[]): object => ({ type: 'CallExpression', callee, arguments: args });
const property = (key: string, value: object): object => ({ type: 'Property', kind: 'init', key: literal(key), value });
const object = (properties: object[]): object => ({ type: 'ObjectExpression', properties });
const propertiesOf = (values: object): object[] => Object.entries(values).map(([k, v]) => property(k, literal(v)));

function literal(value: unknown): object {
  return typeof value === 'object' ? object(propertiesOf(value as object)) : { type: 'Literal', value };
}

function constant(id: object, init: object): object {
  return { type: 'VariableDeclaration', kind: 'const', declarations: [{ type: 'VariableDeclarator', id, init }] };
}

/** The tags of tokens are half of a block's HTML, so they are shortened until the module runs. */
const SHORT_TAGS = [
  ['<span class="', '<<'],
  ['</span>', '<>'],
];
const EXPAND = identifier('_fencelightExpand');

/** The function that undoes the shortening. */
function declareExpand(): object {
  const html = identifier('html');
  const method = (of: object): object => ({ type: 'MemberExpression', object: of, property: identifier('replaceAll') });
  const body = SHORT_TAGS.reduce((text, [tag, short]) => call(method(text), literal(short), literal(tag)), html);
  return constant(EXPAND, { type: 'ArrowFunctionExpression', params: [html], body, expression: true });
}

function shortened(html: string): object {
  const packed = SHORT_TAGS.reduce((text, [tag, short]) => text.replaceAll(tag, short), html);
  const expanded = SHORT_TAGS.reduce((text, [tag, short]) => text.replaceAll(short, tag), packed);
  // An attribute may hold a short form as its own text.
  return expanded === html ? call(EXPAND, literal(packed)) : literal(html);
}

/** Turns `block` into `<div {...id} />`, where it stands. Gives the declaration of `id`. */
function hoist(block: Element, index: number): object {
  const name = `_fencelight${index}`;
  const id = identifier(name);
  const html = shortened(hastToHtml({ type: 'root', children: block.children }));
  const content = property('dangerouslySetInnerHTML', object([property('__html', html)]));
  const init = object([...propertiesOf(reactProps(block.properties)), content]);
  const spread = object([{ type: 'SpreadElement', argument: id }]);
  const data = program([{ type: 'ExpressionStatement', expression: spread }]);
  Object.assign(block, {
    type: 'mdxJsxFlowElement',
    name: block.tagName,
    attributes: [{ type: 'mdxJsxExpressionAttribute', value: `...${name}`, data }],
    children: [],
  });
  return constant(id, init);
}

/**
 * Gives each block its content as a string. The strings are constants of the module, since React writes the HTML anew
 * whenever it is given a new object, and the reader would lose a selection or an opened section.
 */
export function writeAsStrings(tree: Root, blocks: readonly Element[]): void {
  if (blocks.length === 0) return;
  const data = program([declareExpand(), ...blocks.map(hoist)]);
  tree.children.push({ type: 'mdxjsEsm', value: '', data } as unknown as RootContent);
}
