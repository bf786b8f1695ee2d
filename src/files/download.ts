import { refuse } from './load-error.js';

const MAX_BYTES = 200 * 1024 * 1024;

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) refuse('too-large', 'The file is larger than 200 MB. Split it, or serve it in pages.');
}

/** Gives the file at an address, and its media type. */
export async function download(address: string | URL, signal: AbortSignal | undefined): Promise<[Blob, string]> {
  const unreachable = (cause: unknown): never =>
    refuse('network', 'The download failed. Check the address, the connection, and that the server allows this site.', {
      cause,
    });
  const { ok, status, headers, body } = await fetch(address, { signal }).catch(unreachable);
  const reader = body?.getReader();
  try {
    if (!ok) {
      const advice = status >= 500 ? 'Try again later.' : 'Check the address, and that you may read it.';
      refuse('http', `The server answered with status ${status}. ${advice}`, { status });
    }
    checkSize(Number(headers.get('content-length')));
    // That header may be missing, or count compressed bytes.
    const chunks: BlobPart[] = [];
    let size = 0;
    while (reader) {
      const { done, value: chunk } = await reader.read().catch(unreachable);
      if (done) break;
      size += chunk.length;
      checkSize(size);
      chunks.push(chunk);
    }
    return [new Blob(chunks), headers.get('content-type') ?? ''];
  } finally {
    reader?.cancel().catch(() => {});
  }
}
