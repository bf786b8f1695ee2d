// The values of `nodeType`. Unlike `Node.ELEMENT_NODE`, these exist without a DOM, and cost no look-up.
export const ELEMENT_NODE = 1;
export const TEXT_NODE = 3;
export const COMMENT_NODE = 8;
export const DOCUMENT_NODE = 9;
/** Of a shadow root too. */
export const FRAGMENT_NODE = 11;
