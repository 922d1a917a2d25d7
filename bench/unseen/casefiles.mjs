// Case files of an investigations agency, Entity Framework conventions. Access is
// label-based: clearance levels, compartments and need to know.
//
// Subjects are Officers, resources are Reports.
// Everything needs an enabled officer who is "cleared" for the report: their clearance
// ranks at least as high as its classification, and, if its case is in a compartment,
// they hold an unrevoked briefing for that compartment. A contractor is never cleared
// for a report marked StaffOnly. Report status is 0 draft, 1 submitted, 2 released.
//
// Read        The author; the case's lead; officers assigned to the case, unless it is a
//             draft; once released, everyone in the case's unit or the unit directly
//             above; Inspectors, unless it is a draft; Supervisors in the case's unit,
//             while it is submitted; SecurityOfficers, once it is released.
// Edit        In a case that is not closed: the author while it is a draft, and the
//             case's lead until it is released.
// Release     A submitted report: Supervisors in the case's unit, other than the author.
// Reclassify  A released report: SecurityOfficers.
import { database, random, times } from "./support.mjs";

const SCHEMA = `
CREATE TABLE ClassificationLevels (Id INTEGER PRIMARY KEY, Name TEXT NOT NULL, Rank INTEGER NOT NULL, BannerColor TEXT);
CREATE TABLE Compartments (Id INTEGER PRIMARY KEY, CodeWord TEXT NOT NULL);
CREATE TABLE Units (Id INTEGER PRIMARY KEY, Name TEXT NOT NULL, ParentUnitId INTEGER REFERENCES Units (Id));
CREATE TABLE Officers (Id TEXT PRIMARY KEY, DisplayName TEXT, BadgeNumber TEXT, UnitId INTEGER REFERENCES Units (Id), ClearanceLevelId INTEGER REFERENCES ClassificationLevels (Id), IsContractor INTEGER, IsEnabled INTEGER, TwoFactorEnabled INTEGER, AccessFailedCount INTEGER, CreatedUtc TEXT);
CREATE TABLE AspNetRoles (Id TEXT PRIMARY KEY, Name TEXT, NormalizedName TEXT);
CREATE TABLE AspNetUserRoles (UserId TEXT REFERENCES Officers (Id), RoleId TEXT REFERENCES AspNetRoles (Id), PRIMARY KEY (UserId, RoleId));
CREATE TABLE Briefings (Id INTEGER PRIMARY KEY, OfficerId TEXT REFERENCES Officers (Id), CompartmentId INTEGER REFERENCES Compartments (Id), BriefedUtc TEXT, RevokedUtc TEXT);
CREATE TABLE OffenceTypes (Id INTEGER PRIMARY KEY, Name TEXT);
CREATE TABLE Cases (Id INTEGER PRIMARY KEY, Reference TEXT, UnitId INTEGER REFERENCES Units (Id), LeadOfficerId TEXT REFERENCES Officers (Id), CompartmentId INTEGER REFERENCES Compartments (Id), OffenceTypeId INTEGER REFERENCES OffenceTypes (Id), Priority INTEGER, OpenedUtc TEXT, ClosedUtc TEXT);
CREATE TABLE CaseAssignments (CaseId INTEGER REFERENCES Cases (Id), OfficerId TEXT REFERENCES Officers (Id), AssignedUtc TEXT, PRIMARY KEY (CaseId, OfficerId));
CREATE TABLE Reports (Id INTEGER PRIMARY KEY, CaseId INTEGER REFERENCES Cases (Id), Title TEXT, AuthorId TEXT REFERENCES Officers (Id), ClassificationLevelId INTEGER REFERENCES ClassificationLevels (Id), Status INTEGER, StaffOnly INTEGER, IsUrgent INTEGER, PageCount INTEGER, CreatedUtc TEXT, ConcurrencyStamp TEXT);
CREATE TABLE ReportRevisions (Id INTEGER PRIMARY KEY, ReportId INTEGER REFERENCES Reports (Id), Number INTEGER, Summary TEXT, SavedById TEXT REFERENCES Officers (Id));
CREATE TABLE StorageLocations (Id INTEGER PRIMARY KEY, Label TEXT);
CREATE TABLE Exhibits (Id INTEGER PRIMARY KEY, CaseId INTEGER REFERENCES Cases (Id), StorageLocationId INTEGER REFERENCES StorageLocations (Id), Description TEXT, SeizedById TEXT REFERENCES Officers (Id));
CREATE TABLE Witnesses (Id INTEGER PRIMARY KEY, CaseId INTEGER REFERENCES Cases (Id), FullName TEXT, HasStatement INTEGER);
CREATE TABLE TimeEntries (Id INTEGER PRIMARY KEY, CaseId INTEGER REFERENCES Cases (Id), OfficerId TEXT REFERENCES Officers (Id), Minutes INTEGER, LoggedUtc TEXT);
CREATE TABLE TrainingRecords (Id INTEGER PRIMARY KEY, OfficerId TEXT REFERENCES Officers (Id), Course TEXT, CompletedUtc TEXT);
CREATE TABLE Notifications (Id INTEGER PRIMARY KEY, OfficerId TEXT REFERENCES Officers (Id), Message TEXT, IsRead INTEGER);
CREATE TABLE __EFMigrationsHistory (MigrationId TEXT PRIMARY KEY, ProductVersion TEXT);`;

