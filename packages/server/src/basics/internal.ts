// What the `cubewright` command needs as it starts, so it loads no engine or library. It is not public API.

export { describeFailure, isDeliberate } from './describe-failure.ts';
export { logLevels } from './log-levels.ts';
export { isOrigin } from './origin.ts';
export { hashPassword, isPasswordHash } from './password.ts';
