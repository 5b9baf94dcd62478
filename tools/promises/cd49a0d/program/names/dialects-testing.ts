export { type DialectCheck, dialectChecks } from '@cubewright/dialects/testing';
