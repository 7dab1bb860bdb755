import type { Transfer } from '../../shared/app/jobs/transfer.ts';

const STALLED_MILLISECONDS = 120_000;

/** Only XMLHttpRequest tells a page how much of an upload has gone. */
export const browserTransfer: Transfer = (url, content, onSent) =>
  new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    let stall: ReturnType<typeof setTimeout> | undefined;
    const awaitProgress = (): void => {
      clearTimeout(stall);
      stall = setTimeout(() => request.abort(), STALLED_MILLISECONDS);
    };
    request.upload.onprogress = ({ loaded }) => {
      awaitProgress();
      onSent(loaded);
    };
    request.onloadend = () => {
      clearTimeout(stall);
      const { status, statusText, responseText } = request;
      if (status === 0) return reject(new Error('the connection was lost or stalled'));
      const headers = { 'content-type': request.getResponseHeader('content-type') ?? '' };
      resolve(new Response(responseText || null, { status, statusText, headers }));
    };
    request.open('PUT', url);
    request.send(content);
    awaitProgress();
  });
