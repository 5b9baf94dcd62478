/**
 * A compiled query may run many times, and nothing that one run has evaluated may reach the next. So a closure that
 * remembers something keeps it in one of these:
 *
 *     const known = call.execution.perRun(() => new Map<string, Member>());
 *     return (context) => known.value.get(name(context));
 */
export class PerRun<T extends object> {
  private made: T | undefined = undefined;

  constructor(
    private readonly make: () => T,
    /** Those that the present run has used, and forgets at its end. */
    private readonly used: PerRun<object>[],
  ) {}

  get value(): T {
    if (this.made === undefined) {
      this.made = this.make();
      this.used.push(this);
    }
    return this.made;
  }

  forget(): void {
    this.made = undefined;
  }
}
