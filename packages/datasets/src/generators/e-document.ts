import { inTurn, type World } from "../world.js";

/** Each tenant's parent, and its share of the employees and documents. */
const TENANTS: readonly (readonly [name: string, parent: string | null, share: number])[] = [
  ["bank", null, 0.36],
  ["leasing", "bank", 0.16],
  ["insurance", "bank", 0.16],
  ["energy", null, 0.16],
  ["publisher", null, 0.16],
];

export function eDocument(world: World, size: number): void {
  const { random } = world;
  const tenants = TENANTS.map(([name, parent]) => world.add("Tenant", name, { parent }));
  const departments = world.named("Department", "sales", "accounting", "support", "audit", "it");
  const positions = world.named("Position", "clerk", "specialist", "manager", "director");
  const types = world.named("DocumentType", "invoice", "offer", "contract", "notice", "statement", "payslip");
  const branches = world.make("Branch", world.about(0.04 * size, 2));
  const projects = world.make("Project", world.about(0.06 * size, 2), () => ({ relatedDoc: [] }));
  const customers = world.make("Customer", world.about(0.08 * size, 2));
  const recipients = world.make("Recipient", world.about(0.4 * size, 2), () => ({
    employer: world.zipf(customers),
    isRegistered: random.chance(0.7),
  }));
  world.make("Operator", world.about(0.04 * size), () => ({ serves: world.some(tenants, 1, 2) }));
  world.make("Administrator", world.about(0.024 * size));

  const documents = TENANTS.flatMap(([tenant, , share]) => {
    const isBank = tenant === "bank";
    const employees: string[] = [];
    const count = world.about(0.95 * share * size, departments.length);
    for (let i = 0; i < count; i++) {
      const fields = {
        tenant,
        department: inTurn(departments, i),
        position: world.zipf(positions),
        branch: world.maybe(isBank ? 0.8 : 0, branches),
        supervisor: world.maybe(0.8, employees),
        workOn: isBank ? world.some(projects, 0, 2) : [],
        accounts: world.some(customers, 0, 2),
        isVetted: random.chance(0.4),
      };
      employees.push(...world.make("Employee", 1, () => fields));
    }
    return Array.from({ length: world.about(1.1 * share * size, types.length) }, (_, i) => {
      const type = i < 2 * types.length ? inTurn(types, i) : world.zipf(types);
      const sender = random.pick(employees);
      const branch = world.maybe(isBank ? 0.7 : 0, branches);
      const project = world.maybe(isBank ? 0.4 : 0, projects);
      const [document] = world.make("Document", 1, () => ({
        tenant,
        type,
        sender,
        branch,
        customer: world.maybe(0.6, customers),
        recipients: world.some(recipients, 0, 2),
        isConfidential: random.chance(0.35),
        isPersonal: random.chance(0.35),
      }));
      if (project) world.include(project, "relatedDoc", document);
      return document;
    });
  });
  world.make("PrintJob", world.about(0.24 * size, 2), () => ({
    document: random.pick(documents),
    isMailed: random.chance(0.5),
  }));
}
