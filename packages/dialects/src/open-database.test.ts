import { describe, expect, test } from 'vitest';
import { closedPort, expectDiscreetFailure } from '../test/servers.ts';
import { loadNativeDriver } from './driver/load-driver.ts';

const [REFUSED, MALFORMED] = ['DATABASE_CONNECTION', 'CONFIG_DATABASE_URL'];

describe.each(['postgres', 'mysql', 'mariadb', 'clickhouse', 'oracle'])(
  'the error of %s holds no password',
  (scheme) => {
    test.each([
      { rule: 'a refused connection', rest: 'me:s3cret@127.0.0.1:PORT/db', code: REFUSED },
      { rule: 'a bad port', rest: 'me:s3cret@127.0.0.1:port/db', code: MALFORMED },
      { rule: 'an unescaped slash', rest: 'me:s3cret/x@127.0.0.1:PORT/db', code: MALFORMED },
      { rule: 'an unescaped hash', rest: '127.0.0.1:PORT#s3cret@127.0.0.1:PORT/db', code: MALFORMED },
    ])('for $rule', async ({ rest, code }) => {
      await expectDiscreetFailure(`${scheme}://${rest}`.replaceAll('PORT', await closedPort()), code);
    });
  },
);

test.each([
  { url: 'jdbc:postgresql://127.0.0.1:PORT/db?user=me&password=s3cret', code: REFUSED },
  { url: 'jdbc:mysql://127.0.0.1:PORT/db?user=me&password=s3cret', code: REFUSED },
  { url: 'jdbc:mysql://127.0.0.1:PORT/db?password=s3cret&sslMode=sometimes', code: MALFORMED },
  { url: 'jdbc:mysql://127.0.0.1:PORT/db?password=s3cret&sslMode=verify_ca&ssl-ca=missing.pem', code: MALFORMED },
  { url: 'jdbc:ch:http://127.0.0.1:PORT/db?user=me&password=s3cret', code: REFUSED },
  { url: 'jdbc:oracle:thin:me/s3cret@127.0.0.1:PORT/db', code: REFUSED },
  { url: 'jdbc:oracle:thin:me/s3cret@127.0.0.1:PORT:sid', code: REFUSED },
  { url: 'jdbc:oracle:thin:me/s3cret', code: MALFORMED },
  { url: 'trino://me:s3cret@127.0.0.1:PORT/c/s', code: MALFORMED },
  { url: 'jdbc:trino://127.0.0.1:PORT/c/s?SSL=true&accessToken=s3cret', code: REFUSED },
  { url: 'postgrez://me:s3cret@127.0.0.1:PORT/db', code: MALFORMED },
])('the error for $url holds no password', async ({ url, code }) => {
  await expectDiscreetFailure(url.replace('PORT', await closedPort()), code);
});

test('a missing driver says what to install', async () => {
  const name = 'a-missing-driver';
  await expect(loadNativeDriver(name)).rejects.toMatchObject({
    code: 'CONFIG_DRIVER_MISSING',
    message: expect.stringContaining(`npm install ${name}`),
  });
});
