/**
 * The pages on the way to the provider and back. A link to the workbench has its query after a `#`, which no server
 * sees. So the tab itself remembers that, and no request can say where a user is sent afterwards.
 */
import type { Page } from '../basics/page.ts';

const LEAVE = `const link = document.querySelector('a');
if (top !== self) link.target = '_blank';
else {
  try { sessionStorage.setItem('cubewright.place', location.search + location.hash) } catch {}
  location.replace(link.href);
}`;

const RETURN = `let place = '';
try { place = sessionStorage.getItem('cubewright.place') ?? ''; sessionStorage.removeItem('cubewright.place') } catch {}
location.replace(document.querySelector('a').href + place);`;

/** Providers do not let their forms be framed, so in a frame it waits for a click, and opens a tab. */
export function leavingPage(root: string): Page {
  const link = { text: 'Sign in', url: `${root}/auth/sign-in` };
  return { title: 'Sign in', text: 'Your organisation’s account lets you in.', link, script: LEAVE };
}

export function returningPage(root: string): Page {
  return {
    title: 'Signed in',
    text: 'The workbench is opening.',
    link: { text: 'Go on', url: `${root}/` },
    script: RETURN,
  };
}

export function signedOutPage(root: string): Page {
  return {
    title: 'Signed out',
    text: 'You may close this tab.',
    link: { text: 'Sign in again', url: `${root}/auth/sign-in` },
  };
}

/** The provider is made to ask, or it would send the same account back. */
export function linkToTryAgain(root: string): Page['link'] {
  return { text: 'Sign in again', url: `${root}/auth/sign-in?again` };
}
