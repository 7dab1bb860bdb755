import { Aws, Duration, Fn, RemovalPolicy } from 'aws-cdk-lib';
import * as cognito from 'aws-cdk-lib/aws-cognito';
import { Construct } from 'constructs';
import { except } from './nag.ts';

/** Accounts are made by an administrator, never by their owners. */
export class SignIn extends Construct {
  readonly pool = new cognito.UserPool(this, 'Users', {
    selfSignUpEnabled: false,
    signInAliases: { email: true },
    signInCaseSensitive: false,
    passwordPolicy: {
      minLength: 12,
      requireLowercase: true,
      requireUppercase: true,
      requireDigits: true,
      requireSymbols: true,
    },
    mfa: cognito.Mfa.OPTIONAL,
    mfaSecondFactor: { otp: true, sms: false },
    accountRecovery: cognito.AccountRecovery.EMAIL_ONLY,
    // The address signs a survey's history, so nobody may take on another.
    standardAttributes: { email: { required: true, mutable: false } },
    removalPolicy: RemovalPolicy.RETAIN,
  });

  /** The origin of Cognito's hosted pages. Its name must be unique in the region, as the end of the stack's id is. */
  readonly domain = this.pool
    .addDomain('Domain', { cognitoDomain: { domainPrefix: `borewave-${Fn.select(2, Fn.split('/', Aws.STACK_ID))}` } })
    .baseUrl();

  constructor(scope: Construct) {
    super(scope, 'SignIn');
    except(this.pool, 'COG2', "A second factor is optional. Whether to require one is the firm's policy to set.");
    except(
      this.pool,
      'COG8',
      'Threat protection needs the Plus plan, which is charged for each user. Nobody can sign up.',
    );
  }

  /** One public client: the site uses the code flow with PKCE, and the command a password. */
  clientFor(siteAddress: string): cognito.UserPoolClient {
    return this.pool.addClient('Client', {
      authFlows: { userPassword: true },
      preventUserExistenceErrors: true,
      refreshTokenValidity: Duration.days(7),
      oAuth: {
        flows: { authorizationCodeGrant: true },
        scopes: [cognito.OAuthScope.OPENID, cognito.OAuthScope.EMAIL, cognito.OAuthScope.PROFILE],
        callbackUrls: [siteAddress],
        logoutUrls: [siteAddress],
      },
    });
  }
}
