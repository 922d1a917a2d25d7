import { inTurn, type World } from "../world.js";

export function projectManagement(world: World, size: number): void {
  const { random } = world;
  const skills = world.named("Skill", "coding", "design", "testing", "writing");
  const departments = world.make("Department", world.about(size, 2));
  const projects = world.make("Project", world.about(3.2 * size, 2), (i) => ({
    department: inTurn(departments, i),
  }));
  world.make("Manager", departments.length, (i) => ({ department: departments[i] }));
  for (const [className, field] of [
    ["Leader", "leads"],
    ["Auditor", "audits"],
    ["Accountant", "accounts"],
    ["Planner", "plans"],
  ]) {
    world.make(className, world.about(1.4 * size), () => ({ [field]: world.some(projects, 1, 2) }));
  }
  const workers = ["Employee", "Contractor"].flatMap((className) =>
    world.make(className, world.about(3.6 * size), (i) => ({
      projects: [inTurn(projects, i), ...(random.chance(0.2) ? [random.pick(projects)] : [])],
      skills: [world.zipf(skills), ...world.some(skills, 0, 2)],
    })),
  );
  for (const className of ["Budget", "Schedule"])
    world.make(className, projects.length, (i) => ({ project: projects[i] }));
  world.make("Task", world.about(9 * size), () => ({
    project: random.pick(projects),
    needs: [world.zipf(skills), ...world.some(skills, 0, 1)],
    isProprietary: random.chance(0.4),
    assignee: world.maybe(0.7, workers),
  }));
}
