import { Duration, Stack } from 'aws-cdk-lib';
import * as cloudfront from 'aws-cdk-lib/aws-cloudfront';
import { HttpOrigin, S3BucketOrigin } from 'aws-cdk-lib/aws-cloudfront-origins';
import { BucketDeployment, CacheControl, Source } from 'aws-cdk-lib/aws-s3-deployment';
import { Construct } from 'constructs';
import type { SiteConfig } from '../../shared/app/jobs/job.ts';
import { contentPolicy } from '../content-policy.ts';
import type { Buckets } from './buckets.ts';
import { except } from './nag.ts';
import { uniqueName } from './names.ts';
import { logGroup } from './pipeline.ts';

/** CloudFront may keep these for 10 s whatever the cache policy, and so hand one caller's error to the next. */
const CACHEABLE_ERRORS = [400, 403, 404, 405, 414, 416, 500, 501, 502, 503, 504];

/** The static site and, under /api, the gateway: one origin, so the API needs no CORS. */
export class Site extends Construct {
  readonly address: string;

  constructor(
    scope: Construct,
    private readonly buckets: Buckets,
    apiHost: string,
    signInOrigins: string[],
  ) {
    super(scope, 'Site');
    const responseHeadersPolicy = this.headers([`https://${buckets.data.bucketRegionalDomainName}`, ...signInOrigins]);
    // CloudFront's names are shared by every region of an account.
    const originAccessControl = new cloudfront.S3OriginAccessControl(this, 'Access', {
      originAccessControlName: uniqueName(),
    });
    const distribution = new cloudfront.Distribution(this, 'Distribution', {
      defaultRootObject: 'index.html',
      logBucket: buckets.logs,
      logFilePrefix: 'cloudfront/',
      errorResponses: CACHEABLE_ERRORS.map((httpStatus) => ({ httpStatus, ttl: Duration.seconds(0) })),
      defaultBehavior: {
        origin: S3BucketOrigin.withOriginAccessControl(buckets.site, { originAccessControl }),
        viewerProtocolPolicy: cloudfront.ViewerProtocolPolicy.REDIRECT_TO_HTTPS,
        responseHeadersPolicy,
      },
      additionalBehaviors: {
        '/api/*': {
          origin: new HttpOrigin(apiHost),
          viewerProtocolPolicy: cloudfront.ViewerProtocolPolicy.HTTPS_ONLY,
          allowedMethods: cloudfront.AllowedMethods.ALLOW_ALL,
          cachePolicy: cloudfront.CachePolicy.CACHING_DISABLED,
          originRequestPolicy: cloudfront.OriginRequestPolicy.ALL_VIEWER_EXCEPT_HOST_HEADER,
          responseHeadersPolicy,
        },
      },
    });
    this.address = `https://${distribution.distributionDomainName}/`;
    except(distribution, 'CFR1', 'Crews upload from wherever they drill. Access rests on sign-in, not on the country.');
    except(
      distribution,
      'CFR2',
      'The site is static, and the API is throttled and checks a token. A firewall is a monthly cost.',
    );
    except(
      distribution,
      'CFR4',
      "CloudFront's own certificate has no TLS setting. A firm's own domain and certificate would.",
    );
  }

  publish(folder: string, config: SiteConfig): void {
    const deployment = new BucketDeployment(this, 'Files', {
      sources: [Source.asset(folder), Source.jsonData('config.json', config)],
      destinationBucket: this.buckets.site,
      // Browsers check for a new version each time, and pages left open still find the scripts of the old one.
      cacheControl: [CacheControl.noCache()],
      prune: false,
      memoryLimit: 512,
      logGroup: logGroup(this, 'Logs'),
    });
    const copier = deployment.handlerRole.node.scope ?? Stack.of(this);
    const reason =
      "This is CDK's own function for copying the site. It runs only in a deployment, and cannot reach the data.";
    for (const rule of ['IAM4', 'IAM5', 'L1']) except(copier, rule, reason);
  }

  private headers(origins: string[]): cloudfront.ResponseHeadersPolicy {
    return new cloudfront.ResponseHeadersPolicy(this, 'Headers', {
      responseHeadersPolicyName: uniqueName(),
      securityHeadersBehavior: {
        contentSecurityPolicy: { contentSecurityPolicy: contentPolicy(origins), override: true },
        contentTypeOptions: { override: true },
        referrerPolicy: { referrerPolicy: cloudfront.HeadersReferrerPolicy.NO_REFERRER, override: true },
        strictTransportSecurity: { accessControlMaxAge: Duration.days(730), includeSubdomains: true, override: true },
      },
    });
  }
}
