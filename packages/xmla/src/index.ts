export { createXmlaHandler } from './handler.ts';
export type { XmlaAnswer, XmlaHandler, XmlaOptions, XmlaUser } from './options.ts';
export {
  createSessionStore,
  type SessionKey,
  type SessionStore,
  type SessionStoreOptions,
} from './sessions/session-store.ts';