const [DRAFT, SUBMITTED, RELEASED] = [0, 1, 2];
const ROLES = { Investigator: 90, Supervisor: 30, Inspector: 6, SecurityOfficer: 7 };
const roleId = (name) => `5c1f0a7e-92d4-4b6a-8e31-00000000000${Object.keys(ROLES).indexOf(name) + 1}`;

function isCleared(t, officer, report, file) {
  const rank = (id) => t.ClassificationLevels[id - 1].Rank;
  return (
    rank(officer.ClearanceLevelId) >= rank(report.ClassificationLevelId) &&
    !(officer.IsContractor && report.StaffOnly) &&
    (file.CompartmentId === null ||
      t.Briefings.some(
        (b) => b.CompartmentId === file.CompartmentId && b.OfficerId === officer.Id && !b.RevokedUtc,
      ))
  );
}

function permissions(t, officer, roles, report) {
  const file = t.Cases[report.CaseId - 1];
  if (!officer.IsEnabled || !isCleared(t, officer, report, file)) return {};
  const inRole = (name) => roles.includes(roleId(name));
  const author = report.AuthorId === officer.Id;
  const lead = file.LeadOfficerId === officer.Id;
  const assigned = t.CaseAssignments.some((a) => a.CaseId === file.Id && a.OfficerId === officer.Id);
  const inUnit = officer.UnitId === file.UnitId;
  const inParentUnit = officer.UnitId === t.Units[file.UnitId - 1].ParentUnitId;
  const reviewer = report.Status === SUBMITTED && inUnit && inRole("Supervisor");
  const custodian = report.Status === RELEASED && inRole("SecurityOfficer");
  return {
    Read:
      author ||
      lead ||
      reviewer ||
      custodian ||
      (report.Status !== DRAFT && (assigned || inRole("Inspector"))) ||
      (report.Status === RELEASED && (inUnit || inParentUnit)),
    Edit: !file.ClosedUtc && ((author && report.Status === DRAFT) || (lead && report.Status !== RELEASED)),
    Release: reviewer && !author,
    Reclassify: custodian,
  };
}

