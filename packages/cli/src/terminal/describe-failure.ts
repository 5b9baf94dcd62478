// The terminal tells a failure in the words that the server's log has for it.
export { describeFailure, isDeliberate } from '@cubewright/server/basics/internal';
