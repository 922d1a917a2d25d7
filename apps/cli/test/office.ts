/** A small input with a cycle of mentors. */
export const classes = `class Team {}
class Person { team: Team, mentor: Person? }
class Doc { team: Team, secret: Boolean }
`;

export const objects = `Team red {}
Team blue {}
Person ann { team: red, mentor: bo }
Person bo { team: red, mentor: ann }
Person cy { team: blue }
Doc d1 { team: red, secret: false }
Doc d2 { team: red, secret: true }
Doc d3 { team: blue, secret: false }
`;

export const rules = `permit Person to read on Doc
  when subject.team = resource.team;
`;

export const acl = `subject,resource,action
ann,d1,read
ann,d2,read
bo,d1,read
bo,d2,read
cy,d3,read
`;

export const office = { "objects.oral": classes + objects, "policy.oral": rules, "acl.csv": acl };
