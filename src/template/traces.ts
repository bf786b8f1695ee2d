/*
 * What binding leaves in the page's own markup. A page may be saved as HTML and restored, or morphed into the server's
 * version. These traces let the next binding tell what was written from what was rendered.
 */

/** On each bound element: its attributes as they were written, as JSON. A morph removes it, which is how one is noticed. */
export const TRACE = 'bindwell';

const REGION_START = 'bw[';
const REGION_END = ']bw';
const TEXT_SOURCE = 'bw:';

const isComment = (node: Node | null, data: string): boolean => node?.nodeType === 8 && node.nodeValue === data;

/** Gives an element back the attributes that an earlier binding changed. Returns their names, if there was one. */
export function restoreAttributes(element: Element): string[] | undefined {
  const trace = element.getAttribute(TRACE);
  if (trace === null) return;
  const written = Object.entries<string | null>(JSON.parse(trace || '{}'));
  for (const [name, value] of written) {
    // A strict policy lets no script set the style attribute.
    if (name === 'style') (element as HTMLElement).style.cssText = value ?? '';
    else if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
  return written.map(([name]) => name);
}

/** Records the attributes with braces, which binding replaces, and those that it adds to. */
export function traceAttributes(element: Element, attributes: Attr[]): void {
  const written: Record<string, string | null> = {};
  for (const { name } of attributes) {
    const affected = name.replace(/^bw-show$/, 'style').replace(/^bw-(class|style)\b.*/, '$1');
    if (!affected.startsWith('bw-')) written[affected] = element.getAttribute(affected);
  }
  element.setAttribute(TRACE, JSON.stringify(written).replace(/^{}$/, ''));
}

/** Whether a template is still followed by the region that it rendered. */
export const hasRegion = (template: Node): boolean => isComment(template.nextSibling, REGION_START);

/** Removes a region with its markers. A parser may have put its end deeper than its start, inside a `<tbody>`. */
export function removeRegion(start: Node): void {
  if (!isComment(start, REGION_START) || !start.parentNode) return;
  const walker = start.ownerDocument!.createTreeWalker(start.parentNode, NodeFilter.SHOW_COMMENT);
  walker.currentNode = start;
  for (let depth = 1, node; (node = walker.nextNode()); ) {
    depth += +isComment(node, REGION_START) - +isComment(node, REGION_END);
    if (depth) continue;
    const range = start.ownerDocument!.createRange();
    range.setStartBefore(start);
    range.setEndAfter(node);
    return range.deleteContents();
  }
}

/** Puts an empty region after a template, in place of any that a snapshot brought. */
export function createRegion(template: Element): [start: Comment, end: Comment] {
  if (hasRegion(template)) removeRegion(template.nextSibling!);
  const markers: [Comment, Comment] = [new Comment(REGION_START), new Comment(REGION_END)];
  template.after(...markers);
  return markers;
}

/** The `{{ }}` text that a comment stands for, if it is such a comment. The text node after it is then rendered. */
export const textSourceOf = (node: Node | null): string | undefined =>
  node?.nodeType === 8 && node.nodeValue!.startsWith(TEXT_SOURCE)
    ? decodeURIComponent(node.nodeValue!.slice(TEXT_SOURCE.length))
    : undefined;

export const textSourceComment = (text: string): Comment => new Comment(TEXT_SOURCE + encodeURIComponent(text));
