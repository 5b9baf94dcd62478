// Checked by the compiler, not run: a line under @ts-expect-error that compiles is an error.
import { definePlugin, type Member, overload, sameAs, types } from '@cubewright/udf-sdk';

overload({
  params: { member: types.member, names: types.string.many(), order: types.symbol('ASC', 'DESC').optional() },
  returns: sameAs('member'),
  compile:
    ({ member, names, order }) =>
    (context) => {
      member(context) satisfies Member;
      names.map((name) => name(context)) satisfies (string | null)[];
      order satisfies 'ASC' | 'DESC' | undefined;
      // @ts-expect-error It is not one of the reserved words.
      if (order === 'UP') return context.parentOf(member(context));
      // @ts-expect-error A member has no links to others.
      member(context).parent;
      // @ts-expect-error A level is no member.
      context.cellValue(member(context).level);
      return member(context);
    },
});

const params = { n: types.number, more: types.number.optional() };
const returns = types.number;

// @ts-expect-error The result is not of the declared type.
overload({ params, returns, compile: () => () => 'one' });
// @ts-expect-error A function cannot wait.
overload({ params, returns, compile: () => async () => 1 });
// @ts-expect-error A number may be empty.
overload({ params, returns, compile: (args) => (context) => args.n(context) + 1 });
// @ts-expect-error An optional argument may be absent.
overload({ params, returns, compile: (args) => (context) => args.more(context) });
// @ts-expect-error There is no such parameter.
overload({ params, returns, compile: (args) => args.other });
// @ts-expect-error There is no such parameter.
overload({ params, returns: sameAs('other'), compile: () => () => 1 });
// @ts-expect-error A set is a list of tuples, not of members.
overload({ params: { m: types.member }, returns: types.set, compile: (args) => (context) => [args.m(context)] });

const heading = { name: 'acme', spiVersion: 1 } as const;

// @ts-expect-error It declares no version.
definePlugin({ name: 'acme' });
// @ts-expect-error It is written for another version.
definePlugin({ name: 'acme', spiVersion: 2 });
// @ts-expect-error A formatter gives text.
definePlugin({ ...heading, cellFormatters: [{ name: 'F', format: (value) => value }] });
// @ts-expect-error A cell reader gives a value for each cell.
definePlugin({ ...heading, cellReaders: [{ name: 'R', read: async () => 1 }] });
// @ts-expect-error A member reader gives rows.
definePlugin({ ...heading, memberReaders: [{ name: 'R', read: async () => [1] }] });
// @ts-expect-error A role provider gives a list.
definePlugin({ ...heading, roleProviders: [{ name: 'R', rolesOf: () => undefined }] });
