import { open } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Refusal } from '../../functions/api/http.ts';
import { ifPresent } from './file-errors.ts';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};

export function sendJson(response: ServerResponse, status: number, json?: unknown): void {
  response.writeHead(status, json === undefined ? {} : { 'content-type': 'application/json' });
  response.end(JSON.stringify(json));
}

export async function sendFile(response: ServerResponse, path: string | undefined, contentType: string): Promise<void> {
  const file = path === undefined ? undefined : await ifPresent(open(path));
  try {
    const stats = await file?.stat();
    if (!file || !stats?.isFile()) throw new Refusal(404, 'There is no such file.');
    response.writeHead(200, { 'content-type': contentType, 'content-length': stats.size });
    await pipeline(file.createReadStream({ autoClose: false }), response);
  } finally {
    await file?.close();
  }
}

export async function sendSiteFile(response: ServerResponse, site: string, pathname: string): Promise<void> {
  const path = join(site, pathname === '/' ? 'index.html' : decoded(pathname));
  const inside = path.startsWith(join(site, sep)) && !path.includes('\0');
  await sendFile(response, inside ? path : undefined, CONTENT_TYPES[extname(path)] ?? 'application/octet-stream');
}

function decoded(pathname: string): string {
  try {
    return decodeURIComponent(pathname);
  } catch {
    throw new Refusal(400, 'The address is not well formed.');
  }
}
