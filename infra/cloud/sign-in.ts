import { Aws, Duration, Fn, RemovalPolicy } from 'aws-cdk-lib';
import * as cognito from 'aws-cdk-lib/aws-cognito';
import { Construct } from 'constructs';
import { except } from './nag.ts';

/** Accounts are made by an administrator, never by their owners. */
export class SignIn extends Construct {
  readonly pool: cognito.UserPool;
  /** The origin of Cognito's hosted pages. */
  readonly domain: string;

  constructor(scope: Construct, requireSecondFactor: boolean) {
    super(scope, 'SignIn');
    this.pool = new cognito.UserPool(this, 'Users', {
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
      mfa: requireSecondFactor ? cognito.Mfa.REQUIRED : cognito.Mfa.OPTIONAL,
      mfaSecondFactor: { otp: true, sms: false },
      accountRecovery: cognito.AccountRecovery.EMAIL_ONLY,
      // The address signs a survey's history, so nobody may take on another.
      standardAttributes: { email: { required: true, mutable: false } },
      removalPolicy: RemovalPolicy.RETAIN,
    });
    // The name must be unique in the region, as the end of the stack's id is.
    const domainPrefix = `borewave-${Fn.select(2, Fn.split('/', Aws.STACK_ID))}`;
    this.domain = this.pool.addDomain('Domain', { cognitoDomain: { domainPrefix } }).baseUrl();
    except(this.pool, 'COG2', "A second factor is the firm's policy to set, with requireSecondFactor.");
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
