// A video course shop, Prisma conventions with cuid keys. Access is by entitlement:
// what a customer has bought or subscribes to.
//
// Subjects are Users, resources are Lessons. Banned users have no access.
// A lesson is "live" if it has been published and its course is not a DRAFT.
// A user "owns" a course through a PAID purchase of it or of a bundle containing it.
// A user is "subscribed" to a course if it is PUBLISHED (not ARCHIVED), has a minimum
// tier, and they have an ACTIVE or TRIALING subscription, their own or that of a
// company where they hold a seat, to a plan of at least that tier.
//
// watch     The course's instructor and ADMINs; for live lessons, owners and subscribers;
//           for live preview lessons of PUBLISHED courses, anyone with a verified email.
// download  The instructor; for live, downloadable lessons, owners, and subscribers whose
//           subscription is ACTIVE and whose plan includes offline viewing.
// edit      ADMINs; the instructor, unless the course is ARCHIVED.
import { database, random, times } from "./support.mjs";

const model = (name, columns) =>
  `CREATE TABLE ${name} (id TEXT NOT NULL PRIMARY KEY, ${columns}, createdAt DATETIME NOT NULL);`;
const SCHEMA = [
  model(
    "User",
    "name TEXT, email TEXT UNIQUE, emailVerified DATETIME, role TEXT NOT NULL, bannedAt DATETIME, country TEXT, marketingOptIn BOOLEAN, streakDays INTEGER",
  ),
  model("Company", "name TEXT, vatNumber TEXT"),
  model("Seat", "companyId TEXT REFERENCES Company (id), userId TEXT REFERENCES User (id)"),
  model("Plan", "name TEXT, tier INTEGER, offlineViewing BOOLEAN, priceCents INTEGER"),
  model(
    "Subscription",
    "planId TEXT REFERENCES Plan (id), userId TEXT REFERENCES User (id), companyId TEXT REFERENCES Company (id), status TEXT, billingInterval TEXT",
  ),
  model("Category", "name TEXT"),
  model(
    "Course",
    "title TEXT, instructorId TEXT REFERENCES User (id), categoryId TEXT REFERENCES Category (id), status TEXT, minTier INTEGER, priceCents INTEGER, featured BOOLEAN",
  ),
  model("Chapter", "courseId TEXT REFERENCES Course (id), title TEXT, position INTEGER"),
  model(
    "Lesson",
    "chapterId TEXT REFERENCES Chapter (id), title TEXT, position INTEGER, durationSeconds INTEGER, isPreview BOOLEAN, downloadable BOOLEAN, hasCaptions BOOLEAN, viewCount INTEGER, publishedAt DATETIME",
  ),
  model("Bundle", "title TEXT, priceCents INTEGER"),
  model("BundleItem", "bundleId TEXT REFERENCES Bundle (id), courseId TEXT REFERENCES Course (id)"),
  model("Coupon", "code TEXT, percentOff INTEGER"),
  model(
    "Purchase",
    "userId TEXT REFERENCES User (id), courseId TEXT REFERENCES Course (id), bundleId TEXT REFERENCES Bundle (id), couponId TEXT REFERENCES Coupon (id), status TEXT, amountCents INTEGER",
  ),
  model("WishlistItem", "userId TEXT REFERENCES User (id), courseId TEXT REFERENCES Course (id)"),
  model(
    "Review",
    "userId TEXT REFERENCES User (id), courseId TEXT REFERENCES Course (id), stars INTEGER, body TEXT",
  ),
  model(
    "Progress",
    "userId TEXT REFERENCES User (id), lessonId TEXT REFERENCES Lesson (id), seconds INTEGER",
  ),
  model("VideoAsset", "lessonId TEXT REFERENCES Lesson (id), playbackId TEXT, resolution TEXT"),
  model("Payout", "userId TEXT REFERENCES User (id), amountCents INTEGER"),
  model("Device", "userId TEXT REFERENCES User (id), platform TEXT"),
  model("WebhookEvent", "type TEXT, attempts INTEGER"),
  model("BlogPost", "title TEXT, body TEXT"),
  model("EmailLog", "userId TEXT REFERENCES User (id), template TEXT, opened BOOLEAN"),
].join("\n");

