import { readFileSync } from 'node:fs';
import { fullDiff, ResourceImpact } from '@aws-cdk/cloudformation-diff';
import { describe, expect, it } from 'vitest';
import { contentPolicy } from '../../../infra/content-policy.ts';
import type { Template } from './template.ts';

/** Part of cloud.test.ts, so that the stack is synthesized once. */
export function describeTemplate(template: () => Template) {
  const all = (type: string) => template().all(type);

  describe('the template', () => {
    it('keeps every bucket private, encrypted, versioned, TLS-only and retained', () => {
      expect(all('S3::Bucket')).toHaveLength(3);
      for (const bucket of all('S3::Bucket')) {
        expect(Object.values(bucket.PublicAccessBlockConfiguration)).toEqual([true, true, true, true]);
        expect(bucket).toMatchObject({
          BucketEncryption: {
            ServerSideEncryptionConfiguration: [{ ServerSideEncryptionByDefault: { SSEAlgorithm: 'AES256' } }],
          },
          VersioningConfiguration: { Status: 'Enabled' },
          resource: { DeletionPolicy: 'RetainExceptOnCreate', UpdateReplacePolicy: 'Retain' },
        });
        const policy = all('S3::BucketPolicy').find(({ Bucket }) => Bucket === bucket.id.toLowerCase());
        const tlsOnly = { Effect: 'Deny', Action: 's3:*', Condition: { Bool: { 'aws:SecureTransport': 'false' } } };
        expect(policy.PolicyDocument.Statement).toContainEqual(expect.objectContaining(tlsOnly));
      }
    });

    it('lets scratch objects and claims expire, and nothing else of the data', () => {
      const { Rules } = all('S3::Bucket').find((bucket) => bucket.NotificationConfiguration).LifecycleConfiguration;
      expect(Rules.filter((rule) => rule.ExpirationInDays)).toMatchObject([
        { Prefix: 'scratch/', ExpirationInDays: 30 },
        { Prefix: 'claims/', ExpirationInDays: 1 },
      ]);
    });

    it('has no two rules that expire the same keys', () => {
      for (const { LifecycleConfiguration } of all('S3::Bucket')) {
        for (const isOfAction of [
          (rule) => rule.ExpirationInDays ?? rule.ExpiredObjectDeleteMarker,
          (rule) => rule.NoncurrentVersionExpiration,
        ]) {
          const prefixes = LifecycleConfiguration.Rules.filter(isOfAction).map(({ Prefix = '' }) => Prefix);
          expect(prefixes.filter((one, i) => prefixes.some((other, k) => i !== k && one.startsWith(other)))).toEqual(
            [],
          );
        }
      }
    });

    it('upgrades a stack of 1145f3f without replacing a bucket, a queue or the pool', () => {
      const released = JSON.parse(readFileSync(new URL('stored/template-1145f3f.json', import.meta.url), 'utf8'));
      const { resources } = fullDiff(released, template().file('Borewave.template.json'));
      const stateful = Object.keys(released.Resources).filter((id) =>
        /::(Bucket|Queue|UserPool\w*)$/.test(released.Resources[id].Type),
      );
      expect(stateful).toHaveLength(12);
      for (const id of stateful)
        expect([ResourceImpact.NO_CHANGE, ResourceImpact.WILL_UPDATE], id).toContain(resources.get(id).changeImpact);
    });

    it('takes no account-wide name that a stack in another region would want, and caches no error', () => {
      const [{ DistributionConfig }] = all('CloudFront::Distribution');
      expect([
        all('CloudFront::ResponseHeadersPolicy')[0].ResponseHeadersPolicyConfig.Name,
        all('CloudFront::OriginAccessControl')[0].OriginAccessControlConfig.Name,
      ]).toEqual(['borewave-stack-id', 'borewave-stack-id']);
      expect(DistributionConfig.CustomErrorResponses).toEqual(
        expect.arrayContaining([404, 500, 503].map((ErrorCode) => ({ ErrorCode, ErrorCachingMinTTL: 0 }))),
      );
    });

    it('checks a token on every route, from a pool that nobody can join alone', () => {
      const [[pool], [command, client], [authorizer]] = [
        'Cognito::UserPool',
        'Cognito::UserPoolClient',
        'ApiGatewayV2::Authorizer',
      ].map(all);
      expect(pool).toMatchObject({
        IssuerConfiguration: { Type: 'ORIGINAL' },
        AdminCreateUserConfig: { AllowAdminCreateUserOnly: true },
        resource: { DeletionPolicy: 'RetainExceptOnCreate' },
      });
      expect(client).toMatchObject({
        IdTokenValidity: 5,
        TokenValidityUnits: { IdToken: 'minutes' },
        AllowedOAuthFlows: ['code'],
        CallbackURLs: [expect.stringMatching(/^https:.*DomainName\/$/)],
      });
      expect(authorizer.JwtConfiguration).toEqual({
        Audience: [command.id, client.id],
        Issuer: `https://cognito-idp.us-east-1.amazonaws.com/${pool.id}`,
      });
      const guarded = { AuthorizationType: 'JWT', AuthorizerId: authorizer.id };
      expect(all('ApiGatewayV2::Route')).toMatchObject([guarded, guarded]);
      expect(all('Lambda::Url')).toEqual([]);
    });

    it("serves the site through origin access control, under the embedded server's content policy", () => {
      const [{ Origins, DefaultCacheBehavior }] = all('CloudFront::Distribution').map(
        (each) => each.DistributionConfig,
      );
      const [headers] = all('CloudFront::ResponseHeadersPolicy');
      const policy =
        headers.ResponseHeadersPolicyConfig.SecurityHeadersConfig.ContentSecurityPolicy.ContentSecurityPolicy;
      expect(Origins[0].OriginAccessControlId).toBe(`${all('CloudFront::OriginAccessControl')[0].id}.Id`);
      expect(DefaultCacheBehavior.ResponseHeadersPolicyId).toBe(headers.id);
      expect(policy.replaceAll(/ https:[^ ;]+/g, '')).toBe(contentPolicy());
      expect(policy).not.toMatch(/'unsafe-|\*/);
    });

    it('gives each queue a dead letter, a cap on concurrency, and six times the time of its function', () => {
      const mappings = all('Lambda::EventSourceMapping');
      expect(mappings.map(({ ScalingConfig }) => ScalingConfig.MaximumConcurrency)).toEqual(
        expect.arrayContaining([100, 20]),
      );
      for (const queue of all('SQS::Queue')) {
        const mapping = mappings.find(({ EventSourceArn }) => EventSourceArn.endsWith(queue.id));
        const consumer = all('Lambda::Function').find(({ id }) => id === mapping.FunctionName);
        expect(mapping.FunctionResponseTypes).toEqual(['ReportBatchItemFailures']);
        expect(queue.VisibilityTimeout).toBe(6 * consumer.Timeout);
        expect(queue.RedrivePolicy?.maxReceiveCount).toBe(queue.id.includes('dead') ? undefined : 5);
      }
    });

    it('lets no function use a wildcard action, only Purge delete data, and no solver see an upload', () => {
      const bucket = `arn:aws:s3:::${template().functions()[0].Environment.Variables.BUCKET}`;
      for (const lambda of template().functions()) {
        const may = (action: string, key: string) => template().allows(lambda, action, `${bucket}/${key}`);
        for (const { Action, Resource } of template().statementsOf(lambda)) {
          expect([String(Action).includes('*'), [Resource].flat().includes('*')]).toEqual([false, false]);
        }
        for (const key of ['inbox/a', 'inputs/a', 'jobs/a/result.json']) {
          expect(may('s3:DeleteObject', key)).toBe(lambda.id.includes('Purge'));
        }
        expect(may('s3:PutObject', 'deleting/a')).toBe(lambda.id.includes('Api'));
        expect(may('s3:PutObject', 'inbox/a')).toBe(lambda.id.includes('Api'));
        expect(may('s3:GetObject', 'inbox/a')).toBe(/Api|Ingest/.test(lambda.id));
        expect(lambda).toMatchObject({ Runtime: 'nodejs24.x', Architectures: ['arm64'] });
      }
    });

    it('raises alarms on dead letters, queue age and dropped recursive invocations', () => {
      const alarms = all('CloudWatch::Alarm').filter(({ AlarmActions }) => AlarmActions.length > 0);
      const count = (metric: string) => alarms.filter(({ MetricName }) => MetricName === metric).length;
      expect(
        ['NumberOfMessagesReceived', 'ApproximateAgeOfOldestMessage', 'RecursiveInvocationsDropped'].map(count),
      ).toEqual([1, 7, 6]);
    });
  });
}
