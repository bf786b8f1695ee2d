// What the plugins share for reading and editing code.

/** A MagicString, as the result of a Rollup hook. */
export const edited = (text) => ({ code: text.toString(), map: text.generateMap({ hires: 'boundary' }) });

export function nodesOfType(type, node, found = []) {
  if (node.type === type) found.push(node);
  for (const child of Object.values(node)) if (child && typeof child === 'object') nodesOfType(type, child, found);
  return found;
}
