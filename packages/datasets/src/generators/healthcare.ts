import { inTurn, type World } from "../world.js";

export function healthcare(world: World, size: number): void {
  const { random } = world;
  const specialties = world.named(
    "Specialty",
    "cardiology",
    "oncology",
    "neurology",
    "orthopedics",
    "dermatology",
  );
  const wards = world.make("Ward", world.about(3 * size, 2));
  const teams = world.make("Team", world.about(5 * size, 2));
  const doctors = world.make("Doctor", world.about(7 * size), (i) => ({
    teams: [inTurn(teams, i), ...world.some(teams, 0, 1)],
    specialties: [world.zipf(specialties), ...world.some(specialties, 0, 2)],
  }));
  const nurses = world.make("Nurse", world.about(5 * size), (i) => ({
    ward: inTurn(wards, i),
    teams: world.some(teams, 0, 2),
  }));
  const patients = world.make("Patient", world.about(28 * size), () => ({
    ward: random.pick(wards),
    treatingTeam: random.pick(teams),
  }));
  const agents = world.make("Agent", world.about(8 * size), () => ({ agentFor: world.some(patients, 1, 2) }));
  const records = world.make("HealthRecord", patients.length, (i) => ({ patient: patients[i] }));
  world.make("RecordItem", world.about(60 * size), () => ({
    record: random.pick(records),
    author: random.pick(world.zipf([doctors, nurses, patients, agents])),
    topics: [world.zipf(specialties), ...world.some(specialties, 0, 1)],
  }));
}
