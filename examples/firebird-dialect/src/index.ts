import { createDatabase, type DialectPackage, parseServerUrl } from '@cubewright/dialects/authoring';
import { firebirdDialect } from './dialect.ts';
import { firebirdDriver } from './driver.ts';

/** Opens `firebird://user:password@host:3050/alias`, or `…:3050//path/of/file.fdb`. */
const firebird: DialectPackage = {
  schemes: ['firebird', 'firebirdsql'],
  async open({ url, readOnly = false, ...pool }) {
    const { parameters, ...address } = parseServerUrl(url.replace(/^jdbc:/i, ''), 'firebird');
    const driver = firebirdDriver({ ...address, role: parameters.get('role') ?? undefined }, readOnly);
    return createDatabase({ ...pool, dialect: firebirdDialect, driver });
  },
};

export default firebird;
