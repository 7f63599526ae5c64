// The page may be one that React or Vue has yet to hydrate, and nothing tells whether either will come.

const ours = new WeakSet<Node>();

function nextOfTheHost(this: Node): Node | null {
  let node: Node | null = Reflect.get(Node.prototype, 'nextSibling', this);
  while (node && ours.has(node)) node = Reflect.get(Node.prototype, 'nextSibling', node);
  return node;
}

/** Appends nodes that hydration does not see. It walks by `nextSibling`, which here steps over them. */
export function appendUnseen(parent: Element, ...nodes: Node[]): void {
  for (const node of nodes) ours.add(node);
  for (const child of parent.childNodes)
    if (!ours.has(child)) Object.defineProperty(child, 'nextSibling', { get: nextOfTheHost, configurable: true });
  parent.append(...nodes);
}

const hasKey = (node: Node, prefix: string): boolean => Object.keys(node).some((key) => key.startsWith(prefix));
const opensSuspense = (node: Node): boolean => node instanceof Comment && node.data[0] === '$';

/** Whether React is known to be on its way to `node`. In development it also compares raw HTML, as a string. */
export function awaitsReact(node: Node): boolean {
  for (let at: Node | null = node; at; at = at.parentNode) {
    if (hasKey(at, '__reactFiber$')) return at !== node && [...at.childNodes].some(opensSuspense);
    if (hasKey(at, '__reactContainer$')) return true;
  }
  return '__next_f' in window || '__NEXT_DATA__' in window;
}