export function generate(seed) {
  const r = random(seed, "casefiles");
  const keyless = ["AspNetUserRoles", "CaseAssignments", "__EFMigrationsHistory"];
  const { tables: t, add, toSql } = database(SCHEMA, (name, Id) => (keyless.includes(name) ? {} : { Id }));
  const guid = () => [8, 4, 4, 4, 12].map((n) => r.token(n, "0123456789abcdef")).join("-");

  for (const [Name, Rank, BannerColor] of [
    ["Official", 10, "green"],
    ["Confidential", 30, "blue"],
    ["Secret", 40, "red"],
    ["Restricted", 20, "amber"],
  ]) {
    add("ClassificationLevels", { Name, Rank, BannerColor });
  }
  for (const CodeWord of ["HERON", "BASALT", "LANTERN", "THISTLE"]) add("Compartments", { CodeWord });
  for (const Name of ["Fraud", "Bribery", "Smuggling", "Laundering"]) add("OffenceTypes", { Name });
  for (const Name of Object.keys(ROLES))
    add("AspNetRoles", { Id: roleId(Name), Name, NormalizedName: Name.toUpperCase() });
  for (const MigrationId of ["20220301101500_Initial", "20230612143000_AddCompartments"])
    add("__EFMigrationsHistory", { MigrationId, ProductVersion: "7.0.5" });
  times(10, (i) => add("StorageLocations", { Label: `Vault shelf ${i + 1}` }));
  for (const region of ["North", "South", "Coastal"]) {
    const parent = add("Units", { Name: `${region} Division`, ParentUnitId: null });
    for (const desk of ["Financial", "Field"])
      add("Units", { Name: `${region} ${desk}`, ParentUnitId: parent.Id });
  }

  r.deck(ROLES).forEach((role, i) => {
    const { Id } = add("Officers", {
      Id: guid(),
      DisplayName: r.name(),
      BadgeNumber: `B${2000 + i * 9 + r.int(0, 8)}`,
      UnitId: (i % t.Units.length) + 1,
      ClearanceLevelId: r.pick(role === "Investigator" ? [1, 4, 4, 2, 2, 3, 3] : [4, 2, 3, 3]),
      IsContractor: role === "Investigator" && r.chance(0.25),
      IsEnabled: r.chance(0.93),
      TwoFactorEnabled: r.chance(0.8),
      AccessFailedCount: r.pick([0, 0, 0, 1, 2]),
      CreatedUtc: r.stamp(2019, 2022),
    });
    add("AspNetUserRoles", { UserId: Id, RoleId: roleId(role) });
    if (role === "Supervisor" && r.chance(0.6))
      add("AspNetUserRoles", { UserId: Id, RoleId: roleId("Investigator") });
    for (const c of r.sample(t.Compartments, r.int(1, 4))) {
      add("Briefings", {
        OfficerId: Id,
        CompartmentId: c.Id,
        BriefedUtc: r.stamp(2023, 2023),
        RevokedUtc: r.chance(0.18) ? r.stamp(2024) : null,
      });
    }
    for (const Course of r.sample(["Interviewing", "First aid", "Disclosure"], r.int(0, 3)))
      add("TrainingRecords", { OfficerId: Id, Course, CompletedUtc: r.stamp() });
    times(r.int(0, 3), () =>
      add("Notifications", { OfficerId: Id, Message: r.words(5), IsRead: r.chance(0.6) }),
    );
  });

  times(r.int(65, 75), (i) => {
    const UnitId = r.pick(t.Units).Id;
    const local = t.Officers.filter((o) => o.UnitId === UnitId);
    const lead = r.pick(local.filter((o) => !o.IsContractor));
    const file = add("Cases", {
      Reference: `INV-${1000 + i}`,
      UnitId,
      LeadOfficerId: lead.Id,
      CompartmentId: i % 3 === 0 ? r.pick(t.Compartments).Id : null,
      OffenceTypeId: r.pick(t.OffenceTypes).Id,
      Priority: r.int(1, 3),
      OpenedUtc: r.stamp(2022, 2022),
      ClosedUtc: i % 5 === 1 ? r.stamp(2024) : null,
    });
    const team = [...new Set([...r.sample(local, r.int(2, 4)), ...r.sample(t.Officers, r.int(1, 2))])];
    for (const o of team)
      add("CaseAssignments", { CaseId: file.Id, OfficerId: o.Id, AssignedUtc: r.stamp(2023, 2023) });
    times(r.int(3, 10), () => {
      const report = add("Reports", {
        CaseId: file.Id,
        Title: r.words(4),
        ClassificationLevelId: r.pick([1, 1, 4, 4, 2, 3]),
        Status: r.pick([DRAFT, SUBMITTED, RELEASED, RELEASED]),
        StaffOnly: r.chance(0.25),
        IsUrgent: r.chance(0.1),
        PageCount: r.int(1, 60),
        CreatedUtc: r.stamp(2023, 2023),
        ConcurrencyStamp: guid(),
      });
      // Most authors are still cleared for what they wrote; labels and briefings do change.
      const cleared = team.filter((o) => isCleared(t, o, report, file));
      report.AuthorId = r.pick(cleared.length && r.chance(0.9) ? cleared : team).Id;
      times(r.int(1, 2), (n) =>
        add("ReportRevisions", {
          ReportId: report.Id,
          Number: n + 1,
          Summary: r.words(3),
          SavedById: n && r.chance(0.5) ? lead.Id : report.AuthorId,
        }),
      );
    });
    times(r.int(0, 5), () =>
      add("Exhibits", {
        CaseId: file.Id,
        StorageLocationId: r.pick(t.StorageLocations).Id,
        Description: r.pick(["Ledger", "Laptop", "Phone", "Invoices"]),
        SeizedById: r.pick(local).Id,
      }),
    );
    times(r.int(0, 4), () =>
      add("Witnesses", { CaseId: file.Id, FullName: r.name(), HasStatement: r.chance(0.6) }),
    );
    times(r.int(2, 8), () =>
      add("TimeEntries", {
        CaseId: file.Id,
        OfficerId: r.pick([lead, ...team]).Id,
        Minutes: r.int(1, 32) * 15,
        LoggedUtc: r.stamp(2023, 2023),
      }),
    );
  });

  const grants = [];
  for (const officer of t.Officers) {
    const roles = t.AspNetUserRoles.filter((x) => x.UserId === officer.Id).map((x) => x.RoleId);
    for (const report of t.Reports) {
      for (const [action, allowed] of Object.entries(permissions(t, officer, roles, report))) {
        if (allowed) grants.push([`Officers:${officer.Id}`, `Reports:${report.Id}`, action]);
      }
    }
  }
  return { sql: toSql(), grants };
}
