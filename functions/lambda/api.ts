import { GetObjectCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { getSignedUrl } from '@aws-sdk/s3-request-presigner';
import type { APIGatewayProxyEventV2WithJWTAuthorizer, APIGatewayProxyStructuredResultV2, Context } from 'aws-lambda';
import { messageOf } from '../../shared/core/errors.ts';
import type { ApiRequest } from '../api/http.ts';
import { answer } from '../api/router.ts';
import { bucket, context, logger } from '../aws/environment.ts';

type Event = APIGatewayProxyEventV2WithJWTAuthorizer;
type Result = APIGatewayProxyStructuredResultV2;

const expiresIn = 300;
const NO_STORE = { 'cache-control': 'no-store' };

// Left to itself the SDK would sign the checksum of an empty body, which no real upload matches.
const signer = new S3Client({
  requestChecksumCalculation: 'WHEN_REQUIRED',
  responseChecksumValidation: 'WHEN_REQUIRED',
});

/** The signature covers the key and the length, so the address serves for no other upload. */
function uploadUrl(key: string, size: number): Promise<string> {
  const put = new PutObjectCommand({ Bucket: bucket, Key: key, ContentLength: size });
  return getSignedUrl(signer, put, { expiresIn, signableHeaders: new Set(['content-length']) });
}

export async function handler(event: Event, invocation: Context): Promise<Result> {
  logger.addContext(invocation);
  const request = requestOf(event);
  // The gateway has checked the token. This guards against a route that is ever added without that check.
  if (!request.user) return asJson(401, { message: 'Sign in first.' });
  try {
    const answered = await answer({ ...context, uploadUrl }, request);
    if ('status' in answered) return asJson(answered.status, answered.json);
    const get = new GetObjectCommand({ Bucket: bucket, Key: answered.key, ResponseContentType: answered.contentType });
    return { statusCode: 303, headers: { ...NO_STORE, location: await getSignedUrl(signer, get, { expiresIn }) } };
  } catch (error) {
    const job = /^\/jobs\/([^/]+)/.exec(request.path)?.[1];
    context.log('error', 'Request failed', { job, path: request.path, cause: messageOf(error) });
    return asJson(500, {
      message: `The request failed. Try again, or look up ${invocation.awsRequestId} in the logs.`,
    });
  }
}

function requestOf({ requestContext, rawPath, rawQueryString, body, isBase64Encoded }: Event): ApiRequest {
  const claims = requestContext.authorizer?.jwt?.claims;
  return {
    method: requestContext.http.method,
    path: rawPath.replace(/^\/api/, ''),
    query: new URLSearchParams(rawQueryString),
    body: body && isBase64Encoded ? Buffer.from(body, 'base64').toString() : body,
    user: (claims?.email ?? claims?.sub) as string | undefined,
  };
}

function asJson(statusCode: number, json: unknown): Result {
  return { statusCode, headers: { ...NO_STORE, 'content-type': 'application/json' }, body: JSON.stringify(json) };
}
