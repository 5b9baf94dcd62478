import { EngineError } from '@cubewright/rolap';

export function configError(code: `CONFIG_${string}`, message: string, details: { cause?: unknown } = {}): EngineError {
  return new EngineError({ code, message, ...details });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
