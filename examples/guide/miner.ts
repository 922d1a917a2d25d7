import { definePlugin, type Rule } from "@orebac/engine/plugin";

export default definePlugin({
  name: "my-miner",
  miners: [
    {
      name: "by-id",
      mine({ acl }) {
        const rules = [...acl].map((grant): Rule => {
          const subject = acl.objects.all[grant.subject];
          const resource = acl.objects.all[grant.resource];
          return {
            subjectType: subject.className,
            subjectCondition: [{ path: ["id"], operator: "in", value: [subject.id] }],
            resourceType: resource.className,
            resourceCondition: [{ path: ["id"], operator: "in", value: [resource.id] }],
            constraint: [],
            actions: [grant.action],
          };
        });
        return { rules, remarks: ["a baseline: each grant has a rule of its own"] };
      },
    },
  ],
});
