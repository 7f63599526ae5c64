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

function expression(value: unknown): object {
  if (typeof value !== 'object') return { type: 'Literal', value };
  const properties = Object.entries(value as object).map(([key, each]) => ({
    type: 'Property',
    kind: 'init',
    key: expression(key),
    value: expression(each),
  }));
  return { type: 'ObjectExpression', properties };
}

/** Turns `block` into `<div {...id} />`, where it stands. Gives the declaration of `id`. */
function hoist(block: Element, index: number): object {
  const id = { type: 'Identifier', name: `_fencelight${index}` };
  const html = hastToHtml({ type: 'root', children: block.children });
  const init = expression({ ...reactProps(block.properties), dangerouslySetInnerHTML: { __html: html } });
  const spread = { type: 'ObjectExpression', properties: [{ type: 'SpreadElement', argument: id }] };
  const data = program([{ type: 'ExpressionStatement', expression: spread }]);
  Object.assign(block, {
    type: 'mdxJsxFlowElement',
    name: block.tagName,
    attributes: [{ type: 'mdxJsxExpressionAttribute', value: `...${id.name}`, data }],
    children: [],
  });
  return { type: 'VariableDeclaration', kind: 'const', declarations: [{ type: 'VariableDeclarator', id, init }] };
}

/**
 * Gives each block its content as a string. The strings are constants of the module, since React writes the HTML anew
 * whenever it is given a new object, and the reader would lose a selection or an opened section.
 */
export function writeAsStrings(tree: Root, blocks: readonly Element[]): void {
  if (blocks.length === 0) return;
  tree.children.push({ type: 'mdxjsEsm', value: '', data: program(blocks.map(hoist)) } as unknown as RootContent);
}
