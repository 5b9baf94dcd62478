export {
  createSessionStore,
  createXmlaHandler,
  type SessionKey,
  type SessionStore,
  type SessionStoreOptions,
  type XmlaAnswer,
  type XmlaHandler,
  type XmlaOptions,
  type XmlaUser,
} from '@cubewright/xmla';
