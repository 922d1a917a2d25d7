// Inpatient records of a small hospital. Legacy schema: abbreviations, Y/N flags,
// natural keys, no declared foreign keys. Access follows the treating relationship.
//
// Subjects are staff (STF_MST), resources are encounters (ENC_HDR).
// Only staff with status A have any access, and nobody has access to an encounter
// of a patient who has barred them (PAT_BAR).
//
// A "responsible doctor" is the attending doctor, or a doctor covering for the
// attending (COV_ASG, active). The "care team" is the ENC_TEAM rows with no end date.
//
// view   Responsible doctors and the care team; nurses of the ward the patient is on,
//        while the encounter is open; medical records staff, once it is discharged or
//        closed; pharmacists, while it is open and not marked sensitive.
// chart  Until the encounter is closed: responsible doctors and the care team.
//        While it is open: also the ward's nurses.
// order  While it is open: responsible doctors, and doctors on the care team.
// code   Medical records staff of the encounter's facility, while it is discharged
//        but not yet closed.
import { database, random, times } from "./support.mjs";

const SCHEMA = `
CREATE TABLE FAC_MST (FAC_CD CHAR(3) PRIMARY KEY, FAC_NM VARCHAR(40), TEL_NO VARCHAR(12));
CREATE TABLE WRD_MST (WRD_CD CHAR(4) PRIMARY KEY, FAC_CD CHAR(3), WRD_NM VARCHAR(30), BED_CNT INTEGER);
CREATE TABLE JOB_TYP (JOB_CD CHAR(3) PRIMARY KEY, JOB_DSC VARCHAR(30));
CREATE TABLE STF_MST (STF_NO INTEGER PRIMARY KEY, LST_NM VARCHAR(30), FST_NM VARCHAR(30), JOB_CD CHAR(3), FAC_CD CHAR(3), WRD_CD CHAR(4), STAT_CD CHAR(1), FT_FLG CHAR(1), PGR_NO VARCHAR(6), HIRE_DT CHAR(8));
CREATE TABLE COV_ASG (COV_SEQ INTEGER PRIMARY KEY, ABS_STF_NO INTEGER, COV_STF_NO INTEGER, ACT_FLG CHAR(1), ENT_DT CHAR(8));
CREATE TABLE INS_CO (INS_CD CHAR(3) PRIMARY KEY, INS_NM VARCHAR(40));
CREATE TABLE PAT_MST (MRN CHAR(8) PRIMARY KEY, LST_NM VARCHAR(30), FST_NM VARCHAR(30), DOB CHAR(8), SEX_CD CHAR(1), INS_CD CHAR(3), INTRP_FLG CHAR(1));
CREATE TABLE PAT_BAR (MRN CHAR(8), STF_NO INTEGER, RSN_TXT VARCHAR(60), ENT_DT CHAR(8), PRIMARY KEY (MRN, STF_NO));
CREATE TABLE PAT_ALG (ALG_SEQ INTEGER PRIMARY KEY, MRN CHAR(8), ALG_TXT VARCHAR(30), SEV_CD CHAR(1));
CREATE TABLE PAT_NOK (MRN CHAR(8) PRIMARY KEY, NOK_NM VARCHAR(60), REL_CD CHAR(3));
CREATE TABLE ENC_HDR (ENC_NO INTEGER PRIMARY KEY, MRN CHAR(8), FAC_CD CHAR(3), WRD_CD CHAR(4), ATT_STF_NO INTEGER, REG_BY INTEGER, ENC_STAT CHAR(1), ADM_TYP CHAR(2), SENS_FLG CHAR(1), ADM_DT CHAR(8), DSCH_DT CHAR(8), UPD_CNT INTEGER);
CREATE TABLE ENC_TEAM (ENC_NO INTEGER, STF_NO INTEGER, BEG_DT CHAR(8), END_DT CHAR(8), PRIMARY KEY (ENC_NO, STF_NO));
CREATE TABLE DX_MST (DX_CD VARCHAR(6) PRIMARY KEY, DX_DSC VARCHAR(40));
CREATE TABLE ENC_DX (ENC_NO INTEGER, DX_SEQ INTEGER, DX_CD VARCHAR(6), PRIMARY KEY (ENC_NO, DX_SEQ));
CREATE TABLE VTL_OBS (OBS_SEQ INTEGER PRIMARY KEY, ENC_NO INTEGER, PLS INTEGER, BP_SYS INTEGER, OBS_BY INTEGER, OBS_DT CHAR(8));
CREATE TABLE CHG_DTL (CHG_SEQ INTEGER PRIMARY KEY, ENC_NO INTEGER, REV_CD CHAR(4), CHG_AMT DECIMAL(9,2));
CREATE TABLE SGN_LOG (LOG_SEQ INTEGER PRIMARY KEY, STF_NO INTEGER, TERM_ID CHAR(5), LOG_TS CHAR(19));
CREATE TABLE SYS_PRM (PRM_CD VARCHAR(10) PRIMARY KEY, PRM_VAL VARCHAR(20));`;

