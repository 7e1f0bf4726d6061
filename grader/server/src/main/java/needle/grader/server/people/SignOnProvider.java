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
import java.util.Optional;
import needle.grader.base.InputException;
import needle.grader.server.log.JudgeLog;
import needle.grader.server.rules.Refusal;
import needle.grader.server.store.Secrets;
import org.apache.commons.lang3.StringUtils;

/**
 * An OpenID Connect provider, used by the code flow with PKCE. The state, the nonce and the verifier are all derived
 * from one secret in the browser's cookie, so any server can finish a sign-in that another began. The provider's
 * settings and keys are fetched afresh for each sign-in, so rotated keys work at once.
 *
 * @param clientSecret null for a public client
 * @param trustsEmails whether the operator vouches for every email that it gives, verified or not
 */
public record SignOnProvider(String issuer, String clientId, String clientSecret, boolean trustsEmails) {
    private static final int TIMEOUT_MILLIS = 10_000;
    private static final int LARGEST_KEY_SET = 1 << 20;
    private static final int LONGEST_CAUSE = 600;

    /** What the provider sends the browser back with. What is absent is empty. */
    record Answer(String state, String code, String error, String description) {
    }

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

    /** The email of whoever signed in, if it is verified or trusted. The secret is null if the cookie is gone. */
    String finish(String secret, URI callback, Answer answer) {
        if (!answer.error().isEmpty()) {
            throw failed("the provider answered " + answer.error() + " (" + answer.description() + ")");
        } else if (secret == null) {
            throw failed("the browser has no cookie of a sign-in: it took too long, or began at another address");
        } else if (answer.code().isBlank() || !Secrets.same(Secrets.derive(secret, "state"), answer.state())) {
            throw failed("the answer has no code, or is not to a sign-in that this browser began");
        }
        try {
            OIDCProviderMetadata provider = discover();
            OIDCTokens tokens = redeem(provider,
                    new AuthorizationCodeGrant(new AuthorizationCode(answer.code()), callback, verifier(secret)));
            ClaimsSet claims = validate(provider, tokens.getIDToken(), nonce(secret));
            // Okta says only in its user info whether the email is verified.
            if (!hasUsableEmail(claims) && provider.getUserInfoEndpointURI() != null) {
                ClaimsSet info = userInfo(provider, tokens, claims.getStringClaim("sub"));
                claims = info.getStringClaim("email") == null ? claims : info;
            }
            String email = claims.getStringClaim("email");
            if (!hasUsableEmail(claims)) {
                logRefusal(email == null ? "the provider gave no email; it must send the claim 'email'"
                        : "the provider has not verified the email " + email + " (neither 'email_verified' nor "
                        + "'xms_edov' is true); if all its emails are to be trusted, use --oidc-trust-emails");
                throw Refusal.Kind.FORBIDDEN.because("email-unverified");
            }
            return email;
        } catch (GeneralException | IOException | BadJOSEException | JOSEException e) {
            throw failed(e.getMessage());
        }
    }

    /** Without the secret. */
    @Override
    public String toString() {
        return issuer;
    }

    static void logRefusal(String cause) {
        JudgeLog.note("single sign-on failed: " + StringUtils.abbreviate(cause, LONGEST_CAUSE));
    }

    /** Entra ID has a claim of its own for this. */
    private boolean hasUsableEmail(ClaimsSet claims) {
        Object verified = Optional.ofNullable(claims.getClaim("email_verified")).orElse(claims.getClaim("xms_edov"));
        return claims.getStringClaim("email") != null
                && (trustsEmails || String.valueOf(verified).matches("(?i)true|1"));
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
                    : " (" + answer.toErrorResponse().getErrorObject().getCode() + ": "
                    + answer.toErrorResponse().getErrorObject().getDescription() + ")"));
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
            throw failed("the ID token has no verified email, and the provider gave no user info for this person");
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
        logRefusal(String.valueOf(cause));
        return Refusal.Kind.NOT_SIGNED_IN.because("sign-on-failed");
    }
}
