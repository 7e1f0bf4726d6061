package needle.grader.server.people;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.UserInfoResponse;
import com.nimbusds.openid.connect.sdk.claims.ClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import needle.grader.base.InputException;
import needle.grader.server.log.JudgeLog;
import needle.grader.server.rules.Refusal;
import needle.grader.server.store.Secrets;

/**
 * An OpenID Connect provider, used by the code flow with PKCE. The state, the nonce and the verifier are all derived
 * from one secret in the browser's cookie, so any server can finish a sign-in that another began. The provider's
 * settings and keys are fetched afresh for each sign-in, so rotated keys work at once.
 *
 * @param clientSecret null for a public client
 */
public record SignOnProvider(String issuer, String clientId, String clientSecret) {
    private static final int TIMEOUT_MILLIS = 10_000;
    private static final int LARGEST_KEY_SET = 1 << 20;

    public SignOnProvider {
        if (!issuer.matches("https://[^\\s?#]+|http://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?(/[^\\s?#]*)?")) {
            throw new InputException("--oidc-issuer must be an https address, such as https://login.example.edu.");
        }
    }

    /** Where to send the browser. */
    URI begin(String secret, URI callback) {
        try {
            return new AuthenticationRequest.Builder(ResponseType.CODE, new Scope("openid", "email"),
                    new ClientID(clientId), callback)
                    .endpointURI(discover().getAuthorizationEndpointURI())
                    .state(new State(Secrets.derive(secret, "state"))).nonce(nonce(secret))
                    .codeChallenge(verifier(secret), CodeChallengeMethod.S256).build().toURI();
        } catch (GeneralException | IOException e) {
            throw failed(e.getMessage());
        }
    }

    /** The email of whoever signed in, if the provider has verified it. The secret is null if the cookie is gone. */
    String finish(String secret, URI callback, String state, String code) {
        if (secret == null || code.isBlank() || !Secrets.same(Secrets.derive(secret, "state"), state)) {
            throw failed("the answer has no code, or is not to a sign-in that this browser began");
        }
        try {
            OIDCProviderMetadata provider = discover();
            OIDCTokens tokens = redeem(provider,
                    new AuthorizationCodeGrant(new AuthorizationCode(code), callback, verifier(secret)));
            ClaimsSet claims = validate(provider, tokens.getIDToken(), nonce(secret));
            if (claims.getStringClaim("email") == null && provider.getUserInfoEndpointURI() != null) {
                claims = userInfo(provider, tokens, claims.getStringClaim("sub"));
            }
            if (claims.getStringClaim("email") == null
                    || !"true".equals(String.valueOf(claims.getClaim("email_verified")))) {
                throw Refusal.Kind.FORBIDDEN.because("email-unverified");
            }
            return claims.getStringClaim("email");
        } catch (GeneralException | IOException | BadJOSEException | JOSEException e) {
            throw failed(e.getMessage());
        }
    }

    /** Without the secret. */
    @Override
    public String toString() {
        return issuer;
    }

    private OIDCProviderMetadata discover() throws GeneralException, IOException {
        return OIDCProviderMetadata.resolve(new Issuer(issuer), TIMEOUT_MILLIS, TIMEOUT_MILLIS);
    }

    private OIDCTokens redeem(OIDCProviderMetadata provider, AuthorizationCodeGrant grant)
            throws GeneralException, IOException {
        ClientID client = new ClientID(clientId);
        URI endpoint = provider.getTokenEndpointURI();
        List<ClientAuthenticationMethod> methods = provider.getTokenEndpointAuthMethods();
        TokenRequest.Builder request;
        if (clientSecret == null) {
            request = new TokenRequest.Builder(endpoint, client, grant);
        } else if (methods == null || methods.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC)) {
            request = new TokenRequest.Builder(endpoint, new ClientSecretBasic(client, new Secret(clientSecret)),
                    grant);
        } else {
            request = new TokenRequest.Builder(endpoint, new ClientSecretPost(client, new Secret(clientSecret)), grant);
        }
        TokenResponse answer = OIDCTokenResponseParser.parse(send(request.build().toHTTPRequest()));
        if (!(answer instanceof OIDCTokenResponse granted) || granted.getOIDCTokens().getIDToken() == null) {
            throw failed("the provider gave no ID token" + (answer.indicatesSuccess() ? ""
                    : " (" + answer.toErrorResponse().getErrorObject().getCode() + ")"));
        }
        return granted.getOIDCTokens();
    }

    private ClaimsSet validate(OIDCProviderMetadata provider, JWT token, Nonce nonce)
            throws IOException, BadJOSEException, JOSEException {
        // The token names its algorithm, but only a signature by one of the provider's public keys is taken.
        if (!(token.getHeader().getAlgorithm() instanceof JWSAlgorithm algorithm)
                || !JWSAlgorithm.Family.SIGNATURE.contains(algorithm)) {
            throw failed("the ID token is not signed with a public key");
        }
        return new IDTokenValidator(new Issuer(issuer), new ClientID(clientId), algorithm,
                provider.getJWKSetURI().toURL(),
                new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, LARGEST_KEY_SET)).validate(token, nonce);
    }

    private static ClaimsSet userInfo(OIDCProviderMetadata provider, OIDCTokens tokens, String subject)
            throws GeneralException, IOException {
        UserInfoResponse answer = UserInfoResponse.parse(send(
                new UserInfoRequest(provider.getUserInfoEndpointURI(), tokens.getAccessToken()).toHTTPRequest()));
        ClaimsSet claims = answer.indicatesSuccess() ? answer.toSuccessResponse().getUserInfo() : null;
        if (claims == null || !subject.equals(claims.getStringClaim("sub"))) {
            throw failed("the provider gave no user info for this person");
        }
        return claims;
    }

    private static HTTPResponse send(HTTPRequest request) throws IOException {
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        return request.send();
    }

    private static Nonce nonce(String secret) {
        return new Nonce(Secrets.derive(secret, "nonce"));
    }

    private static CodeVerifier verifier(String secret) {
        return new CodeVerifier(Secrets.derive(secret, "verifier"));
    }

    private static Refusal failed(String cause) {
        JudgeLog.note("single sign-on failed: " + cause);
        return Refusal.Kind.NOT_SIGNED_IN.because("sign-on-failed");
    }
}
