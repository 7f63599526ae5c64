// Expressive Code and rehype-pretty-code take a `code` that starts with text for a fence, and keep that text alone.
// So while later plugins run, such a block of ours starts with an empty comment, which rehype-raw keeps too.
import { classesOf } from '@fencelight/fence';
import type { Element, ElementContent, Properties } from 'hast';
import type { VFile } from 'vfile';

/** A node of HAST, or one of mdast that says what HAST it is to become. */
interface AnyNode {
  readonly type: string;
  readonly properties?: Properties;
  readonly children?: readonly AnyNode[];
  readonly data?: { readonly hProperties?: Properties; readonly hChildren?: readonly AnyNode[] };
}

type Transformer<Tree> = (tree: Tree, file: VFile) => undefined;

/** Visits the children of the `code` of each of our blocks. */
function eachCode(node: AnyNode, visit: (children: ElementContent[]) => void): void {
  const properties = node.data?.hProperties ?? node.properties;
  const isBlock = properties?.dataLanguage !== undefined && classesOf(properties).includes('highlight');
  for (const child of node.data?.hChildren ?? node.children ?? []) {
    if (!isBlock) eachCode(child, visit);
    else if ((child as Element).tagName === 'pre') visit(((child as Element).children[0] as Element)?.children ?? []);
  }
}

function raise(children: ElementContent[]): void {
  if (children[0]?.type === 'text') children.unshift({ type: 'comment', value: '' });
}

function lower(children: ElementContent[]): void {
  if (children[0]?.type === 'comment' && children[0].value === '') children.shift();
}

/** `transform`, with its blocks kept from the highlighters that follow it in `processor`. */
export function shielded<Tree>(processor: unknown, transform: Transformer<Tree>): Transformer<Tree> {
  const host = processor as { use?(plugin: unknown): unknown } | undefined;
  if (!host?.use) return transform;
  // A plugin that is added now comes after all the others. A copy of the processor adds one of its own.
  host.use(function (this: unknown) {
    return this === host ? (tree: AnyNode) => eachCode(tree, lower) : undefined;
  });
  return (tree, file) => {
    transform(tree, file);
    eachCode(tree as AnyNode, raise);
  };
}
