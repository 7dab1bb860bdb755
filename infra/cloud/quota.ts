import { GetAccountSettingsCommand, type LambdaClient } from '@aws-sdk/client-lambda';
import { messageOf } from '../../shared/core/errors.ts';
import { feedsOf, functionsDriven, keptForApi } from './feeds.ts';
import { LEAST_QUOTA, type StackOptions } from './options.ts';

export interface QuotaAdvice {
  mayDeploy: boolean;
  message: string;
}

const RAISE = 'ask for more "Concurrent executions" under AWS Lambda in the Service Quotas console';

/** Compares what the stack may run at once with what this account and region allow. */
export async function checkQuota(client: Pick<LambdaClient, 'send'>, options: StackOptions): Promise<QuotaAdvice> {
  const settings = await client.send(new GetAccountSettingsCommand({})).catch(messageOf);
  const quota = typeof settings === 'string' ? undefined : settings.AccountLimit?.UnreservedConcurrentExecutions;
  const driven = functionsDriven(feedsOf(options));
  if (quota === undefined) {
    const cause = typeof settings === 'string' ? settings : 'it was not in the answer';
    const message = `Lambda's concurrency quota could not be read (${cause}). The queues may run ${driven} functions at once: if the account allows fewer, set concurrencyQuota in cdk.json.`;
    return { mayDeploy: true, message };
  }
  const facts = `This account and region allow ${quota} Lambda functions at once, and the queues may run ${driven}.`;
  if (driven + keptForApi(quota) <= quota) {
    const couldRun = functionsDriven(feedsOf({ ...options, concurrencyQuota: quota }));
    const hint = couldRun > driven ? ` Set concurrencyQuota to ${quota} in cdk.json to use more.` : '';
    return { mayDeploy: true, message: facts + hint };
  }
  const remedy =
    quota < LEAST_QUOTA
      ? `Borewave needs ${LEAST_QUOTA}: ${RAISE}`
      : `Set "concurrencyQuota": ${quota} in cdk.json and deploy again, or ${RAISE}`;
  return { mayDeploy: false, message: `${facts} That would starve the API. ${remedy}.` };
}
