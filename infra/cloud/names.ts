import { Aws, Fn } from 'aws-cdk-lib';

/** A name that no other stack has, in any region or account, since it holds the end of the stack's id. */
export function uniqueName(): string {
  return `borewave-${Fn.select(2, Fn.split('/', Aws.STACK_ID))}`;
}
