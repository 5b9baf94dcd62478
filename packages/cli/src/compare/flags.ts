import type { SourceOptions } from '../config/source-options.ts';
import type { Outcome } from './judge/outcomes.ts';

export interface CompareFlags extends SourceOptions {
  /** For the queries whose log names none. */
  readonly role?: readonly string[] | undefined;
  readonly locale?: string | undefined;

  readonly against?: string;
  readonly serverCatalog?: string;
  readonly user?: string;
  readonly logins?: string;
  readonly header?: Readonly<Record<string, string>>;
  /** In milliseconds. */
  readonly pause: number;
  /** In seconds. */
  readonly timeout: number;

  readonly record?: string;
  readonly restart?: boolean;

  readonly tolerance: number;
  readonly accept: readonly Outcome[];
  readonly json?: string;
  readonly html?: string;
}
