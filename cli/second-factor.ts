import { cognito } from './cognito.ts';
import type { ServerOptions } from './options.ts';
import { ask } from './prompt.ts';
import { openSession, siteOf } from './sign-in.ts';
import { CommandError, say } from './terminal.ts';

/** Cognito's own pages offer this only where the pool requires a second factor of everyone. */
export async function enrol({ server, user }: ServerOptions): Promise<void> {
  const { auth } = await siteOf(server);
  if (!auth) throw new CommandError(2, `${server} has no sign-in, so it takes no second factor.`);
  const { AccessToken } = await openSession(auth, user);
  const { SecretCode } = await cognito(auth, 'AssociateSoftwareToken', { AccessToken });
  say(`Add this key to your authenticator app, as a time-based code: ${SecretCode}`);
  const UserCode = (await ask('Code from your authenticator')).replace(/\s/g, '');
  const { Status } = await cognito(auth, 'VerifySoftwareToken', { AccessToken, UserCode });
  if (Status !== 'SUCCESS') throw new CommandError(1, 'That code was not accepted. Run borewave enrol again.');
  await cognito(auth, 'SetUserMFAPreference', {
    AccessToken,
    SoftwareTokenMfaSettings: { Enabled: true, PreferredMfa: true },
  });
  say('From now on, signing in asks for a code.');
}
