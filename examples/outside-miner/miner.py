"""A baseline that is not exact: it keeps each rule of one constraint that is right often enough."""

import json
from collections import Counter, defaultdict

PRECISION = 0.7

with open("data.json", encoding="utf-8") as file:
    data = json.load(file)

classes = {each["name"]: each for each in data["classes"]}
members = defaultdict(list)
named = {}
for each in data["objects"]:
    members[each["class"]].append(each)
    # A grant gives an object by its id, or as Class:id where ids repeat.
    named[each["id"]] = named[f"{each['class']}:{each['id']}"] = each


def lineage(name):
    return [name, *lineage(classes[name]["parent"])] if "parent" in classes[name] else [name]


def paths(name):
    """The object itself and each of its fields, as (path, type, is a set)."""
    fields = [field for each in lineage(name) for field in classes[each]["fields"]]
    return [([], name, False)] + [([f["name"]], f["type"], f["multiplicity"] == "many") for f in fields]


def values(each, path):
    value = each["fields"].get(path[0]) if path else each["id"]
    return [] if value is None else value if isinstance(value, list) else [value]


def constraints(subject_type, resource_type):
    for left, left_type, left_is_set in paths(subject_type):
        for right, right_type, right_is_set in paths(resource_type):
            if left_type in classes and right_type in lineage(left_type) and not (left_is_set and right_is_set):
                operator = "contains" if left_is_set else "in" if right_is_set else "equal"
                yield {"subjectPath": left, "operator": operator, "resourcePath": right}


granted = defaultdict(lambda: defaultdict(set))
for grant in data["grants"]:
    subject, resource = named[grant["subject"]], named[grant["resource"]]
    granted[subject["class"], resource["class"]][subject["id"], resource["id"]].add(grant["action"])

rules = []
for (subject_type, resource_type), actions_of in granted.items():
    for constraint in constraints(subject_type, resource_type):
        pairs = [
            (subject["id"], resource["id"])
            for subject in members[subject_type]
            for resource in members[resource_type]
            if set(values(subject, constraint["subjectPath"])) & set(values(resource, constraint["resourcePath"]))
        ]
        hits = Counter(action for pair in pairs for action in actions_of.get(pair, ()))
        actions = sorted(action for action, count in hits.items() if count >= PRECISION * len(pairs))
        if actions:
            rules.append({
                "subjectType": subject_type,
                "subjectCondition": [],
                "resourceType": resource_type,
                "resourceCondition": [],
                "constraint": [constraint],
                "actions": actions,
            })

with open("policy.json", "w", encoding="utf-8") as file:
    json.dump({"formatVersion": 1, "rules": rules}, file)
