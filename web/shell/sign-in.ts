import { UserManager, type User } from 'oidc-client-ts';
import type { SiteConfig } from '../../shared/app/jobs/job.ts';

export interface Account {
  name: string;
  token: () => Promise<string>;
  signOut: () => Promise<void>;
}

const RENEW_WITHIN_SECONDS = 60;

/** The authorization code flow with PKCE. Where nobody is signed in, the browser leaves for the sign-in page. */
export async function signIn(auth: NonNullable<SiteConfig['auth']>): Promise<Account> {
  const { authority, domain, siteClientId: clientId = auth.clientId } = auth;
  const home = `${location.origin}/`;
  const manager = new UserManager({
    authority,
    client_id: clientId,
    redirect_uri: home,
    scope: 'openid email',
    automaticSilentRenew: false,
    revokeTokenTypes: ['refresh_token'],
  });

  const leaveToSignIn = async (): Promise<never> => {
    await manager.signinRedirect({ state: location.hash });
    return new Promise<never>(() => undefined);
  };
  const currentUser = async (): Promise<User> => {
    const user = await manager.getUser();
    if (user && (user.expires_in ?? 0) > RENEW_WITHIN_SECONDS) return user;
    const renewed = user?.refresh_token ? await manager.signinSilent().catch(() => null) : null;
    return renewed ?? leaveToSignIn();
  };

  if (new URLSearchParams(location.search).has('state')) {
    const answer = location.href;
    // A code works once, so it must not stay in the address for a reload to send again.
    history.replaceState(null, '', home);
    const { state } = await manager.signinRedirectCallback(answer);
    if (typeof state === 'string') location.replace(`${home}${state || '#/'}`);
  }

  const { profile } = await currentUser();
  return {
    name: profile.email ?? profile.sub,
    token: async () => (await currentUser()).id_token ?? leaveToSignIn(),
    async signOut() {
      // Signing out here must go on even where the token could not be revoked.
      await manager.revokeTokens().catch(() => undefined);
      await manager.removeUser();
      location.assign(`${domain}/logout?${new URLSearchParams({ client_id: clientId, logout_uri: home })}`);
    },
  };
}
