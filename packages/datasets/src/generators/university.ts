import { inTurn, type World } from "../world.js";

export function university(world: World, size: number): void {
  const { random } = world;
  const offices = world.named("Department", "registrar", "admissions", "facilities");
  const departments = world.make("Department", world.about(size, 2));
  const courses = world.make("Course", world.about(8 * size, 2), () => ({
    department: world.zipf(departments),
  }));
  const students = world.make("Student", world.about(40 * size), () => ({
    department: world.zipf(departments),
    takes: world.some(courses, 1, 4),
    assists: random.chance(0.2) ? world.some(courses, 1, 2) : [],
  }));
  world.make("Faculty", world.about(6 * size, 4), (i) => ({
    department: inTurn(departments, i),
    teaches: world.some(courses, 1, 2),
    isChair: i < departments.length,
  }));
  world.make("Staff", world.about(1.8 * size, 6), (i) => ({ office: inTurn(offices, i) }));
  const applicants = world.make("Person", world.about(12 * size));
  for (const className of ["Gradebook", "Schedule"])
    world.make(className, courses.length, (i) => ({ course: courses[i] }));
  world.make("Transcript", students.length, (i) => ({ student: students[i] }));
  const applying = [...applicants, ...random.sample(students, world.about(2 * size))];
  world.make("Application", applying.length, (i) => ({ applicant: applying[i] }));
}
