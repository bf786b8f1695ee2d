import { html, parse, parseFragment, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { readText } from './files.js';

export type Element = Tree.Element;
export type ChildNode = Tree.ChildNode;

/** Text as the browser hands it over, and the offset in the file where it begins. */
export interface Source {
  text: string;
  offset: number;
}

/** A place in a source. `at` counts in its decoded text. */
export interface Place {
  source: Source;
  at: number;
}

export interface Attribute extends Source {
  name: string;
  namePlace: Place;
}

export const startOf = (source: Source): Place => ({ source, at: 0 });
export const isElement = (node: ChildNode): node is Element => 'tagName' in node;
export const isHtml = (element: Element): boolean => element.namespaceURI === html.NS.HTML;
export const has = (element: Element, name: string): boolean => element.attrs.some((found) => found.name === name);
export const valueOf = (element: Element, name: string): string | undefined =>
  element.attrs.find((found) => found.name === name)?.value;

/** In SVG, a `<template>` has children and no content. */
export const childrenOf = (parent: Tree.ParentNode): ChildNode[] =>
  ((parent as Tree.Template).content ?? parent).childNodes;

export const textOf = (node: ChildNode): string => ('value' in node ? node.value : '');

const elementsIn = (parent: Tree.ParentNode): Element[] =>
  childrenOf(parent)
    .filter(isElement)
    .flatMap((element) => [element, ...elementsIn(element)]);

const ENTITY = /&#?\w+;?/y;

/** One HTML file, parsed as a browser would. */
export class Page {
  file: string;
  /** False for a fragment, which may lean on templates and refs of the page that it is put in. */
  isWhole: boolean;
  nodes: ChildNode[];
  elements: Element[];
  #text: string;

  constructor(file: string) {
    this.file = file;
    this.#text = readText(file);
    this.isWhole = /<(!doctype|html|head|body)[\s>]/i.test(this.#text.replace(/<!--[^]*?-->/g, ''));
    const options = { sourceCodeLocationInfo: true };
    const root = this.isWhole ? parse(this.#text, options) : parseFragment(this.#text, options);
    this.nodes = root.childNodes;
    this.elements = elementsIn(root);
  }

  attributes(element: Element): Attribute[] {
    const location = element.sourceCodeLocation;
    return element.attrs.map(({ name, value, prefix }) => {
      if (prefix) name = `${prefix}:${name}`;
      const { startOffset = 0, endOffset = 0 } = location?.attrs?.[name.toLowerCase()] ?? location ?? {};
      const lead = /^[^=]*=\s*["']?/.exec(this.#text.slice(startOffset, endOffset))?.[0] ?? '';
      const namePlace = startOf({ text: name, offset: startOffset });
      return { name, text: value, offset: startOffset + lead.length, namePlace };
    });
  }

  attribute(element: Element, name: string): Attribute | undefined {
    return has(element, name) ? this.attributes(element).find((found) => found.name === name) : undefined;
  }

  text(node: ChildNode): Source {
    // Text follows a tag or a comment. The parser's own start is too late where it begins with an entity.
    const start = node.sourceCodeLocation?.startOffset ?? 0;
    return { text: textOf(node), offset: start && this.#text.lastIndexOf('>', start - 1) + 1 };
  }

  locate(place: Place): { line: number; column: number } {
    const lines = this.#text.slice(0, this.#offsetOf(place)).split(/\r\n?|\n/);
    return { line: lines.length, column: lines.at(-1)!.length + 1 };
  }

  /** Walks the file and the decoded text in step, since the parser has replaced entities and line ends. */
  #offsetOf({ source: { text, offset }, at }: Place): number {
    const raw = this.#text;
    for (let done = 0; done < at && offset < raw.length;) {
      ENTITY.lastIndex = offset;
      const entity = ENTITY.exec(raw)?.[0];
      const decoded = entity && textOf(parseFragment(entity).childNodes[0]);
      if (entity && decoded && decoded !== entity && text.startsWith(decoded, done)) {
        offset += entity.length;
        done += decoded.length;
        continue;
      }
      const isLoneReturn = raw[offset] === '\r' && raw[offset + 1] !== '\n';
      if ((isLoneReturn ? '\n' : raw[offset]) === text[done]) done++;
      offset++;
    }
    return offset;
  }
}
