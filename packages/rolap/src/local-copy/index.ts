export type {
  CopiedCubeState,
  CopyProgress,
  LocalCopy,
  LocalCopyOptions,
  LocalCopyState,
  RefreshEvent,
  RefreshOptions,
} from './local-copy.ts';
export { openLocalCopy } from './open-local-copy.ts';
