import { useLayoutEffect, useState, useSyncExternalStore } from 'react';

export type Theme = 'light' | 'dark';

const STORAGE_KEY = 'cubewright.theme';
const SYSTEM_IS_DARK = '(prefers-color-scheme: dark)';

/** The system's theme, until the user picks the other. */
export function useTheme(): [Theme, () => void] {
  const system = useSyncExternalStore<Theme>(watchSystem, () =>
    matchMedia(SYSTEM_IS_DARK).matches ? 'dark' : 'light',
  );
  const [chosen, setChosen] = useState(() => withStorage((storage) => storage.getItem(STORAGE_KEY)));
  const theme = chosen === 'light' || chosen === 'dark' ? chosen : system;

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);

  function toggle(): void {
    const other = theme === 'dark' ? 'light' : 'dark';
    const next = other === system ? 'system' : other;
    setChosen(next);
    withStorage((storage) => storage.setItem(STORAGE_KEY, next));
  }
  return [theme, toggle];
}

function watchSystem(onChange: () => void): () => void {
  const query = matchMedia(SYSTEM_IS_DARK);
  query.addEventListener('change', onChange);
  return () => query.removeEventListener('change', onChange);
}

/** A browser may forbid storage. */
function withStorage<T>(work: (storage: Storage) => T): T | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}
