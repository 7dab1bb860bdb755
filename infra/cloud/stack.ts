import { Aws, CfnOutput, Stack, type App } from 'aws-cdk-lib';
import { Code } from 'aws-cdk-lib/aws-lambda';
import { Alarms } from './alarms.ts';
import { Buckets } from './buckets.ts';
import { Gateway } from './gateway.ts';
import type { StackOptions } from './options.ts';
import { Pipeline } from './pipeline.ts';
import { SignIn } from './sign-in.ts';
import { Site } from './site.ts';

export class BorewaveStack extends Stack {
  constructor(app: App, options: StackOptions, built: { functions: string; site: string }) {
    super(app, options.stackName, { description: 'Borewave: borehole seismic analysis' });
    const buckets = new Buckets(this, 'Buckets');
    const pipeline = new Pipeline(this, buckets.data, Code.fromAsset(built.functions), options);
    buckets.sendUploadsTo(pipeline.queues.uploads);
    const alarms = new Alarms(this, pipeline, options.alarmEmail);

    const signIn = new SignIn(this, options.requireSecondFactor);
    const gateway = new Gateway(this);
    const cognito = `https://cognito-idp.${Aws.REGION}.${Aws.URL_SUFFIX}`;
    const site = new Site(this, buckets, gateway.host, [cognito, signIn.domain]);
    const authority = `${cognito}/${signIn.pool.userPoolId}`;
    const clientId = signIn.commandClient().userPoolClientId;
    const siteClientId = signIn.siteClient(site.address).userPoolClientId;
    gateway.route(pipeline.functions.Api, authority, [clientId, siteClientId]);
    site.publish(built.site, { api: '/api', auth: { authority, clientId, siteClientId, domain: signIn.domain } });

    new CfnOutput(this, 'SiteAddress', { value: site.address });
    new CfnOutput(this, 'Bucket', { value: buckets.data.bucketName });
    new CfnOutput(this, 'UserPoolId', { value: signIn.pool.userPoolId });
    new CfnOutput(this, 'AlarmTopic', { value: alarms.topic.topicArn });
  }
}
