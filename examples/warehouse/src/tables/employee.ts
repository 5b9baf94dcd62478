import { personName } from '../person-name.ts';
import { defineTable, type Row, type SampleTable } from '../table.ts';
import { type Store, stores } from './store.ts';

export interface Employee {
  readonly id: number;
  readonly title: string;
  readonly salary: number;
  readonly manager?: Employee | undefined;
  readonly mentor?: Employee | undefined;
  readonly store?: Store;
}

const floorAreaPerAdviser = 350;

function hireEveryone(): Employee[] {
  const staff: Employee[] = [];
  const hire = (person: Omit<Employee, 'id'>): Employee => {
    const employee = { ...person, id: staff.length + 1 };
    staff.push(employee);
    return employee;
  };

  const chief = hire({ title: 'Managing Director', salary: 180_000 });
  for (const region of new Set(stores.map((store) => store.region))) {
    const director = hire({ title: 'Regional Director', salary: 120_000, manager: chief });
    for (const store of stores.filter((each) => each.region === region)) {
      const salary = 55_000 + 20 * store.floorArea;
      const manager = hire({ title: 'Store Manager', salary, manager: director, mentor: director, store });
      // Each adviser is trained by the one hired before.
      let mentor = manager;
      for (let place = 0; place < store.floorArea / floorAreaPerAdviser; place++) {
        mentor = hire({ title: 'Sales Adviser', salary: 46_000 - 2500 * place, manager, mentor, store });
      }
    }
  }
  return staff;
}

export const employees: readonly Employee[] = hireEveryone();

export const employeeTable: SampleTable = {
  definition: defineTable('employee', ['employee_id'], {
    employee_id: 'integer',
    manager_id: 'integer',
    mentor_id: 'integer',
    employee_name: 'text',
    job_title: 'text',
    salary: 'decimal',
  }),
  // The two trees mark their roots in the two usual ways: NULL and 0.
  rows: () =>
    employees.map(({ id, manager, mentor, title, salary }) => [
      id,
      manager?.id ?? null,
      mentor?.id ?? 0,
      personName(id),
      title,
      salary,
    ]),
};

export const employeeClosureTable: SampleTable = {
  definition: defineTable('employee_closure', ['manager_id', 'employee_id'], {
    manager_id: 'integer',
    employee_id: 'integer',
    distance: 'integer',
  }),
  *rows(): Iterable<Row> {
    for (const employee of employees) {
      let distance = 0;
      for (let above: Employee | undefined = employee; above; above = above.manager) {
        yield [above.id, employee.id, distance++];
      }
    }
  },
};
