import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import * as cognito from 'aws-cdk-lib/aws-cognito';
import { Construct } from 'constructs';
import { except } from './nag.ts';
import { uniqueName } from './names.ts';

const PUBLIC_CLIENT = { preventUserExistenceErrors: true, refreshTokenValidity: Duration.days(7) };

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
      removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
    });
    // The gateway and the site name the issuer in this form, so it must not follow a change of Cognito's default.
    (this.pool.node.defaultChild as cognito.CfnUserPool).issuerConfiguration = { type: 'ORIGINAL' };
    this.domain = this.pool.addDomain('Domain', { cognitoDomain: { domainPrefix: uniqueName() } }).baseUrl();
    except(this.pool, 'COG2', "A second factor is the firm's policy to set, with requireSecondFactor.");
    except(
      this.pool,
      'COG8',
      'Threat protection needs the Plus plan, which is charged for each user. Nobody can sign up.',
    );
  }

  /** The command signs in with a password, and its token lasts an hour so that a script can use it. */
  commandClient(): cognito.UserPoolClient {
    return this.pool.addClient('Client', { ...PUBLIC_CLIENT, authFlows: { userPassword: true }, disableOAuth: true });
  }

  /**
   * The site uses the code flow with PKCE. Signing out revokes its refresh token, but the gateway checks only an ID
   * token's signature and age, so those last the shortest time that Cognito allows.
   */
  siteClient(siteAddress: string): cognito.UserPoolClient {
    return this.pool.addClient('SiteClient', {
      ...PUBLIC_CLIENT,
      authFlows: { userSrp: true },
      idTokenValidity: Duration.minutes(5),
      accessTokenValidity: Duration.minutes(5),
      oAuth: {
        flows: { authorizationCodeGrant: true },
        scopes: [cognito.OAuthScope.OPENID, cognito.OAuthScope.EMAIL, cognito.OAuthScope.PROFILE],
        callbackUrls: [siteAddress],
        logoutUrls: [siteAddress],
      },
    });
  }
}
