import { Aws } from 'aws-cdk-lib';
import { AccessLogFormat } from 'aws-cdk-lib/aws-apigateway';
import { HttpApi, HttpMethod, LogGroupLogDestination } from 'aws-cdk-lib/aws-apigatewayv2';
import { HttpJwtAuthorizer } from 'aws-cdk-lib/aws-apigatewayv2-authorizers';
import { HttpLambdaIntegration } from 'aws-cdk-lib/aws-apigatewayv2-integrations';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { Construct } from 'constructs';
import { logGroup } from './pipeline.ts';

const LOGGED = [
  'requestId',
  'requestTime',
  'httpMethod',
  'path',
  'status',
  'identity.sourceIp',
  'authorizer.claims.email',
];

export class Gateway extends Construct {
  private readonly api = new HttpApi(this, 'Api', { createDefaultStage: false });
  readonly host = `${this.api.apiId}.execute-api.${Aws.REGION}.${Aws.URL_SUFFIX}`;

  constructor(scope: Construct) {
    super(scope, 'Gateway');
    const fields = Object.fromEntries(LOGGED.map((name) => [name, `$context.${name}`]));
    this.api.addStage('Stage', {
      stageName: '$default',
      autoDeploy: true,
      throttle: { rateLimit: 200, burstLimit: 400 },
      accessLogSettings: {
        destination: new LogGroupLogDestination(logGroup(this, 'Logs')),
        format: AccessLogFormat.custom(JSON.stringify(fields)),
      },
    });
  }

  /** The only routes there are, all behind the token check. */
  route(handler: IFunction, issuer: string, clientIds: string[]): void {
    this.api.addRoutes({
      path: '/api/{proxy+}',
      methods: [HttpMethod.GET, HttpMethod.POST],
      authorizer: new HttpJwtAuthorizer('Token', issuer, { jwtAudience: clientIds }),
      integration: new HttpLambdaIntegration('Handler', handler),
    });
  }
}
