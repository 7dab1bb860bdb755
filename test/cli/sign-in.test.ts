/* eslint-disable @typescript-eslint/no-explicit-any -- the bodies are Cognito's JSON */
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { enrol } from '../../cli/second-factor.ts';
import { connect } from '../../cli/sign-in.ts';
import { listen, type Reply } from '../infra/cloud/loopback.ts';

const TYPED: Record<string, string> = {
  Email: 'engineer@example.org',
  Password: 'correct horse',
  'Code from your authenticator': '123 456',
};

vi.mock('../../cli/prompt.ts', () => ({ ask: async (label: string) => TYPED[label] }));

afterEach(() => void vi.useRealTimers().unstubAllEnvs());

const json = (value: object, statusCode = 200): Reply => ({ statusCode, body: JSON.stringify(value) });
const session = (IdToken: string, RefreshToken?: string) =>
  json({ AuthenticationResult: { IdToken, AccessToken: 'access', RefreshToken, ExpiresIn: 3600 } });

/** A site on loopback whose Cognito gives these replies in turn. */
async function siteThatReplies(...replies: Reply[]) {
  vi.stubEnv('BOREWAVE_PASSWORD', undefined);
  const calls: any[] = [];
  const { address, stop } = await listen(async ({ url, headers }, body) => {
    const auth = { authority: `http://${headers.host}/pool`, clientId: 'site' };
    if (url === '/config.json') return json({ api: '/api', auth });
    calls.push({ action: String(headers['x-amz-target']).split('.')[1], ...JSON.parse(String(body)) });
    return replies.shift()!;
  });
  onTestFinished(stop);
  return { calls, address, signIn: async () => (await connect({ server: address })).token! };
}

describe("the command's sign-in", () => {
  it('gives the password, and then the code that a second factor asks for', async () => {
    const challenge = { ChallengeName: 'SOFTWARE_TOKEN_MFA', Session: 'begun' };
    const { calls, signIn } = await siteThatReplies(
      json({ ...challenge, ChallengeParameters: { USER_ID_FOR_SRP: 'user-1' } }),
      session('first'),
    );
    expect(await (await signIn())()).toBe('first');
    const AuthParameters = { USERNAME: TYPED.Email, PASSWORD: TYPED.Password };
    const ChallengeResponses = { USERNAME: 'user-1', SOFTWARE_TOKEN_MFA_CODE: '123456' };
    expect(calls).toEqual([
      { action: 'InitiateAuth', ClientId: 'site', AuthFlow: 'USER_PASSWORD_AUTH', AuthParameters },
      { action: 'RespondToAuthChallenge', ClientId: 'site', ...challenge, ChallengeResponses },
    ]);
  });

  it('renews its token before each hour is out, with the refresh token that only the sign-in gave', async () => {
    const { calls, signIn } = await siteThatReplies(session('first', 'refresh'), session('second'), session('third'));
    const token = await signIn();
    const tokens = [];
    for (const minutes of [50, 6, 50, 6]) {
      vi.setSystemTime(Date.now() + minutes * 60_000);
      tokens.push(await token());
    }
    expect(tokens).toEqual(['first', 'second', 'second', 'third']);
    const renewal = { AuthFlow: 'REFRESH_TOKEN_AUTH', AuthParameters: { REFRESH_TOKEN: 'refresh' } };
    expect(calls.slice(1)).toMatchObject([renewal, renewal]);
  });

  it('enrols an authenticator, and only then asks for it at every sign-in', async () => {
    const { calls, address } = await siteThatReplies(
      session('first'),
      json({ SecretCode: 'KEY' }),
      json({ Status: 'SUCCESS' }),
      json({}),
    );
    await enrol({ server: address });
    const AccessToken = 'access';
    expect(calls.slice(1)).toEqual([
      { action: 'AssociateSoftwareToken', AccessToken },
      { action: 'VerifySoftwareToken', AccessToken, UserCode: '123456' },
      { action: 'SetUserMFAPreference', AccessToken, SoftwareTokenMfaSettings: { Enabled: true, PreferredMfa: true } },
    ]);
  });

  it.each([
    [json({ ChallengeName: 'NEW_PASSWORD_REQUIRED' }), 'to choose its password'],
    [json({ ChallengeName: 'MFA_SETUP' }), 'to enrol an authenticator'],
    [json({ message: 'User is disabled.' }, 400), 'Sign-in failed: User is disabled.'],
    [{ statusCode: 502, body: '<h1>Bad gateway</h1>' }, 'answered 502'],
    [{ statusCode: 307, headers: { location: '/elsewhere' } }, 'did not answer'],
  ])('says why it failed, and sends the password once (%#)', async (reply, message) => {
    const { calls, signIn } = await siteThatReplies(reply);
    await expect(signIn()).rejects.toMatchObject({ status: 1, message: expect.stringContaining(message) });
    expect(calls).toHaveLength(1);
  });
});
