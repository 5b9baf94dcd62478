/**
 * The local copy cannot answer a statement exactly as the database would. The request then starts again on the
 * database, so that its answer is of one moment. No caller sees it. Its message is the reason.
 */
export class NotInCopy extends Error {
  override readonly name = 'NotInCopy';
}
