import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { sampleSchema } from '@cubewright/sample';
import type { Contestant } from './timing.ts';

const PACKAGES =
  'default-jdk-headless libmondrian-java libpostgresql-jdbc-java liblog4j1.2-java libxerces2-java ' +
  'libcommons-collections3-java libcommons-lang-java libcommons-io-java';

const JARS = [
  ...['mondrian', 'olap4j', 'olap4j-xmla', 'postgresql', 'log4j-1.2', 'xercesImpl', 'cup_runtime'],
  ...['properties', 'resgen', 'xom'].map((name) => `eigenbase-${name}`),
  ...['collections3', 'dbcp', 'io', 'lang', 'logging', 'math', 'pool', 'vfs2'].map((name) => `commons-${name}`),
].map((name) => `/usr/share/java/${name}.jar`);

/** The roles, and the cubes that the workload does not need. Many of those have what Mondrian cannot read. */
const UNASKED = /<(Cube|VirtualCube|Role) name="(?!(Sales|Orders|Returns|Inventory|Targets|Business)").*?<\/\1>/gs;

/** Debian's Mondrian with its default properties, in a process of its own, over a PostgreSQL database. */
export function startMondrian({ host, pathname, username, password }: URL): { ask: Contestant; stop(): void } {
  if (!JARS.every(existsSync)) throw new Error(`Mondrian is missing. On Debian: apt-get install ${PACKAGES}`);
  const source = fileURLToPath(new URL('MondrianRunner.java', import.meta.url));
  const jdbc = `jdbc:postgresql://${host}${pathname}?user=${username}&password=${password}&sslmode=disable`;
  const java = spawn('java', ['-Xmx8g', '-Dmondrian.rolap.queryTimeout=300', '-cp', JARS.join(':'), source], {
    env: { ...process.env, BENCH_JDBC: jdbc, BENCH_SCHEMA: sampleSchema.replace(UNASKED, '') },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const lines = createInterface({ input: java.stdout })[Symbol.asyncIterator]();
  return {
    async ask(mdx, cache) {
      java.stdin.write(`${cache} ${mdx.replace(/\s+/g, ' ')}\n`);
      const { value: line = 'failed and ended' } = await lines.next();
      if (line.startsWith('failed')) throw new Error(`Mondrian ${line}`);
      const fields = line.split(' ');
      const [milliseconds, cellCount, checksum] = fields.map(Number);
      return { milliseconds, cellCount, checksum, axes: fields[3] };
    },
    stop: () => java.stdin.end(),
  };
}
