import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { describeSite, settled } from './harness.ts';

const encoded = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');

describeSite('sign-in, against a stand-in for Cognito', (site) => {
  test('a shared link survives the code flow, every API call carries the token, and signing out forgets it', async () => {
    const pool = `${site.url}/pool`;
    const idToken = `${encoded({ alg: 'none' })}.${encoded({ sub: 'user-1', email: 'checker@example.com' })}.`;
    const tokensSent = new Set<string | undefined>();
    const seen: Record<string, URLSearchParams> = {};

    const page = await site.browser.newPage();
    await page.route('**/config.json', (route) =>
      route.fulfill({ json: { api: '/api', auth: { authority: pool, clientId: 'site', domain: pool } } }),
    );
    await page.route('**/api/**', (route) => {
      tokensSent.add(route.request().headers().authorization);
      return route.continue();
    });
    await page.route('**/pool/**', (route) => {
      const url = new URL(route.request().url());
      const step = url.pathname.split('/').at(-1)!;
      const query = (seen[step] = new URLSearchParams(route.request().postData() ?? url.search));
      const endpoints = { authorization_endpoint: 'authorize', token_endpoint: 'token', revocation_endpoint: 'revoke' };
      const json = {
        'openid-configuration': Object.fromEntries(
          Object.entries(endpoints).map(([key, to]) => [key, `${pool}/${to}`]),
        ),
        token: { id_token: idToken, access_token: 'access', refresh_token: 'refresh', expires_in: 3600 },
        revoke: {},
      }[step];
      const back = `${query.get('redirect_uri')}?code=once&state=${query.get('state')}`;
      return route.fulfill(json ? { json } : { contentType: 'text/html', body: `<a href="${back}">Sign in</a>` });
    });

    await page.goto(`${site.url}/#/?search=quay`);
    await page.getByRole('link', { name: 'Sign in' }).click();
    await settled(page);
    expect(page.url()).toBe(`${site.url}/#/?search=quay`);
    expect([...tokensSent]).toEqual([`Bearer ${idToken}`]);
    const challenge = createHash('sha256').update(seen.token.get('code_verifier')!).digest('base64url');
    expect(seen.authorize.get('code_challenge')).toBe(challenge);

    await page.getByRole('button', { name: 'Sign out' }).click();
    await page.waitForURL('**/pool/logout?*');
    expect(seen.revoke.get('token')).toBe('refresh');
    expect(await page.evaluate('JSON.stringify(sessionStorage)')).not.toContain(idToken);
  });
});
