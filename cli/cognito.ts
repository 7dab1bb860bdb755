import type { SiteConfig } from '../shared/app/jobs/job.ts';
import { rootCause } from '../shared/app/jobs/requests.ts';
import { secureAddress } from './address.ts';
import { CommandError } from './terminal.ts';

export type Auth = NonNullable<SiteConfig['auth']>;

export interface Session {
  IdToken: string;
  AccessToken: string;
  RefreshToken?: string;
  ExpiresIn: number;
}

export interface CognitoAnswer {
  AuthenticationResult?: Session;
  ChallengeName?: string;
  ChallengeParameters?: { USER_ID_FOR_SRP?: string };
  Session?: string;
  SecretCode?: string;
  Status?: string;
  message?: string;
}

/** These calls are unsigned, so they need no AWS SDK or credentials. */
export async function cognito(auth: Auth, action: string, body: object): Promise<CognitoAnswer> {
  const { origin } = secureAddress(auth.authority);
  const response = await fetch(origin, {
    method: 'POST',
    redirect: 'error',
    headers: {
      'content-type': 'application/x-amz-json-1.1',
      'x-amz-target': `AWSCognitoIdentityProviderService.${action}`,
    },
    body: JSON.stringify('AccessToken' in body ? body : { ClientId: auth.clientId, ...body }),
  }).catch((cause: unknown) => {
    throw new CommandError(1, `Sign-in failed: ${origin} did not answer (${rootCause(cause)}).`);
  });
  // A proxy may answer in place of Cognito, with a page.
  const answer = (await response.json().catch(() => undefined)) as CognitoAnswer | undefined;
  if (!response.ok || !answer) {
    throw new CommandError(1, `Sign-in failed: ${answer?.message ?? `${origin} answered ${response.status}.`}`);
  }
  return answer;
}
