/**
 * Puts bytes at an address, telling how many have gone. It may take any time while they flow, and rejects where there
 * is no answer.
 */
export type Transfer = (url: string, content: Blob, onSent: (bytes: number) => void) => Promise<Response>;

const CHUNK_BYTES = 64 * 1024;

/**
 * Node's fetch gives up 300 s after its last write. A Blob is one write however long it takes, so the bytes go in small
 * chunks. The length is stated, since S3 takes no chunked body. Browsers forbid both, and the site has its own.
 */
const streamedTransfer: Transfer = (url, content, onSent) => {
  let sent = 0;
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        onSent(sent);
        if (sent === content.size) return controller.close();
        const chunk = new Uint8Array(await content.slice(sent, sent + CHUNK_BYTES).arrayBuffer());
        sent += chunk.length;
        controller.enqueue(chunk);
      },
    },
    { highWaterMark: 0 },
  );
  const streamed = { method: 'PUT', body, duplex: 'half', headers: { 'content-length': String(content.size) } };
  return fetch(url, { ...streamed, redirect: 'error', window: null });
};

/** For a browser program that brings no transfer of its own. */
const wholeTransfer: Transfer = (url, content) => fetch(url, { method: 'PUT', body: content });

export const USUAL_TRANSFER = 'process' in globalThis ? streamedTransfer : wholeTransfer;
