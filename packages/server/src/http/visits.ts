import type { Visitor } from '../access/visitor.ts';

/** A request that was let in. */
export interface Visit {
  readonly visitor: Visitor;
  /** Resolves once its response has been sent or given up. */
  readonly ended: Promise<void>;
}

/** Who is behind each request. The handlers are given only the request, and ask here. */
export class Visits {
  /** A request passes an abort on to one that was made from it only while it is held. */
  private readonly visits = new WeakMap<Request, Visit & { readonly original?: Request }>();

  begin(request: Request, visit: Visit): void {
    this.visits.set(request, visit);
  }

  of(request: Request): Visit | undefined {
    return this.visits.get(request);
  }

  /** Lets a request that the server makes itself stand for the one that it is answering. */
  onBehalfOf(original: Request, request: Request): Request {
    this.visits.set(request, { ...this.visits.get(original)!, original });
    return request;
  }
}
