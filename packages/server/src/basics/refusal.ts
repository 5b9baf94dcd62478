import { pageResponse, wantsPage } from './page.ts';

/** An error of the server's own, in the shape that the workbench's API gives its errors. */
export function refusal(status: number, code: string, message: string, headers: Record<string, string> = {}): Response {
  return Response.json({ error: { code, message } }, { status, headers: { 'cache-control': 'no-store', ...headers } });
}

/** The same, but as a page where a person will look at it. */
export function refusalTo(request: Request, ...[status, code, message, headers]: Parameters<typeof refusal>): Response {
  if (!wantsPage(request)) return refusal(status, code, message, headers);
  return pageResponse({ title: titleOf(status), text: message, code }, status, headers);
}

export function titleOf(status: number): string {
  if (status === 401) return 'You are not signed in';
  return status === 403 ? 'You do not have access' : 'Something went wrong';
}