const JOBS = {
  MD: "PHYSICIAN",
  RN: "NURSE",
  THR: "THERAPIST",
  RPH: "PHARMACIST",
  HIM: "MEDICAL RECORDS",
  REG: "REGISTRATION CLERK",
};
const DIAGNOSES = {
  J18: "PNEUMONIA",
  I50: "HEART FAILURE",
  K35: "APPENDICITIS",
  S72: "FEMUR FRACTURE",
  N17: "KIDNEY FAILURE",
};

function permissions(t, staff, enc) {
  if (staff.STAT_CD !== "A") return {};
  if (t.PAT_BAR.some((b) => b.MRN === enc.MRN && b.STF_NO === staff.STF_NO)) return {};
  const open = enc.ENC_STAT === "O";
  const responsible =
    enc.ATT_STF_NO === staff.STF_NO ||
    t.COV_ASG.some(
      (c) => c.ABS_STF_NO === enc.ATT_STF_NO && c.COV_STF_NO === staff.STF_NO && c.ACT_FLG === "Y",
    );
  const onTeam = t.ENC_TEAM.some(
    (m) => m.ENC_NO === enc.ENC_NO && m.STF_NO === staff.STF_NO && m.END_DT === null,
  );
  const wardNurse = open && staff.JOB_CD === "RN" && staff.WRD_CD === enc.WRD_CD;
  const records = staff.JOB_CD === "HIM";
  const pharmacy = staff.JOB_CD === "RPH" && open && enc.SENS_FLG === "N";
  return {
    view: responsible || onTeam || wardNurse || (records && !open) || pharmacy,
    chart: (enc.ENC_STAT !== "C" && (responsible || onTeam)) || wardNurse,
    order: open && (responsible || (onTeam && staff.JOB_CD === "MD")),
    code: records && enc.ENC_STAT === "D" && staff.FAC_CD === enc.FAC_CD,
  };
}

