/*
 * A form's controls hide its members: with `<input name="remove">` inside, `form.remove` is that input. Named forms,
 * images and frames do the same to a document. Reading through the prototype gets past them.
 */

const views = new WeakMap<object, object>();

const throughPrototype: ProxyHandler<{ node: object }> = {
  get({ node }, key) {
    const member: unknown = Reflect.get(Object.getPrototypeOf(node) as object, key, node);
    return typeof member === 'function' ? member.bind(node) : member;
  },
  set: ({ node }, key, value) => Reflect.set(Object.getPrototypeOf(node) as object, key, value, node),
  has: ({ node }, key) => key in Object.getPrototypeOf(node),
};

function viewOf(node: object): object {
  if (!views.has(node)) views.set(node, new Proxy({ node }, throughPrototype));
  return views.get(node)!;
}

/**
 * Gives a node's real members. For a form or a document the result is a stand-in: use its members at once, and never
 * compare it, mark it or pass it on. Any other value comes back as it is.
 */
export function unmasked<T>(node: T): T {
  // No name hides a symbol, and unlike `instanceof` this knows the nodes of other windows.
  const kind = (node as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
  return kind === 'HTMLFormElement' || kind === 'HTMLDocument' ? (viewOf(node as object) as T) : node;
}
