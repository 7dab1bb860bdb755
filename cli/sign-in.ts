import type { SiteConfig } from '../shared/app/jobs/job.ts';
import { ApiError, createRequester, type Connection } from '../shared/app/jobs/requests.ts';
import { isLoopback, secureAddress } from './address.ts';
import { type Auth, type Session, type CognitoAnswer, cognito } from './cognito.ts';
import type { ServerOptions } from './options.ts';
import { ask } from './prompt.ts';
import { CommandError } from './terminal.ts';

const RENEW_EARLY_SECONDS = 300;

/** Learns from a site where its API is and, if it has a sign-in, signs in. Nothing is kept on disk. */
export async function connect({ server, token, user }: ServerOptions): Promise<Connection> {
  const { api, auth } = await siteOf(server);
  if (!auth) return { api };
  return { api, token: token ? async () => token : await signIn(auth, user) };
}

export async function siteOf(server: string): Promise<SiteConfig> {
  const site = secureAddress(server.includes('://') ? server : `${isLoopback(server) ? 'http' : 'https'}://${server}`);
  const config = await configOf(site.origin);
  return { ...config, api: secureAddress(new URL(config.api, site).href).href };
}

async function configOf(origin: string): Promise<SiteConfig> {
  try {
    const config = await createRequester({ api: origin }).json<SiteConfig>('/config.json');
    if (typeof config.api === 'string') return config;
  } catch (error) {
    if (error instanceof ApiError && error.status === 0) {
      throw new CommandError(1, `${error.message} Start a server with borewave serve, or name one with --server.`);
    }
    if (!(error instanceof ApiError || error instanceof SyntaxError)) throw error;
  }
  throw new CommandError(2, `${origin} is not a Borewave site. Give the address that serve or the deployment printed.`);
}

export async function openSession(auth: Auth, user: string | undefined): Promise<Session> {
  const USERNAME = user ?? (await ask('Email', 'BOREWAVE_USER'));
  const PASSWORD = process.env.BOREWAVE_PASSWORD ?? (await ask('Password', 'BOREWAVE_PASSWORD', { hidden: true }));
  let answer = await cognito(auth, 'InitiateAuth', {
    AuthFlow: 'USER_PASSWORD_AUTH',
    AuthParameters: { USERNAME, PASSWORD },
  });
  if (answer.ChallengeName === 'SOFTWARE_TOKEN_MFA') answer = await giveCode(auth, USERNAME, answer);
  return sessionOf(answer);
}

async function signIn(auth: Auth, user: string | undefined): Promise<() => Promise<string>> {
  let session = await openSession(auth, user);
  let since = Date.now();
  const REFRESH_TOKEN = session.RefreshToken;
  return async () => {
    if ((Date.now() - since) / 1000 > session.ExpiresIn - RENEW_EARLY_SECONDS) {
      session = sessionOf(
        await cognito(auth, 'InitiateAuth', { AuthFlow: 'REFRESH_TOKEN_AUTH', AuthParameters: { REFRESH_TOKEN } }),
      );
      since = Date.now();
    }
    return session.IdToken;
  };
}

async function giveCode(auth: Auth, user: string, challenge: CognitoAnswer): Promise<CognitoAnswer> {
  const { ChallengeName, ChallengeParameters, Session } = challenge;
  // Authenticators show the code in two halves.
  const SOFTWARE_TOKEN_MFA_CODE = (await ask('Code from your authenticator', 'BOREWAVE_TOKEN')).replace(/\s/g, '');
  const ChallengeResponses = { USERNAME: ChallengeParameters?.USER_ID_FOR_SRP ?? user, SOFTWARE_TOKEN_MFA_CODE };
  return cognito(auth, 'RespondToAuthChallenge', { ChallengeName, Session, ChallengeResponses });
}

function sessionOf({ AuthenticationResult, ChallengeName }: CognitoAnswer): Session {
  if (AuthenticationResult) return AuthenticationResult;
  const step = ChallengeName === 'MFA_SETUP' ? 'enrol an authenticator' : 'choose its password';
  throw new CommandError(1, `This account is not set up yet. Sign in on the site once, to ${step}.`);
}
