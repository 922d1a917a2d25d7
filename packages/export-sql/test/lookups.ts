/** Where the list and check queries differ from an ACL. `sample` picks among the objects of a table. */
export async function wrongLookups(database, lookups, acl, sample) {
  const { objects } = acl;
  const { classes } = objects;
  const homeOf = (number) =>
    classes
      .lineage(objects.all[number].className)
      .find((name) => classes.declaration(name).reading?.source?.table);
  const rowsOf = (home) => [...objects.all.keys()].filter((number) => homeOf(number) === home);
  // A key that another table of the class's tree has too is qualified in the id.
  const keyOf = (number) => {
    const { id } = objects.all[number];
    const key = id.replace(`${homeOf(number)}:`, "");
    const isShared = classes.names.some(
      (name) => name !== homeOf(number) && objects.lookUp(`${name}:${name}:${key}`).length > 0,
    );
    return isShared ? key : id;
  };
  const wrong = [];
  for (const { action, subjectType, resourceType, list, check } of lookups) {
    const resources = rowsOf(resourceType);
    for (const subject of sample(rowsOf(subjectType))) {
      const isGranted = (resource) => acl.has({ subject, resource, action });
      const granted = resources.filter(isGranted);
      const listed = (await database.rows(list, [keyOf(subject)])).flat().sort();
      if (JSON.stringify(listed) !== JSON.stringify(granted.map(keyOf).sort()))
        wrong.push(`list ${objects.nameOf(subject)} ${action} ${resourceType}: ${listed}\n${list}`);
      for (const resource of [...sample(granted), ...sample(resources.filter((each) => !isGranted(each)))]) {
        const [[allowed]] = await database.rows(check, [keyOf(subject), keyOf(resource)]);
        if (["1", "true"].includes(allowed) !== isGranted(resource))
          wrong.push(
            `check ${objects.nameOf(subject)} ${action} ${objects.nameOf(resource)}: ${allowed}\n${check}`,
          );
      }
    }
  }
  return wrong;
}
