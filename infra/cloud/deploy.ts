// `npm run deploy`: checks the account's quota, then runs `cdk deploy` with the same arguments.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { LambdaClient } from '@aws-sdk/client-lambda';
import { clientSettings } from '../../functions/aws/client-settings.ts';
import { optionsFrom } from './options.ts';
import { checkQuota } from './quota.ts';

const args = process.argv.slice(2);
const known = { context: { type: 'string', short: 'c', multiple: true }, profile: { type: 'string' } } as const;
const { values } = parseArgs({ args, options: known, strict: false });
const { context } = JSON.parse(readFileSync('cdk.json', 'utf8')) as { context: Record<string, unknown> };
const given: Record<string, unknown> = {
  ...context,
  ...Object.fromEntries((values.context ?? []).map((pair) => String(pair).split(/=(.*)/s))),
};

const profile = typeof values.profile === 'string' ? values.profile : undefined;
const client = new LambdaClient({ ...clientSettings(), maxAttempts: 2, profile });
const { mayDeploy, message } = await checkQuota(
  client,
  optionsFrom((name) => given[name]),
);
console.error(message);

const cdk = createRequire(import.meta.url).resolve('aws-cdk/bin/cdk');
process.exitCode = mayDeploy
  ? (spawnSync(process.execPath, [cdk, 'deploy', ...args], { stdio: 'inherit' }).status ?? 1)
  : 2;
