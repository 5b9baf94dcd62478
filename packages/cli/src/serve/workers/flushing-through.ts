import type { CacheControl, Engine } from '@cubewright/rolap';

/** The engine with another `cache.flush`, so that a client's REFRESH CUBE reaches every worker. */
export function flushingThrough(engine: Engine, flush: CacheControl['flush']): Engine {
  return overriding(engine, { cache: overriding(engine.cache, { flush }) });
}

function overriding<T extends object>(original: T, overrides: Partial<T>): T {
  return new Proxy(original, {
    get(_, key): unknown {
      const value: unknown = Reflect.get(Object.hasOwn(overrides, key) ? overrides : original, key);
      return typeof value === 'function' ? value.bind(original) : value;
    },
  });
}
