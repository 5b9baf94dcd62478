import { startApp } from './app.ts';
import { tokenFor } from './issuer.ts';

const { url } = await startApp(Number(process.env.PORT ?? 3000));
for (const tenant of ['acme', 'globex']) {
  const token = await tokenFor(`owner@${tenant}.test`, tenant);
  console.log(`curl ${url}/chart.svg --output ${tenant}.svg --header 'Authorization: Bearer ${token}'\n`);
}
