// An applicant tracking system, Laravel conventions. Access follows the workflow:
// who may act on an application depends on the stage it has reached.
//
// Subjects are users, resources are applications.
// Deactivated users and soft-deleted applications have no grants. Nobody has access
// to their own application (internal candidates), and whoever referred the candidate
// may at most view it.
//
// view           Talent admins; the opening's recruiter; its hiring manager, once past
//                "applied"; the referrer; panellists of an interview that was not
//                cancelled; the department head, at "offer" or "hired", unless the
//                opening is confidential; finance partners, at "offer".
// advance        Only in open openings. At "applied" or "screening", the recruiter; at
//                "interview", the hiring manager; at any of these or "offer", talent admins.
// score          At "interview": panellists of a completed interview.
// approve_offer  At "offer": the department head, if the opening is not confidential and
//                the proposed salary is within its maximum; finance partners always.
import { database, random, times } from "./support.mjs";

const table = (name, columns) =>
  `CREATE TABLE ${name} (id integer primary key autoincrement, ${columns}, created_at datetime, updated_at datetime);`;
const SCHEMA = [
  table("offices", "name varchar not null, timezone varchar"),
  table("departments", "name varchar not null, cost_code varchar, head_id integer references users(id)"),
  table(
    "users",
    "name varchar not null, email varchar not null unique, role varchar not null default 'employee', department_id integer references departments(id), office_id integer references offices(id), locale varchar, login_count integer, deactivated_at datetime",
  ),
  table(
    "job_openings",
    "title varchar, department_id integer references departments(id), office_id integer references offices(id), recruiter_id integer references users(id), hiring_manager_id integer references users(id), status varchar, is_confidential tinyint(1), is_remote tinyint(1), salary_min integer, salary_max integer",
  ),
  table(
    "job_postings",
    "job_opening_id integer references job_openings(id), board varchar, views_count integer",
  ),
  table("sources", "name varchar"),
  table(
    "candidates",
    "name varchar, email varchar, user_id integer references users(id), years_experience integer",
  ),
  table(
    "applications",
    "candidate_id integer references candidates(id), job_opening_id integer references job_openings(id), source_id integer references sources(id), referred_by integer references users(id), stage varchar not null, proposed_salary integer, is_starred tinyint(1), deleted_at datetime",
  ),
  table(
    "interviews",
    "application_id integer references applications(id), kind varchar, status varchar, duration_minutes integer",
  ),
  table(
    "interview_user",
    "interview_id integer references interviews(id), user_id integer references users(id)",
  ),
  table(
    "notes",
    "application_id integer references applications(id), user_id integer references users(id), body text",
  ),
  table("attachments", "attachable_type varchar, attachable_id integer, filename varchar, size integer"),
  table("tags", "name varchar"),
  table(
    "candidate_tag",
    "candidate_id integer references candidates(id), tag_id integer references tags(id)",
  ),
  table("email_templates", "name varchar, body text"),
  table(
    "activity_log",
    "description varchar, subject_type varchar, subject_id integer, causer_id integer references users(id)",
  ),
  table("failed_jobs", "queue varchar, exception text"),
].join("\n");

function permissions(t, user, application, interviews) {
  if (user.deactivated_at || application.deleted_at) return {};
  if (t.candidates[application.candidate_id - 1].user_id === user.id) return {};
  if (application.referred_by === user.id) return { view: true };
  const opening = t.job_openings[application.job_opening_id - 1];
  const at = (...stages) => stages.includes(application.stage);
  const admin = user.role === "talent_admin";
  const finance = user.role === "finance_partner";
  const recruiter = opening.recruiter_id === user.id;
  const manager = opening.hiring_manager_id === user.id;
  const head = t.departments[opening.department_id - 1].head_id === user.id;
  const panels = interviews.filter((i) =>
    t.interview_user.some((p) => p.interview_id === i.id && p.user_id === user.id),
  );
  return {
    view:
      admin ||
      recruiter ||
      (manager && !at("applied")) ||
      panels.some((i) => i.status !== "cancelled") ||
      (head && at("offer", "hired") && !opening.is_confidential) ||
      (finance && at("offer")),
    advance:
      opening.status === "open" &&
      ((recruiter && at("applied", "screening")) ||
        (manager && at("interview")) ||
        (admin && !at("hired", "rejected"))),
    score: at("interview") && panels.some((i) => i.status === "completed"),
    // Confidential offers go to finance, since the head cannot see them.
    approve_offer:
      at("offer") &&
      (finance || (head && !opening.is_confidential && application.proposed_salary <= opening.salary_max)),
  };
}