function entitlements(t, user, course) {
  const owns = t.Purchase.some(
    (p) =>
      p.userId === user.id &&
      p.status === "PAID" &&
      (p.courseId === course.id ||
        t.BundleItem.some((b) => b.bundleId === p.bundleId && b.courseId === course.id)),
  );
  const companies = t.Seat.filter((s) => s.userId === user.id).map((s) => s.companyId);
  const inCatalogue = course.status === "PUBLISHED" && course.minTier !== null;
  const subscriptions = t.Subscription.filter(
    (s) =>
      (s.userId === user.id || companies.includes(s.companyId)) && ["ACTIVE", "TRIALING"].includes(s.status),
  )
    .map((s) => ({ ...s, plan: t.Plan.find((p) => p.id === s.planId) }))
    .filter((s) => inCatalogue && s.plan.tier >= course.minTier);
  return {
    owns,
    subscribed: subscriptions.length > 0,
    offline: subscriptions.some((s) => s.status === "ACTIVE" && s.plan.offlineViewing),
  };
}

function permissions(user, course, lesson, { owns, subscribed, offline }) {
  if (user.bannedAt) return {};
  const admin = user.role === "ADMIN";
  const instructor = course.instructorId === user.id;
  const live = lesson.publishedAt !== null && course.status !== "DRAFT";
  const preview = lesson.isPreview && course.status === "PUBLISHED" && user.emailVerified !== null;
  return {
    watch: admin || instructor || (live && (owns || subscribed || preview)),
    download: instructor || (live && lesson.downloadable && (owns || offline)),
    edit: admin || (instructor && course.status !== "ARCHIVED"),
  };
}

