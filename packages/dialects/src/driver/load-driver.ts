import { DatabaseError } from '../errors/database-error.ts';

/** Imports a driver package, which is an optional peer, or says how to install it. */
export async function loadDriver<Module>(packageName: string, load: () => Promise<Module>): Promise<Module> {
  try {
    return await load();
  } catch (cause) {
    throw new DatabaseError({
      code: 'CONFIG_DRIVER_MISSING',
      message: `This database needs the package ${packageName}, which could not be loaded. Run: npm install ${packageName}`,
      cause,
    });
  }
}
