import { DatabaseError } from '../errors/database-error.ts';

/**
 * Says how to install a driver, which is an optional peer: `await import('pg').catch(missingDriver('pg'))`. Written
 * so, a bundler takes the driver in if the program uses it, and does not mind its absence otherwise.
 */
export function missingDriver(packageName: string): (cause: unknown) => never {
  return (cause) => {
    throw new DatabaseError({
      code: 'CONFIG_DRIVER_MISSING',
      message: `This database needs the package ${packageName}, which could not be loaded. Run: npm install ${packageName}`,
      cause,
    });
  };
}

/** Imports a driver that has native code, out of a bundler's sight: it would fail on that code even if it is unused. */
export function loadNativeDriver<Module>(packageName: string): Promise<Module> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ packageName).catch(missingDriver(packageName));
}