export function generate(seed) {
  const r = random(seed, "academy");
  const {
    tables: t,
    add,
    toSql,
  } = database(SCHEMA, () => ({ id: `cl${r.token(23)}`, createdAt: r.date(2023, 2023).getTime() }));
  const later = (p) => (r.chance(p) ? r.date(2024).getTime() : null);

  for (const [name, tier, offlineViewing, priceCents] of [
    ["Starter", 1, false, 900],
    ["Plus", 2, false, 1900],
    ["Plus Offline", 2, true, 2400],
    ["Pro", 3, true, 3900],
  ]) {
    add("Plan", { name, tier, offlineViewing, priceCents });
  }
  for (const name of ["Drawing", "Music", "Photography", "Writing", "Baking"]) add("Category", { name });
  times(6, () => add("Coupon", { code: r.token(7).toUpperCase(), percentOff: r.pick([10, 20, 50]) }));
  r.deck({ ADMIN: 3, INSTRUCTOR: 11, STUDENT: 110 }).forEach((role, i) => {
    const name = r.name();
    add("User", {
      name,
      email: `${name.split(" ")[0].toLowerCase()}${i}@example.net`,
      emailVerified: later(0.8),
      role,
      bannedAt: role !== "ADMIN" && i % 16 === 7 ? later(1) : null,
      country: r.pick(["GB", "US", "DE", "IN", "BR"]),
      marketingOptIn: r.chance(0.5),
      streakDays: r.int(0, 60),
    });
  });
  const students = t.User.filter((u) => u.role === "STUDENT");

  r.deck({ PUBLISHED: 22, ARCHIVED: 4, DRAFT: 4 }).forEach((status, i) => {
    const course = add("Course", {
      title: r.words(3),
      instructorId: r.pick(t.User.filter((u) => u.role === "INSTRUCTOR")).id,
      categoryId: r.pick(t.Category).id,
      status,
      minTier: [1, 2, 3, null][i % 4],
      priceCents: r.int(2, 12) * 1000 - 100,
      featured: r.chance(0.2),
    });
    times(r.int(2, 3), (c) => {
      const chapter = add("Chapter", { courseId: course.id, title: r.words(2), position: c + 1 });
      times(r.int(2, 4), (n) => {
        const lesson = add("Lesson", {
          chapterId: chapter.id,
          title: r.words(4),
          position: n + 1,
          durationSeconds: r.int(120, 1800),
          isPreview: r.chance(c + n === 0 ? 0.7 : 0.04),
          downloadable: r.chance(0.55),
          hasCaptions: r.chance(0.7),
          viewCount: r.int(0, 900),
          publishedAt: later(0.87),
        });
        add("VideoAsset", {
          lessonId: lesson.id,
          playbackId: r.token(16),
          resolution: r.pick(["720p", "1080p"]),
        });
      });
    });
  });
  const sold = t.Course.filter((c) => c.status !== "DRAFT");
  times(5, () => {
    const bundle = add("Bundle", { title: `${r.words(2)} pack`, priceCents: r.int(10, 25) * 1000 });
    for (const course of r.sample(sold, r.int(2, 4)))
      add("BundleItem", { bundleId: bundle.id, courseId: course.id });
  });

  const subscribe = (holder, status, plan) =>
    add("Subscription", {
      planId: plan.id,
      userId: null,
      companyId: null,
      ...holder,
      status,
      billingInterval: r.pick(["MONTH", "YEAR"]),
    });
  const customers = r.shuffle(students);
  r.deck({ ACTIVE: 22, TRIALING: 8, PAST_DUE: 6, CANCELED: 10 }).forEach((status, i) => {
    subscribe({ userId: customers[i].id }, status, t.Plan[i % 4]);
  });
  const companyPlans = r.shuffle(t.Plan);
  ["ACTIVE", "ACTIVE", "ACTIVE", "TRIALING", "PAST_DUE", "CANCELED"].forEach((status, i) => {
    const company = add("Company", { name: `${r.last()} Studio`, vatNumber: `XX${r.int(1000000, 9999999)}` });
    subscribe({ companyId: company.id }, status, companyPlans[i % 4]);
    for (const u of r.sample(students, r.int(4, 6))) add("Seat", { companyId: company.id, userId: u.id });
  });

  for (const status of r.deck({ PAID: 130, REFUNDED: 22, PENDING: 14 })) {
    const userId = r.pick(students).id;
    const isBundle = r.chance(0.22);
    const item = r.pick(isBundle ? t.Bundle : sold);
    add("Purchase", {
      userId,
      courseId: isBundle ? null : item.id,
      bundleId: isBundle ? item.id : null,
      couponId: r.chance(0.2) ? r.pick(t.Coupon).id : null,
      status,
      amountCents: item.priceCents,
    });
    if (isBundle || status === "PENDING") continue;
    if (r.chance(0.4)) add("Review", { userId, courseId: item.id, stars: r.int(2, 5), body: r.words(8) });
    const lessons = t.Lesson.filter(
      (l) => l.publishedAt && t.Chapter.some((c) => c.id === l.chapterId && c.courseId === item.id),
    );
    for (const l of r.sample(lessons, r.int(0, 4)))
      add("Progress", { userId, lessonId: l.id, seconds: r.int(10, l.durationSeconds) });
  }
  for (const u of t.User) {
    for (const c of r.sample(sold, r.int(0, 2))) add("WishlistItem", { userId: u.id, courseId: c.id });
    times(r.int(1, 2), () => add("Device", { userId: u.id, platform: r.pick(["web", "ios", "android"]) }));
    times(r.int(0, 4), () =>
      add("EmailLog", {
        userId: u.id,
        template: r.pick(["welcome", "receipt", "digest"]),
        opened: r.chance(0.4),
      }),
    );
    if (u.role === "INSTRUCTOR")
      times(r.int(1, 5), () => add("Payout", { userId: u.id, amountCents: r.int(5000, 200000) }));
  }
  times(80, () =>
    add("WebhookEvent", {
      type: r.pick(["invoice.paid", "charge.refunded", "video.ready"]),
      attempts: r.int(1, 3),
    }),
  );
  times(12, () => add("BlogPost", { title: r.words(4), body: r.words(25) }));

  const grants = [];
  for (const course of t.Course) {
    const lessons = t.Lesson.filter((l) =>
      t.Chapter.some((c) => c.id === l.chapterId && c.courseId === course.id),
    );
    for (const user of t.User) {
      const held = entitlements(t, user, course);
      for (const lesson of lessons) {
        for (const [action, allowed] of Object.entries(permissions(user, course, lesson, held))) {
          if (allowed) grants.push([`User:${user.id}`, `Lesson:${lesson.id}`, action]);
        }
      }
    }
  }
  return { sql: toSql(), grants };
}
