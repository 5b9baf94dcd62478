// It stands in for your identity provider. With a real one, `bearer` needs only its `issuer` and your `audience`.
import { exportJWK, generateKeyPair, SignJWT } from 'jose';

const { publicKey, privateKey } = await generateKeyPair('ES256');

export const issuer: string = 'billing-example';
export const audience: string = 'charts';
export const keySet: { keys: object[] } = { keys: [await exportJWK(publicKey)] };

export function tokenFor(user: string, organisation: string | undefined): Promise<string> {
  return new SignJWT({ org: organisation })
    .setProtectedHeader({ alg: 'ES256' })
    .setIssuer(issuer)
    .setAudience(audience)
    .setSubject(user)
    .setExpirationTime('1h')
    .sign(privateKey);
}
