/** Half of an emoji, as is left by cutting text short, becomes U+FFFD. `encodeURIComponent` would throw at it. */
export const encodePiece = (text: string): string => encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));

/** Where data stands in an address. */
export type Piece = [start: number, end: number];

/** Browsers read `%2e` as a dot too, so no encoding makes a name of these. */
const DOT_SEGMENT = /(?<=^|[/\\])(\.|%2e){1,2}(?=$|[/\\])/gi;

/** Says how data has changed where an address leads, if it has. */
export function faultInAddress(address: string, pieces: Piece[]): string | undefined {
  const [path] = address.split(/[?#]/, 1);
  if (path.startsWith('//') && pieces.some(([start, end]) => start === 1 && end === 1)) {
    return `An empty piece would make "${address}" the address of another site.`;
  }
  for (const { 0: dots, index } of path.matchAll(DOT_SEGMENT)) {
    if (pieces.some(([start, end]) => start < end && start >= index && end <= index + dots.length)) {
      return `"${dots}" cannot be a piece of the path in "${address}": it would lead to another folder.`;
    }
  }
}
