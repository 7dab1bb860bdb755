import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { parameter, Refusal, type ApiContext, type ApiRequest } from '../../functions/api/http.ts';
import { answer } from '../../functions/api/router.ts';
import { inboxKey } from '../../functions/api/uploads.ts';
import { INBOX, surveyOf } from '../../functions/services/keys.ts';
import type { SiteConfig } from '../../shared/app/jobs/job.ts';
import { messageOf } from '../../shared/core/errors.ts';
import { LIMITS } from '../../shared/core/limits.ts';
import { contentPolicy } from '../content-policy.ts';
import { codeOf } from './file-errors.ts';
import { DiskFullError } from './folder-store.ts';
import type { Runtime } from './runtime.ts';
import { sendFile, sendJson, sendSiteFile } from './send.ts';

const HEADERS = {
  'content-security-policy': contentPolicy(),
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cross-origin-resource-policy': 'same-origin',
  'cache-control': 'no-store',
};

export function createHttpServer(runtime: Runtime, site: string): Server {
  // An upload may take any time, as through a tunnel.
  return createServer({ requestTimeout: 0, headersTimeout: 60_000 }, (request, response) => {
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
    respond(runtime, site, request, response).catch((error: unknown) => {
      const status = statusOf(error);
      if (status >= 500 && !request.socket.destroyed) {
        runtime.log('error', 'Request failed', { path: request.url, cause: messageOf(error) });
      }
      if (response.headersSent) response.destroy();
      else sendJson(response, status, { message: messageOf(error) });
    });
  });
}

function statusOf(error: unknown): number {
  if (error instanceof Refusal) return error.status;
  return error instanceof DiskFullError ? 507 : 500;
}

async function respond(
  runtime: Runtime,
  site: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  checkCaller(request);
  if (!request.url?.startsWith('/')) throw new Refusal(400, 'The address must begin with a slash.');
  const { pathname, searchParams } = new URL(`http://127.0.0.1${request.url}`);
  const method = request.method ?? 'GET';
  if (pathname.startsWith('/api/')) {
    return respondForApi(
      runtime,
      { method, path: pathname.slice('/api'.length), query: searchParams },
      request,
      response,
    );
  }
  if (method !== 'GET' && method !== 'HEAD') throw new Refusal(405, 'The site can only be read.');
  if (pathname === '/config.json') return sendJson(response, 200, { api: '/api' } satisfies SiteConfig);
  await sendSiteFile(response, site, pathname);
}

/** Nobody signs in here, so no other site's page may reach this server, even by pointing its own name at it. */
function checkCaller({ headers, url }: IncomingMessage): void {
  if (!/^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i.test(headers.host ?? '')) {
    throw new Refusal(403, 'This server answers only as 127.0.0.1 or localhost.');
  }
  const fromElsewhere =
    url?.startsWith('/api/') && ['cross-site', 'same-site'].includes(String(headers['sec-fetch-site']));
  if (fromElsewhere || (headers.origin !== undefined && headers.origin !== `http://${headers.host}`)) {
    throw new Refusal(403, 'This server answers only its own pages.');
  }
}

async function respondForApi(
  runtime: Runtime,
  call: ApiRequest,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (call.method === 'PUT' && call.path === '/inbox') {
    await receiveUpload(runtime, inboxKey(parameter(call, 'path')), request);
    return sendJson(response, 204);
  }
  checkLength(request, LIMITS.surveyBytes);
  const answered = await answer(apiContext(runtime), { ...call, body: await text(request) });
  if ('status' in answered) return sendJson(response, answered.status, answered.json);
  await sendFile(response, await runtime.store.fileOf(answered.key), answered.contentType);
}

function apiContext({ store, queue, settings, log, now }: Runtime): ApiContext {
  const uploadUrl = async (key: string): Promise<string> =>
    `/inbox?path=${encodeURIComponent(key.slice(INBOX.length))}`;
  return { store, queue, settings, log, now, uploadUrl };
}

async function receiveUpload(runtime: Runtime, key: string, request: IncomingMessage): Promise<void> {
  checkLength(request, LIMITS.fileBytes);
  // The request has to outlive a failed write, or the client would never hear why it failed.
  await runtime.store.put(key, request.iterator({ destroyOnReturn: false })).catch((error: unknown) => {
    request.resume();
    if (!['EEXIST', 'ENOTDIR', 'EISDIR'].includes(codeOf(error))) throw error;
    throw new Refusal(409, `${key} would be both a file and a folder.`);
  });
  await runtime.notice(surveyOf(key) as string);
}

function checkLength({ headers }: IncomingMessage, most: number): void {
  if (headers['transfer-encoding']) throw new Refusal(411, 'The request must state its length.');
  if (Number(headers['content-length'] ?? 0) > most) throw new Refusal(413, `The request is over ${most / 1e6} MB.`);
}
