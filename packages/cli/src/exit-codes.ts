export const exitCodes = {
  success: 0,
  failure: 1,
  usage: 2,
  failedCells: 3,
  differences: 4,
  interrupted: 130,
} as const;

export type ExitCode = (typeof exitCodes)[keyof typeof exitCodes];

export const exitCodesHelp = `Exit codes:
  0    success
  1    the schema, the database or the statement is at fault
  2    the command line is wrong
  3    the result was printed, but some of its cells failed
  4    compare found differences
  130  interrupted`;
