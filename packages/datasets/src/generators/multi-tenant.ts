import { inTurn, type World } from "../world.js";

export function multiTenant(world: World, size: number): void {
  const { random } = world;
  const roles = world.named("Role", "engineer", "designer", "support", "finance", "administrator");
  for (const tenant of world.make("Tenant", size)) {
    const teams = world.make("Team", 4, () => ({ tenant }));
    const projects = world.make("Project", 5, (i) => ({ team: inTurn(teams, i) }));
    const users: string[] = [];
    for (let count = world.about(50); count > 0; count--) {
      const fields = {
        team: random.pick(teams),
        role: world.zipf(roles),
        projects: world.some(projects, 1, 2),
        manager: world.maybe(0.8, users),
      };
      users.push(...world.make("User", 1, () => fields));
    }
    world.make("Document", world.about(90), () => ({
      project: random.pick(projects),
      owner: random.pick(users),
      sharedWith: world.some(users, 0, 2),
      isConfidential: random.chance(0.37),
      isArchived: random.chance(0.3),
    }));
    world.make("Ticket", world.about(35), () => ({
      team: random.pick(teams),
      reporter: random.pick(users),
      assignee: world.maybe(0.7, users),
      isOpen: random.chance(0.6),
    }));
    world.make("Invoice", world.about(15), () => ({ tenant, isPaid: random.chance(0.6) }));
  }
}