export function generate(seed) {
  const r = random(seed, "hiring");
  const {
    tables: t,
    add,
    toSql,
  } = database(SCHEMA, (_, id) => ({ id, created_at: r.stamp(2023, 2023), updated_at: r.stamp(2024, 2024) }));

  for (const name of ["Lisbon", "Berlin", "Dublin"]) add("offices", { name, timezone: `Europe/${name}` });
  for (const name of ["Engineering", "Sales", "Support", "Marketing", "Operations", "Design", "Product"])
    add("departments", { name, cost_code: `CC${r.int(100, 999)}` });
  for (const name of ["Careers page", "Job board", "Agency", "Event"]) add("sources", { name });
  for (const name of ["senior", "graduate", "relocation", "visa", "returning"]) add("tags", { name });
  for (const name of ["received", "invitation", "rejection", "offer"])
    add("email_templates", { name, body: r.words(12) });

  r.deck({ talent_admin: 4, finance_partner: 5, recruiter: 10, employee: 105 }).forEach((role, i) => {
    const name = r.name();
    add("users", {
      name,
      email: `${name.toLowerCase().replace(" ", ".")}${i}@example.com`,
      role,
      department_id: (i % t.departments.length) + 1,
      office_id: r.pick(t.offices).id,
      locale: r.pick(["en", "en", "de", "pt"]),
      login_count: r.int(0, 500),
      deactivated_at: r.chance(0.07) ? r.stamp(2024) : null,
    });
  });
  const employees = t.users.filter((u) => u.role === "employee");
  const staffOf = (id) => employees.filter((u) => u.department_id === id);
  for (const d of t.departments) d.head_id = r.pick(staffOf(d.id).filter((u) => !u.deactivated_at)).id;

  r.deck({ open: 30, on_hold: 5, closed: 5 }).forEach((status, i) => {
    const department = r.pick(t.departments);
    const salary_min = r.int(35, 90) * 1000;
    const opening = add("job_openings", {
      title: `${department.name} ${r.pick(["Associate", "Specialist", "Lead", "Analyst"])}`,
      department_id: department.id,
      office_id: r.pick(t.offices).id,
      recruiter_id: r.pick(t.users.filter((u) => u.role === "recruiter")).id,
      hiring_manager_id: r.pick(staffOf(department.id)).id,
      status,
      is_confidential: i % 5 === 2,
      is_remote: r.chance(0.4),
      salary_min,
      salary_max: salary_min + r.int(10, 25) * 1000,
    });
    for (const board of r.sample(["website", "network", "university"], r.int(0, 3)))
      add("job_postings", { job_opening_id: opening.id, board, views_count: r.int(5, 4000) });
  });

  for (const stage of r.deck({
    applied: 80,
    screening: 70,
    interview: 120,
    offer: 85,
    hired: 35,
    rejected: 80,
  })) {
    const opening = r.pick(t.job_openings);
    const team = staffOf(opening.department_id);
    const insider = r.chance(0.1)
      ? r.pick(r.chance(0.5) ? employees : t.users.filter((u) => u.role !== "employee"))
      : null;
    const candidate =
      t.candidates.find((c) => c.user_id === insider?.id) ??
      add("candidates", {
        name: insider?.name ?? r.name(),
        email: `${r.token(8)}@example.org`,
        user_id: insider?.id ?? null,
        years_experience: r.int(0, 20),
      });
    const referrer = r.pick([opening.hiring_manager_id, r.pick(team).id, r.pick(t.users).id]);
    const { id } = add("applications", {
      candidate_id: candidate.id,
      job_opening_id: opening.id,
      source_id: r.pick(t.sources).id,
      referred_by: !insider && r.chance(0.3) ? referrer : null,
      stage,
      proposed_salary: ["offer", "hired"].includes(stage) ? opening.salary_max + r.int(-10, 6) * 1000 : null,
      is_starred: r.chance(0.15),
      deleted_at: r.chance(0.05) ? r.stamp(2024) : null,
    });
    const rounds = ["applied", "screening"].includes(stage) ? 0 : r.int(stage === "rejected" ? 0 : 1, 2);
    times(rounds, () => {
      const status = r.chance(0.15)
        ? "cancelled"
        : stage === "interview" && r.chance(0.4)
          ? "scheduled"
          : "completed";
      const interview = add("interviews", {
        application_id: id,
        kind: r.pick(["video", "onsite", "phone"]),
        status,
        duration_minutes: r.pick([30, 45, 60]),
      });
      for (const u of r.sample(r.chance(0.75) ? team : employees, r.int(1, 3)))
        add("interview_user", { interview_id: interview.id, user_id: u.id });
    });
    if (r.chance(0.5))
      add("notes", {
        application_id: id,
        user_id: r.pick([opening.recruiter_id, opening.hiring_manager_id]),
        body: r.words(9),
      });
    add("attachments", {
      attachable_type: "App\\Models\\Application",
      attachable_id: id,
      filename: `cv-${r.token(6)}.pdf`,
      size: r.int(20000, 900000),
    });
    add("activity_log", {
      description: r.pick(["created", "updated", "emailed"]),
      subject_type: "App\\Models\\Application",
      subject_id: id,
      causer_id: r.chance(0.6) ? opening.recruiter_id : null,
    });
  }
  for (const c of r.sample(t.candidates, 200))
    add("candidate_tag", { candidate_id: c.id, tag_id: r.pick(t.tags).id });
  times(8, () =>
    add("failed_jobs", { queue: r.pick(["mail", "default"]), exception: "Connection timed out" }),
  );

  const grants = [];
  for (const application of t.applications) {
    const interviews = t.interviews.filter((i) => i.application_id === application.id);
    for (const user of t.users) {
      for (const [action, allowed] of Object.entries(permissions(t, user, application, interviews))) {
        if (allowed) grants.push([`users:${user.id}`, `applications:${application.id}`, action]);
      }
    }
  }
  return { sql: toSql(), grants };
}
