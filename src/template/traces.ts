import { encodePiece } from '../binding/address.js';
import { COMMENT_NODE } from '../expression/node-types.js';
import { unmasked } from '../expression/unmasked.js';
import { removeForGood } from '../store/scheduler.js';

/*
 * What binding leaves in the page's own markup. A page may be saved as HTML and restored, or morphed into the server's
 * version. These traces let the next binding tell what was written from what was rendered.
 */

/** On each bound element: the attributes that binding changes, as they were written. A morph removes it. */
export const TRACE = 'bindwell';

const REGION_START = 'bw[';
const REGION_END = ']bw';
const TEXT_SOURCE = 'bw:';

const commentOf = (node: Node | null): string => (node?.nodeType === COMMENT_NODE ? node.nodeValue! : '');

/** Gives an element back the attributes that an earlier binding changed. Returns them, if there was one. */
export function restoreAttributes(element: Element, interpolates: boolean): URLSearchParams | undefined {
  const trace = unmasked(element).getAttribute(TRACE);
  if (trace === null) return;
  const written = new URLSearchParams(trace);
  written.forEach((value, name) => {
    if (interpolates && value.includes('{{')) unmasked(element).setAttribute(name, value);
    // A strict policy lets no script set the style attribute.
    else if (name === 'style') unmasked(element as HTMLElement).style.cssText = value;
    else if (name === 'class') {
      // Classes are only removed, and none is put back: one that has gone since, such as `htmx-added`, was never the author's.
      const { classList } = unmasked(element);
      classList.remove(...[...classList].filter((each) => !value.split(/\s/).includes(each)));
    }
  });
  return written;
}

/** Records the attributes with braces, which binding replaces, and those that it adds to. Returns the trace. */
export function traceAttributes(element: Element, attributes: Attr[]): string {
  const written = new URLSearchParams();
  for (const { name } of attributes) {
    const affected = name === 'bw-show' ? 'style' : name.replace(/^bw-(class|style)\b.*/, '$1');
    if (!affected.startsWith('bw-')) written.set(affected, unmasked(element).getAttribute(affected) ?? '');
  }
  let trace = String(written);
  // The trace is made to differ from a snapshot's, so that it shows when htmx puts the snapshot's attributes back.
  if (trace === unmasked(element).getAttribute(TRACE)) trace += '&';
  unmasked(element).setAttribute(TRACE, trace);
  return trace;
}

/** Whether a template is still followed by the region that it rendered. */
export const hasRegion = (template: Node): boolean => commentOf(template.nextSibling) === REGION_START;

/** Removes the region that starts here, if one does. A parser may have put its end elsewhere, as in a `<tbody>`. */
export function removeRegion(start: Node | null): void {
  if (commentOf(start) !== REGION_START) return;
  const walker = unmasked(document).createTreeWalker(unmasked(start!).getRootNode(), NodeFilter.SHOW_COMMENT);
  walker.currentNode = start!;
  let depth = 1;
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node.nodeValue === REGION_START) depth++;
    else if (node.nodeValue === REGION_END) depth--;
    if (depth === 0) {
      const range = new Range();
      range.setStartBefore(start!);
      range.setEndAfter(node);
      return removeForGood(() => range.deleteContents());
    }
  }
}

/** Puts an empty region after a template, in place of any that a snapshot brought. */
export function createRegion(template: Element): [start: Comment, end: Comment] {
  removeRegion(template.nextSibling);
  const markers: [Comment, Comment] = [new Comment(REGION_START), new Comment(REGION_END)];
  template.after(...markers);
  return markers;
}

/** The `{{ }}` text that a comment stands for, if it is such a comment. The text node after it is then rendered. */
export const textSourceOf = (node: Node | null): string =>
  commentOf(node).startsWith(TEXT_SOURCE) ? decodeURIComponent(node!.nodeValue!.slice(TEXT_SOURCE.length)) : '';

export const textSourceComment = (text: string): Comment => new Comment(TEXT_SOURCE + encodePiece(text));
