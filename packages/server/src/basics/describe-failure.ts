import { type DescribableError, describeError } from '@cubewright/mdx-parser';

const DELIBERATE_CODE = /^(MDX|SCHEMA|ACCESS|LIMIT|CONFIG|DATABASE|PLUGIN)_/;

/** A failure in another process, already put into words there. */
export class DescribedFailure extends Error {}

/** A mistake is told by its code, place and suggestions. Only a fault of the program's own shows its stack. */
export function describeFailure(error: unknown): string {
  if (error instanceof DescribedFailure) return error.message;
  if (isDeliberate(error)) return describeError(error);
  if (error instanceof AggregateError) return error.errors.map(describeFailure).join('\n');
  return `This is a bug in Cubewright:\n${error instanceof Error ? error.stack : String(error)}`;
}

export function isDeliberate(error: unknown): error is DescribableError {
  return typeof error === 'object' && error !== null && 'code' in error && DELIBERATE_CODE.test(String(error.code));
}
