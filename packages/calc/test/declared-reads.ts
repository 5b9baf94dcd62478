/**
 * Holds every call to its `dependsOn`. A memo keeps a call's value for as long as the members that it declares stay the
 * same, so a call that reads another gives stale values, and only in some queries. Here it fails in any query.
 *
 * A read of a hierarchy's current member counts against each call on the stack, back to the one that put the member
 * there. Reading a cell reads them all. The optimisations must be off, as they read the context on a call's behalf.
 */
import { dependenciesOf } from '../src/compile/compile-call.ts';
import { FunctionRegistry } from '../src/compile/registry.ts';
import { dependsOn } from '../src/typing/dependencies.ts';

/** The same functions, which add a sentence to the set `faults` for each read that they have not declared. */
export function watchingReads(registry, faults) {
  const watched = (name, overload) => (args, call) => {
    const evaluate = overload.compile(args, call);
    const dependencies = dependenciesOf(overload, call);
    if (dependencies.isVolatile) return evaluate;
    return (context) => watcherOf(context, faults).run(name, dependencies, evaluate);
  };
  return new FunctionRegistry(
    registry.all.map((definition) => ({
      ...definition,
      overloads: definition.overloads.map((overload) => ({ ...overload, compile: watched(definition.name, overload) })),
    })),
  );
}

const watchers = new WeakMap();

function watcherOf(context, faults) {
  if (!watchers.has(context)) watchers.set(context, new Watcher(context, faults));
  return watchers.get(context);
}

/** Takes over the ways in which one context is read. */
class Watcher {
  calls = [];
  /** The slot of each member that has been entered, by the context's mark at the time. */
  entered = [];
  isEntering = false;

  constructor(context, faults) {
    this.context = context;
    this.faults = faults;
    const { members, put, cellValue } = context;
    context.members = new Proxy(members, {
      get: (_, key) => {
        if (typeof key === 'string' && /^\d+$/.test(key) && !this.isEntering) this.readMember(members[key].hierarchy);
        return members[key];
      },
    });
    context.put = (member, shape) => {
      this.entered[context.mark()] = member.slot;
      this.isEntering = true;
      put.call(context, member, shape);
      this.isEntering = false;
    };
    context.cellValue = () => {
      this.readCell(members);
      return cellValue.call(context);
    };
    context.valueAt = (member) => context.valueAtTuple([member]);
    // A walk that pauses copies the context.
    Object.defineProperty(context, 'canStartAgain', { value: false });
  }

  run(name, dependencies, evaluate) {
    this.calls.push({ name, dependencies, mark: this.context.mark(), hasRead: [] });
    try {
      return evaluate(this.context);
    } finally {
      this.calls.pop();
    }
  }

  readCell(members) {
    const call = this.calls.at(-1);
    // Where a call has entered a member of every hierarchy, as a named set does, the cell is always the same.
    const fromOutside = members.filter(({ hierarchy }) => this.readMember(hierarchy));
    if (fromOutside.length > 0 && !call.dependencies.readsCells) this.blame(call, 'a cell');
  }

  /** Whether the member came from outside the innermost call. */
  readMember(hierarchy) {
    const { calls, entered, context } = this;
    if (calls.length === 0) return false;
    const enteredAt = context.mark() === 0 ? -1 : entered.lastIndexOf(hierarchy.slot, context.mark() - 1);
    for (let depth = calls.length - 1; calls[depth]?.mark > enteredAt; depth--) {
      const call = calls[depth];
      // Those around it were judged when it first read the member.
      if (call.hasRead[hierarchy.slot]) break;
      call.hasRead[hierarchy.slot] = true;
      if (!dependsOn(call.dependencies, hierarchy)) this.blame(call, `the current member of ${hierarchy.uniqueName}`);
    }
    return calls.at(-1).mark > enteredAt;
  }

  blame({ name }, what) {
    this.faults.add(`${name} reads ${what}, which its dependsOn leaves out.`);
  }
}