export function generate(seed) {
  const r = random(seed, "hospital");
  const { tables: t, add, toSql } = database(SCHEMA);
  const day = (from, to) => r.stamp(from, to).slice(0, 10).replaceAll("-", "");
  const flag = (p) => (r.chance(p) ? "Y" : "N");
  const person = () => ({ LST_NM: r.last().toUpperCase(), FST_NM: r.first().toUpperCase() });

  for (const [FAC_CD, FAC_NM] of [
    ["GEN", "GENERAL SITE"],
    ["RIV", "RIVERSIDE SITE"],
  ]) {
    add("FAC_MST", { FAC_CD, FAC_NM, TEL_NO: `555-01${r.int(10, 99)}` });
    for (const ward of ["MED", "SUR", "ICU", "ORT"]) {
      add("WRD_MST", {
        WRD_CD: FAC_CD[0] + ward,
        FAC_CD,
        WRD_NM: `${FAC_CD} ${ward} WARD`,
        BED_CNT: r.int(28, 40),
      });
    }
  }
  for (const [JOB_CD, JOB_DSC] of Object.entries(JOBS)) add("JOB_TYP", { JOB_CD, JOB_DSC });
  for (const [DX_CD, DX_DSC] of Object.entries(DIAGNOSES)) add("DX_MST", { DX_CD, DX_DSC });
  for (const INS_CD of ["STA", "MUT", "UNI", "SLF"])
    add("INS_CO", { INS_CD, INS_NM: `${INS_CD} HEALTH PLAN` });
  for (const [PRM_CD, PRM_VAL] of [
    ["FY_START", "0401"],
    ["PRT_QUEUE", "LP02"],
  ])
    add("SYS_PRM", { PRM_CD, PRM_VAL });

  const hired = {};
  r.deck({ MD: 30, RN: 60, THR: 14, RPH: 6, HIM: 8, REG: 10 }).forEach((JOB_CD, i) => {
    hired[JOB_CD] = (hired[JOB_CD] ?? 0) + 1;
    const ward = t.WRD_MST[(hired[JOB_CD] * 3) % t.WRD_MST.length];
    add("STF_MST", {
      STF_NO: 1000 + i * 7 + r.int(0, 6),
      ...person(),
      JOB_CD,
      FAC_CD: ward.FAC_CD,
      WRD_CD: ["MD", "RN", "THR"].includes(JOB_CD) ? ward.WRD_CD : null,
      STAT_CD: r.chance(0.91) ? "A" : r.pick(["T", "L"]),
      FT_FLG: flag(0.75),
      PGR_NO: String(r.int(2000, 9999)),
      HIRE_DT: day(2005, 2022),
    });
  });
  const employed = (...jobs) => t.STF_MST.filter((s) => jobs.includes(s.JOB_CD));
  r.sample(employed("MD"), 20).forEach((absent, i) => {
    add("COV_ASG", {
      COV_SEQ: i + 1,
      ABS_STF_NO: absent.STF_NO,
      COV_STF_NO: r.pick(employed("MD").filter((s) => s !== absent)).STF_NO,
      ACT_FLG: i < 9 ? "N" : "Y",
      ENT_DT: day(),
    });
  });

  const patients = times(r.int(290, 320), (i) => {
    const MRN = `M${4000000 + i * 50 + r.int(0, 49)}`;
    if (r.chance(0.3))
      add("PAT_ALG", {
        ALG_SEQ: t.PAT_ALG.length + 1,
        MRN,
        ALG_TXT: r.pick(["LATEX", "PENICILLIN", "NUTS"]),
        SEV_CD: r.pick("LMH"),
      });
    if (r.chance(0.7))
      add("PAT_NOK", { MRN, NOK_NM: r.name().toUpperCase(), REL_CD: r.pick(["SPO", "CHD", "PAR"]) });
    return add("PAT_MST", {
      MRN,
      ...person(),
      DOB: day(1935, 2004),
      SEX_CD: r.pick("MF"),
      INS_CD: r.pick(t.INS_CO).INS_CD,
      INTRP_FLG: flag(0.1),
    });
  });

  const admissions = r.shuffle(patients); // a patient has at most one open encounter
  r.deck({ O: 170, D: 90, C: 100 }).forEach((ENC_STAT, i) => {
    const open = ENC_STAT === "O";
    const ENC_NO = 700001 + i;
    const { WRD_CD, FAC_CD } = r.pick(t.WRD_MST);
    const attending = r.pick(employed("MD").filter((s) => s.FAC_CD === FAC_CD));
    const admitted = r.int(10, 19);
    const month = open ? "202412" : `20240${r.int(1, 9)}`;
    const ADM_DT = month + admitted;
    add("ENC_HDR", {
      ENC_NO,
      MRN: (open ? admissions.pop() : r.pick(patients)).MRN,
      FAC_CD,
      WRD_CD,
      ATT_STF_NO: attending.STF_NO,
      REG_BY: r.pick(employed("REG")).STF_NO,
      ENC_STAT,
      ADM_TYP: r.pick(["EM", "EL", "TR"]),
      SENS_FLG: flag(0.18),
      ADM_DT,
      DSCH_DT: open ? null : month + (admitted + r.int(2, 9)),
      UPD_CNT: r.int(1, 40),
    });
    for (const s of r.sample(
      employed("MD", "THR", "RPH").filter((s) => s !== attending),
      r.int(0, 4),
    )) {
      add("ENC_TEAM", {
        ENC_NO,
        STF_NO: s.STF_NO,
        BEG_DT: ADM_DT,
        END_DT: r.chance(0.25) ? month + (admitted + 1) : null,
      });
    }
    r.sample(t.DX_MST, r.int(1, 2)).forEach(({ DX_CD }, n) => {
      add("ENC_DX", { ENC_NO, DX_SEQ: n + 1, DX_CD });
    });
    const nurses = employed("RN").filter((s) => s.WRD_CD === WRD_CD);
    times(r.int(1, 3), () =>
      add("VTL_OBS", {
        OBS_SEQ: t.VTL_OBS.length + 1,
        ENC_NO,
        PLS: r.int(55, 120),
        BP_SYS: r.int(95, 170),
        OBS_BY: r.pick(nurses).STF_NO,
        OBS_DT: ADM_DT,
      }),
    );
    times(r.int(0, 3), () =>
      add("CHG_DTL", {
        CHG_SEQ: t.CHG_DTL.length + 1,
        ENC_NO,
        REV_CD: r.pick(["0120", "0250", "0300"]),
        CHG_AMT: r.int(2000, 400000) / 100,
      }),
    );
  });

  // Patients bar people they might actually come across.
  for (const enc of r.sample(t.ENC_HDR, 40)) {
    if (t.PAT_BAR.some((b) => b.MRN === enc.MRN)) continue;
    const nearby = t.STF_MST.filter((s) => s.STF_NO !== enc.ATT_STF_NO && permissions(t, s, enc).view);
    if (nearby.length)
      add("PAT_BAR", {
        MRN: enc.MRN,
        STF_NO: r.pick(nearby).STF_NO,
        RSN_TXT: r.pick(["RELATIVE", "NEIGHBOUR", "COMPLAINT"]),
        ENT_DT: day(),
      });
  }
  times(400, (i) =>
    add("SGN_LOG", {
      LOG_SEQ: i + 1,
      STF_NO: r.pick(t.STF_MST).STF_NO,
      TERM_ID: `T${r.int(1000, 1040)}`,
      LOG_TS: r.stamp(),
    }),
  );

  const grants = [];
  for (const staff of t.STF_MST) {
    for (const enc of t.ENC_HDR) {
      for (const [action, allowed] of Object.entries(permissions(t, staff, enc))) {
        if (allowed) grants.push([`STF_MST:${staff.STF_NO}`, `ENC_HDR:${enc.ENC_NO}`, action]);
      }
    }
  }
  return { sql: toSql(), grants };
}
