import type * as z from 'zod';
import type { Context } from '../services/context.ts';

export interface ApiRequest {
  method: string;
  /** After /api. */
  path: string;
  query: URLSearchParams;
  body?: string;
  /** Who is signed in. */
  user?: string;
}

/** A stored object is answered by its key, since it may be too large to pass through a function. */
export type ApiResponse = { status: number; json?: unknown } | { key: string; contentType: string };

export interface ApiContext extends Context {
  /** Where the client may PUT exactly `size` bytes as `key`. */
  uploadUrl(key: string, size: number): Promise<string>;
}

export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function bodyOf<Body>(request: ApiRequest, schema: z.ZodType<Body>): Body {
  let body: unknown;
  try {
    body = JSON.parse(request.body ?? '');
  } catch {
    throw new Refusal(400, 'The body of the request is not JSON.');
  }
  const checked = schema.safeParse(body);
  if (checked.success) return checked.data;
  const [{ path, message }] = checked.error.issues;
  throw new Refusal(400, `${path.join('.') || 'The body'}: ${message}.`);
}

export function parameter(request: ApiRequest, name: string): string {
  const value = request.query.get(name);
  if (!value) throw new Refusal(400, `The request needs the parameter "${name}".`);
  return value;
}
