// Safari's private windows cannot put a Blob into IndexedDB. There it is stored as its bytes.
import { isObject, kindOf } from '../store/observer.js';

/** What a stored Blob's bytes do not say. Only a File has a name. */
interface BlobFacts {
  type: string;
  name?: string;
  lastModified?: number;
}

export interface OpaqueNode {
  $opaque: unknown;
  blob?: BlobFacts;
}

/** The bytes of the Blobs that had to be read. */
const bytesOf = /* @__PURE__ */ new WeakMap<object, ArrayBuffer>();
let areStorable: boolean | undefined;

function blobNodes(node: unknown, found: OpaqueNode[] = []): OpaqueNode[] {
  if (!isObject(node)) return found;
  if (!('$opaque' in node)) for (const child of Object.values(node)) blobNodes(child, found);
  else if (/^(Blob|File)$/.test(kindOf(node.$opaque))) found.push(node as unknown as OpaqueNode);
  return found;
}

/**
 * Makes the Blobs in some rows fit to be stored. Where that takes time, which a transaction does not have, it gives a
 * function to await before trying again. `probe` tries to store a Blob.
 */
export function packBlobs(rows: unknown, probe: () => Promise<boolean>): (() => Promise<void>) | undefined {
  const nodes = areStorable ? [] : blobNodes(rows);
  const unread = nodes.map((node) => node.$opaque as Blob).filter((blob) => !bytesOf.has(blob));
  if (unread.length) {
    return async () => {
      areStorable ??= await probe();
      if (!areStorable) for (const blob of unread) bytesOf.set(blob, await blob.arrayBuffer());
    };
  }
  for (const node of nodes) {
    const { type, name, lastModified } = node.$opaque as File;
    Object.assign(node, { $opaque: bytesOf.get(node.$opaque as Blob), blob: { type, name, lastModified } });
  }
}

/** The value of an `$opaque` node. */
export function unpack({ $opaque, blob }: OpaqueNode): object {
  if (!blob) return $opaque as object;
  const parts = [$opaque as ArrayBuffer];
  return blob.name === undefined ? new Blob(parts, blob) : new File(parts, blob.name, blob);
}
