import { EngineError } from '@cubewright/rolap';
import { messageOf } from '../basics/errors.ts';
import { refusal } from '../basics/refusal.ts';
import type { ServedCatalog } from '../catalogs/served-catalog.ts';
import { isLoopback } from '../plan/exposure.ts';
import type { Plan } from '../plan/plan.ts';
import { describeIssues, identityModel } from '../plan/rights-model.ts';
import type { Authenticate, Rights } from '../plan/server-config.ts';
import { PasswordChecker, parseBasic } from './basic.ts';
import { HeldBack } from './held-back.ts';
import { withProvidedRoles } from './provided-roles.ts';
import { doubtsAbout, type Visitor, visitorOf } from './visitor.ts';

/** Decides who is asking: the host's hook first, then the configured users, then the anonymous. */
export class Gate {
  readonly doubts: readonly string[];
  private readonly passwords: PasswordChecker | undefined;
  private readonly users: ReadonlyMap<string, Rights>;
  private readonly anonymous: Rights | undefined;
  private readonly heldBack: HeldBack;

  constructor(
    private readonly plan: Plan,
    private readonly served: readonly ServedCatalog[],
    previous?: Gate,
  ) {
    const { users } = plan;
    const entries = Object.entries(users ?? {});
    const anonymous = anonymousRights(plan, served);
    this.passwords = users && new PasswordChecker(users);
    this.users = new Map(entries);
    this.anonymous = anonymous;
    const people = new Map<string | undefined, Rights>(entries);
    if (anonymous) people.set(undefined, anonymous);
    this.heldBack = new HeldBack(people, served, previous?.heldBack);
    this.doubts = [
      ...entries.flatMap(([name, user]) => doubtsAbout(`The user "${name}"`, user, served)),
      ...(anonymous ? doubtsAbout('An anonymous client', anonymous, served) : []),
    ];
  }

  async identify(request: Request): Promise<Visitor | Response> {
    const hooked = this.plan.authenticate && (await this.askHook(this.plan.authenticate, request));
    if (hooked) return hooked;

    const authorization = request.headers.get('authorization');
    if (authorization === null || !this.plan.authenticates) return this.admit(undefined, this.anonymous);

    const credentials = parseBasic(authorization);
    const verdict = credentials && (await this.passwords?.check(credentials));
    if (verdict === 'busy') {
      return refusal(429, 'LIMIT_SIGN_INS', 'Too many sign-ins are waiting. Try again shortly.', {
        'retry-after': '5',
      });
    }
    return verdict && credentials ? this.admit(credentials.name, this.users.get(credentials.name)) : this.challenge();
  }

  /** The answer to a request that needs someone to sign in. */
  challenge(): Response {
    const headers = this.passwords && { 'www-authenticate': 'Basic realm="Cubewright", charset="UTF-8"' };
    return refusal(401, 'ACCESS_UNAUTHENTICATED', 'The credentials are missing or wrong.', headers);
  }

  private async admit(name: string | undefined, rights: Rights | undefined): Promise<Visitor | Response> {
    if (rights === undefined) return this.challenge();
    const visitor = await withProvidedRoles(visitorOf(name, rights, this.served), rights, this.served);
    return this.heldBack.apply(visitor);
  }

  private async askHook(hook: Authenticate, request: Request): Promise<Visitor | Response | undefined> {
    try {
      const answer = await hook(request);
      if (!answer) return undefined;
      // One that `fetch` gave is not an instance of the `Response` that the HTTP adapter installs.
      if ('arrayBuffer' in answer) return new Response(answer.body, answer);
      const { data, error } = identityModel.safeParse(answer);
      if (data) return this.admit(data.name, data);
      throw new Error(`its answer is wrong: ${describeIssues(error)}`);
    } catch (cause) {
      throw new EngineError({
        code: 'PLUGIN_AUTHENTICATE',
        message: `server.authenticate failed: ${messageOf(cause)}`,
        cause,
      });
    }
  }
}

function anonymousRights(
  { anonymous, authenticates, host }: Plan,
  served: readonly ServedCatalog[],
): Rights | undefined {
  if (anonymous || authenticates) return anonymous;
  if (!isLoopback(host)) return {};
  // An open server on loopback is its owner's own. Still, SQL would show what a catalog's roles are there to hide.
  const hasRoles = served.some(({ roles }) => roles !== undefined);
  return { permissions: ['flush', 'refresh', 'metrics', ...(hasRoles ? [] : ['sql' as const])] };
}
