import { inTurn, type World } from "../world.js";

export function emr(world: World, size: number): void {
  const { random } = world;
  const hospitals = world.make("Hospital", world.about(0.65 * size, 2));
  const seniors = world.make("Physician", world.about(1.4 * size, 2), (i) => ({
    isTrainee: false,
    affiliation: inTurn(hospitals, i),
    consultations: [],
  }));
  const juniors = world.make("Physician", world.about(size), () => ({
    isTrainee: random.chance(0.6),
    affiliation: random.pick(hospitals),
    supervisor: random.pick(seniors),
    consultations: [],
  }));
  const physicians = [...seniors, ...juniors];
  const visits: { physician: string; patient: string }[] = [];
  const patients = world.about(6 * size);
  for (let i = 0; i < patients; i++) {
    const seen = world.some(physicians, 1, random.chance(0.35) ? 2 : 1);
    const registrations = seen
      .filter(() => random.chance(0.6))
      .map((physician) => world.get(physician, "affiliation"));
    const [patient] = world.make("Patient", 1, () => ({
      registrations: [...registrations, world.zipf(hospitals)],
      consents: world.some(physicians, 0, 2),
    }));
    visits.push(...seen.map((physician) => ({ physician, patient })));
  }
  const consultations = world.make("Consultation", visits.length, (i) => visits[i]);
  for (const [i, { physician }] of visits.entries())
    world.include(physician, "consultations", consultations[i]);
  world.make("MedicalRecord", consultations.length, (i) => ({ consultation: consultations[i] }));
}
