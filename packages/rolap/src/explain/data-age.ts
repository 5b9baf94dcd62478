/** Where an engine that has a local copy found an answer, and how old that is. */
export interface DataAge {
  readonly readFrom: 'copy' | 'database';
  /** An ISO time. Every change that the database had by then is in the answer. */
  readonly asOf: string;
}

export interface ExplainedAge extends DataAge {
  /** Why the copy did not serve. */
  readonly reason?: string;
}

export function ageOf(readFrom: DataAge['readFrom'], time: number, reason?: string): ExplainedAge {
  return { readFrom, asOf: new Date(time).toISOString(), ...(reason && { reason }) };
}

/** What a result says of its age. The reason is left out, as it names tables and columns. */
export function ageFields({ age }: { readonly age: ExplainedAge | undefined }): { readonly age?: DataAge } {
  return age === undefined ? {} : { age: { readFrom: age.readFrom, asOf: age.asOf } };
}
