import { messageOf } from '../../core/errors.ts';
import { USUAL_TRANSFER, type Transfer } from './transfer.ts';

export interface Connection {
  /** The API's address, such as /api or https://example.org/api. */
  api: string;
  /** Gives a fresh ID token. */
  token?: () => Promise<string>;
  /** Sends an upload's bytes. */
  transfer?: Transfer;
}

/** `status` is HTTP's, or 0 where there was no answer. */
export class ApiError extends Error {
  override readonly name = 'ApiError';

  constructor(
    readonly status: number,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

type Query = Record<string, string | undefined>;

export interface Requester {
  get(path: string, query?: Query): Promise<Response>;
  json<Value>(path: string, query?: Query): Promise<Value>;
  post(path: string, body: unknown): Promise<Response>;
  /** `addressFor` gives each try a signed address, which takes no token, or a path under the API. */
  put(addressFor: (tries: number) => Promise<string>, content: Blob, onSent: (bytes: number) => void): Promise<void>;
}

const RETRY_MILLISECONDS = [200, 800];
const PASSING_STATUSES = [0, 429, 500, 502, 503, 504];
/** S3 answers 400 to a connection that fell idle, and 403 to an address that has expired. */
const UPLOAD_RETRIES = { statuses: [...PASSING_STATUSES, 400, 403, 408], waits: [200, 800, 3200, 12_800] };

export function createRequester({ api, token, transfer = USUAL_TRANSFER }: Connection): Requester {
  const base = api.replace(/\/$/, '');
  const signedIn = async (): Promise<Record<string, string>> =>
    token ? { authorization: `Bearer ${await token()}` } : {};
  const get = async (path: string, query: Query = {}): Promise<Response> => {
    const given = Object.entries(query).filter((entry): entry is [string, string] => Boolean(entry[1]));
    const url = base + path + (given.length > 0 ? `?${new URLSearchParams(given)}` : '');
    return send(url, { headers: await signedIn() }, PASSING_STATUSES);
  };
  return {
    get,
    json: async (path, query) => (await get(path, query)).json(),
    async post(path, body) {
      const headers = { ...(await signedIn()), 'content-type': 'application/json' };
      // Only a throttled request is known to have changed nothing.
      return send(base + path, { method: 'POST', headers, body: JSON.stringify(body) }, [429]);
    },
    async put(addressFor, content, onSent) {
      const answered = await retrying(UPLOAD_RETRIES, async (tries) => {
        const address = await addressFor(tries);
        const url = address.startsWith('/') ? base + address : address;
        return answerOf(url, transfer(url, content, onSent));
      });
      await answered.arrayBuffer();
    },
  };
}

function send(url: string, init: RequestInit, statuses: number[]): Promise<Response> {
  return retrying({ statuses, waits: RETRY_MILLISECONDS }, () => answerOf(url, fetch(url, init)));
}

async function retrying(
  { statuses, waits }: typeof UPLOAD_RETRIES,
  attempt: (tries: number) => Promise<Response | ApiError>,
): Promise<Response> {
  for (let tries = 0; ; tries++) {
    const answer = await attempt(tries);
    if (!(answer instanceof ApiError)) return answer;
    if (tries === waits.length || !statuses.includes(answer.status)) throw answer;
    await new Promise((resolve) => setTimeout(resolve, waits[tries]));
  }
}

function answerOf(url: string, request: Promise<Response>): Promise<Response | ApiError> {
  return request.then(
    async (response) => (response.ok ? response : new ApiError(response.status, await reasonFor(response))),
    (cause: unknown) => new ApiError(0, `${url.split('?')[0]} did not answer (${rootCause(cause)}).`, { cause }),
  );
}

/** Our API answers in JSON, and S3 in XML. */
async function reasonFor(response: Response): Promise<string> {
  const text = await response.text();
  const isJson = response.headers.get('content-type')?.includes('json') && text.startsWith('{');
  const reason = isJson
    ? (JSON.parse(text) as { message?: string }).message
    : /<Message>(.*?)<\/Message>/.exec(text)?.[1];
  return reason ?? `The server answered ${response.status} ${response.statusText}`.trim();
}

export function rootCause(error: unknown): string {
  return messageOf(error instanceof Error && error.cause instanceof Error && error.cause.message ? error.cause : error);
}
